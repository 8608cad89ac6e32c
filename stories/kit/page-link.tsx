// A link from inside a story to another page of the Storybook.
import type { MouseEvent, ReactNode } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

/** `to` is a path such as `/docs/filters-filterbar--docs`. */
export function PageLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  // Inside Storybook's frame this keeps the toolbar's choices, which loading the page anew would lose.
  function follow(event: MouseEvent): void {
    if (window.parent === window || event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    addons.getChannel().emit(NAVIGATE_URL, `?path=${to}`);
  }
  return (
    <a href={`./?path=${to}`} target="_top" style={{ color: 'var(--ff-accent)' }} onClick={follow}>
      {children}
    </a>
  );
}
