'use client';
// Asks for a histogram, and chooses its scale when the app does not.
import { isNumeric } from '@filterform/core/internal';
import type { Histogram, RangeRequest } from 'filterform';
import type { FacetField } from 'filterform/headless';
import { useState } from 'react';
import type { Filter } from '../controller/filter';
import type { Stages } from './batch';
import { useFacetRequest, type Loaded } from './use-facet-request';

/** Whether the first of many bars holds most rows, as with costs and populations. A log scale spreads those out. */
function isLopsided({ buckets, min }: Histogram): boolean {
  const total = buckets.reduce((sum, { count }) => sum + count, 0);
  return buckets.length >= 8 && Number(min) >= 0 && (buckets[0]?.count ?? 0) >= 0.8 * total;
}

/** Without a `field` it asks for nothing. A scale that has turned logarithmic stays so, and does not flicker. */
export function useHistogram(
  filter: Filter,
  query: Stages | undefined,
  field: FacetField | undefined,
  { buckets, scale: given }: Omit<RangeRequest, 'field'>,
): Omit<Loaded<Histogram>, 'current'> {
  const [lopsided, setLopsided] = useState<{ readonly field: string; readonly linear: Histogram }>();
  const turned = given === undefined && lopsided?.field === field?.name ? lopsided : undefined;
  const scale = turned ? 'log' : given;
  const need = field && ({ kind: 'range', field: field.name, buckets, scale } as const);
  const { reply, current, state } = useFacetRequest(filter, query, need);
  if (!scale && field && isNumeric(field.ref.type) && reply && isLopsided(reply))
    setLopsided({ field: field.name, linear: reply });
  const isTurning = !current && !!turned && reply === turned.linear;
  return isTurning ? { reply: undefined, state: { ...state, status: 'loading' } } : { reply, state };
}
