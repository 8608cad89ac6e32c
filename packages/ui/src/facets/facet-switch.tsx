'use client';
import { useSwitchFacet, type FacetOptions, type Filter } from 'filterform/react';
import type { ReactElement } from 'react';
import { classes } from '../primitives/button';
import { keepFromSubmitting } from '../primitives/keys';
import { followPage } from '../primitives/page-theme';
import { FacetNotes, type FacetProps, type FacetOf } from './facet-section';
import { useWording } from './use-wording';

/** The props of `FacetSwitch`. */
export interface FacetSwitchProps extends FacetProps, Pick<FacetOptions, 'counts'> {}

/** Keeps only the rows where a boolean attribute or calculation is true. */
export function FacetSwitch<F extends Filter, Name extends string = string>({
  filter,
  field,
  label,
  counts,
  className,
}: FacetSwitchProps & FacetOf<F, Name>): ReactElement {
  const facet = useSwitchFacet<Filter>(filter, field, { counts });
  const { messages, countText } = useWording(filter);
  return (
    <div
      ref={followPage}
      className={classes('ff-root ff-facet', className)}
      data-part="facet"
      data-kind="switch"
      data-field={field}
      data-state={facet.status}
      data-fetching={facet.fetching ? '' : undefined}
    >
      <label className="ff-facet-switch" title={facet.locked ? messages.locked : undefined}>
        <span className="ff-facet-title ff-truncate">{label ?? facet.label}</span>{' '}
        <span className="ff-detail" data-part="facet-count">
          {countText(facet.count)}
        </span>
        <input
          type="checkbox"
          role="switch"
          checked={facet.on}
          disabled={facet.locked}
          onChange={(event) => facet.setOn(event.target.checked)}
          onKeyDown={keepFromSubmitting}
        />
      </label>
      <FacetNotes filter={filter} facet={facet} />
    </div>
  );
}
