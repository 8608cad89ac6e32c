// Moves between the pages without loading the app again.
import { useSyncExternalStore, type AnchorHTMLAttributes, type MouseEvent, type ReactElement } from 'react';

function subscribe(listener: () => void): () => void {
  addEventListener('popstate', listener);
  return () => removeEventListener('popstate', listener);
}

export function usePath(): string {
  return useSyncExternalStore(subscribe, () => location.pathname);
}

export function navigate(href: string): void {
  history.pushState(null, '', href);
  // Tells `usePath`, and the filter of a page that stays.
  dispatchEvent(new PopStateEvent('popstate'));
  scrollTo(0, 0);
}

function follow(event: MouseEvent<HTMLAnchorElement>): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  if (event.currentTarget.href !== location.href) navigate(event.currentTarget.href);
}

export function Link(props: AnchorHTMLAttributes<HTMLAnchorElement>): ReactElement {
  return <a {...props} onClick={follow} />;
}
