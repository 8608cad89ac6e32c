'use client';
import { isBestMatch } from '@filterform/core/internal';
import { sortErrors, sortLabel } from 'filterform/headless';
import { useFilterState, useMessages, type Filter } from 'filterform/react';
import type { ButtonHTMLAttributes, ReactElement } from 'react';
import { Button, classes } from '../primitives/button';
import { lazyPart } from '../primitives/lazy-part';
import { Popover } from '../primitives/popover';
import { english } from './messages';

const Panel = /* @__PURE__ */ lazyPart(async () => (await import('./deferred')).SortPanel);

/** The props of `SortEditor`. */
export interface SortEditorProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
}

/** A button that names the sort and opens its editor. */
export function SortEditor({ filter, className, ...rest }: SortEditorProps): ReactElement {
  const messages = useMessages(filter, 'toolbar', english);
  const sort = useFilterState(filter, (form) => form.sort);
  const [first, ...others] = sort.map((by) =>
    isBestMatch(filter.resource, by) ? messages.bestMatch : sortLabel(filter.resource, by.field),
  );
  const summary = first && first + (others.length ? ` +${others.length}` : '');
  const invalid = sortErrors(filter.resource, sort).length > 0;
  return (
    <Popover
      label={messages.sort}
      closeLabel={messages.close}
      align="end"
      className="ff-sort-popover"
      preload={Panel.preload}
      trigger={
        <Button
          icon={invalid ? 'alert' : 'sort'}
          aria-label={summary ? messages.sortedBy(summary) : messages.sort}
          {...rest}
          className={classes('ff-root ff-toolbar-button', className)}
          data-part="sort"
          data-invalid={invalid ? '' : undefined}
        >
          <span>{messages.sort}</span>
          {summary && <bdi className="ff-muted ff-truncate">{summary}</bdi>}
        </Button>
      }
    >
      <Panel filter={filter} />
    </Popover>
  );
}
