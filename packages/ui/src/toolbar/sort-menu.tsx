'use client';
// A short list of named orders, for pages where the sort editor would be too much.
import { isBestMatch, jsonEquals } from '@filterform/core/internal';
import { setSort, type Sorter } from 'filterform';
import { sortLabel } from 'filterform/headless';
import { useFilterSettings, useFilterState, useMessages, type Filter } from 'filterform/react';
import type { ButtonHTMLAttributes, ReactElement } from 'react';
import { Button, classes } from '../primitives/button';
import { Menu } from '../primitives/menu';
import { english } from './messages';

/** An entry of `SortMenu`: its label, and its sort as text such as `-total`. */
export interface NamedOrder {
  readonly label: string;
  /** As `setSort` takes it: `_match,-population`. */
  readonly sort: string;
}

/** The props of `SortMenu`. */
export interface SortMenuProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** One with `_match` is left out when the source says that it cannot rank a search. */
  readonly orders: readonly NamedOrder[];
}

const withoutIds = (sort: readonly Sorter[]): Sorter[] => sort.map((sorter) => ({ ...sorter, id: '' }));

/** A button that names the order and opens the list. A sort from a link that has no name shows its first field. */
export function SortMenu({ filter, orders, className, ...rest }: SortMenuProps): ReactElement {
  const { resource } = filter;
  const messages = useMessages(filter, 'toolbar', english);
  const { capabilities } = useFilterSettings(filter);
  const sort = useFilterState(filter, (form) => form.sort);
  const offered = orders
    .map((order) => ({ label: order.label, sorters: setSort(filter.getForm(), order.sort).sort }))
    .filter(({ sorters }) => capabilities.bestMatch !== false || !sorters.some((by) => isBestMatch(resource, by)));
  const chosen = offered.find(({ sorters }) => jsonEquals(withoutIds(sorters), withoutIds(sort)));
  const [first] = sort;
  const summary =
    chosen?.label ?? (first && (isBestMatch(resource, first) ? messages.bestMatch : sortLabel(resource, first.field)));
  return (
    <Menu
      label={messages.sort}
      align="end"
      items={offered.map((order) => ({
        label: order.label,
        checked: order === chosen,
        onSelect: () => filter.setSort(order.sorters),
      }))}
      trigger={
        <Button
          icon="sort"
          aria-label={summary ? messages.sortedBy(summary) : messages.sort}
          {...rest}
          className={classes('ff-root ff-toolbar-button', className)}
          data-part="sort"
        >
          <span>{messages.sort}</span>
          {summary && <bdi className="ff-muted ff-truncate">{summary}</bdi>}
        </Button>
      }
    />
  );
}
