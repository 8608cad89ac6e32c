'use client';
import { useMessages } from 'filterform/react';
import { forwardRef } from 'react';
import { classes } from '../primitives/button';
import { AddFilter, ClearFilter, type AddFilterProps } from './bar/add-filter';
import { FilterChips } from './bar/chips';
import { english } from './messages';
import { FilterRoot, type FilterRootProps, type RootComponent } from './root';
import { ApplyFilter } from './status/apply';
import { FilterWarnings, FirstError } from './status/notes';
import { UndoOffer } from './status/undo-offer';

/** The props of `FilterBar`. */
export interface FilterBarProps extends FilterRootProps, Pick<AddFilterProps, 'shortcut'> {
  /** Adds "Open in Builder" to the popover of a group. */
  readonly onOpenBuilder?: () => void;
}

/**
 * A filter as a row of chips. Children go at the end of the row.
 *
 * @example
 * <FilterBar filter={filter} shortcut="f" />;
 */
export const FilterBar: RootComponent<FilterBarProps> = /* @__PURE__ */ forwardRef(function FilterBar(
  { shortcut, onOpenBuilder, className, children, ...rest },
  ref,
) {
  const text = useMessages(rest.filter, 'conditions', english);
  return (
    <FilterRoot
      ref={ref}
      role="group"
      aria-label={text.bar}
      data-part="filter-bar"
      className={classes('ff-bar', className)}
      {...rest}
    >
      <FilterChips onOpenBuilder={onOpenBuilder} />
      <AddFilter shortcut={shortcut} />
      <ClearFilter />
      <UndoOffer />
      {children}
      <ApplyFilter />
      <FirstError />
      <FilterWarnings />
    </FilterRoot>
  );
});
