'use client';
import { cacheKey, jsonEquals } from '@filterform/core/internal';
import { isRecordKey } from '@filterform/headless/internal';
import type { Json } from 'filterform';
import { valueKey, type FacetField, type FieldOption } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useFilterQueryClient } from '../form/query-client';
import { useFilterSettings } from '../form/use-filter-state';
import { useFacetRequest } from './use-facet-request';
import { recordSource, useRecords } from './use-records';
import { selecting } from './use-value-list';

/** The names of related records, by their keys. */
export interface ValueLabels {
  /** A related record's name, once it is known. */
  readonly labelOf: (value: Json) => string | undefined;
  readonly loading: boolean;
}

interface Cached {
  readonly values?: readonly FieldOption[];
  readonly reply?: { readonly values?: readonly FieldOption[] };
}

/** Names of related records. One that a list has already shown costs no request. */
export function useLabels(filter: Filter, given: FacetField | undefined, values: readonly Json[]): ValueLabels {
  const settings = useFilterSettings(filter);
  const client = useFilterQueryClient(filter);
  const { source, context } = settings;
  const field = given && isRecordKey(given.ref) && given.ref.owner.labelField !== undefined ? given : undefined;
  const records = recordSource(settings, field);
  const keyOf = (value: Json): string => (field ? valueKey(field.type, value) : '');

  const places =
    field && values.length
      ? [source && cacheKey(source, context, 'facet', field.name), records && cacheKey(records, context, 'records')]
      : [];
  // A key's actor and tenant must be equal, not merely present: the cache matches objects by their given members.
  const seen = places.flatMap((place) =>
    place
      ? client
          .getQueriesData<Cached>({ queryKey: place })
          .flatMap(([key, data]) => (jsonEquals(key[2], place[2]) ? ((data?.reply ?? data)?.values ?? []) : []))
      : [],
  );
  const labels = new Map(
    seen.flatMap(({ value, label }) => (label === undefined ? [] : [[keyOf(value), label] as const])),
  );
  const asks = field && values.some((value) => value !== null && !labels.has(keyOf(value)));
  const keys = values.filter((value) => value !== null);

  const read = useRecords(filter, field, asks ? { keys } : undefined);
  const counts = asks && !records;
  const counted = useFacetRequest(
    filter,
    counts ? selecting(filter.resource, {}, field, keys) : undefined,
    counts ? { kind: 'values', field: field.name, limit: 0 } : undefined,
  );
  return {
    labelOf: (value) => labels.get(keyOf(value)),
    loading: [read, counted].some(({ state }) => state.status === 'loading' || state.fetching),
  };
}
