'use client';
import { useMessages } from 'filterform/react';
import { forwardRef, useMemo } from 'react';
import { classes } from '../primitives/button';
import { FilterConditions } from './builder/conditions';
import { english } from './messages';
import { FilterRoot, type FilterRootProps, type RootComponent } from './root';
import { ApplyFilter } from './status/apply';
import { FilterSentence, FilterWarnings } from './status/notes';
import { UndoRedo } from './status/undo-redo';

/** The props of `FilterBuilder`. */
export interface FilterBuilderProps extends FilterRootProps {
  /** A key, such as `f`, that opens the field picker from anywhere on the page but inputs and other dialogs. */
  readonly shortcut?: string;
}

/**
 * A filter as nested groups of rows, with its sentence, undo and redo. Children go in the footer.
 *
 * @example
 * <FilterBuilder filter={filter} maxDepth={2} />;
 */
export const FilterBuilder: RootComponent<FilterBuilderProps> = /* @__PURE__ */ forwardRef(function FilterBuilder(
  { shortcut, className, children, ...rest },
  ref,
) {
  const text = useMessages(rest.filter, 'conditions', english);
  // A controlled filter renders its parent on every key. Elements that stay the same are skipped.
  const body = useMemo(
    () => (
      <>
        <FilterConditions shortcut={shortcut} />
        <div className="ff-builder-footer" data-part="footer">
          <FilterSentence />
          <FilterWarnings />
          <div className="ff-builder-actions">
            <UndoRedo />
            {children}
            <ApplyFilter />
          </div>
        </div>
      </>
    ),
    [shortcut, children],
  );
  return (
    <FilterRoot
      ref={ref}
      role="group"
      aria-label={text.builder}
      data-part="filter-builder"
      className={classes('ff-builder', className)}
      {...rest}
    >
      {body}
    </FilterRoot>
  );
});
