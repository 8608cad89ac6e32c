'use client';
import type { FieldName } from 'filterform';
import { deriveFacets } from 'filterform/headless';
import { useFilterSettings, type FacetOptions, type Filter } from 'filterform/react';
import { useMemo, type ReactElement } from 'react';
import { classes } from '../primitives/button';
import { followPage } from '../primitives/page-theme';
import { FacetList } from './facet-list';
import { FacetRange } from './facet-range';
import { FacetSwitch } from './facet-switch';

/** The props of `FacetPanel`. */
export interface FacetPanelProps extends Pick<FacetOptions, 'counts'> {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** Which fields to show, in order. One that the schema suggests nothing for, such as a text, is a list. */
  readonly fields?: readonly string[];
  /** Goes on the outer element. */
  readonly className?: string;
}

/**
 * A facet for each field that suits one, chosen from the schema alone.
 *
 * @example
 * <FacetPanel filter={filter} fields={['status', 'total']} />;
 */
export function FacetPanel<F extends Filter, Name extends string = string>({
  filter,
  fields,
  counts,
  className,
}: FacetPanelProps & {
  readonly filter: F;
  readonly fields?: readonly FieldName<F['resource'], Name>[];
}): ReactElement {
  const { capabilities } = useFilterSettings(filter);
  const facets = useMemo(() => deriveFacets(filter.resource, { capabilities, fields }), [filter, capabilities, fields]);
  return (
    <div ref={followPage} className={classes('ff-root', className)} data-part="facet-panel">
      {facets.map(({ field, kind }) => {
        const Facet = kind === 'list' ? FacetList : kind === 'range' ? FacetRange : FacetSwitch;
        return <Facet key={field} filter={filter} field={field} counts={counts} />;
      })}
    </div>
  );
}
