'use client';
import { attempt, buildCondition, compact, isRecord, own, resolveName, resolveSort } from '@filterform/core/internal';
import { isRecordKey } from '@filterform/headless/internal';
import { toQueryJson, type Context, type Json, type Query, type Resource, type Source } from 'filterform';
import type { FacetField, FieldOption } from 'filterform/headless';
import type { Filter, FilterSettings } from '../controller/filter';
import { useSourceQuery } from '../form/source-query';
import { useFilterSettings } from '../form/use-filter-state';
import { useLoaded, type Loaded } from './use-facet-request';

export interface Records {
  readonly values: readonly FieldOption[];
  readonly more: boolean;
}

/** The source of the records that a field's values are the keys of, if the app gave one. */
export function recordSource({ sources }: FilterSettings, field: FacetField | undefined): Source<unknown> | undefined {
  return field && isRecordKey(field.ref) ? own(sources, field.ref.owner.name) : undefined;
}

type Lookup = { readonly search: string; readonly limit: number } | { readonly keys: readonly Json[] };

function toRecordQuery(resource: Resource, key: string, lookup: Lookup): Query {
  const { labelField = key, page } = resource;
  const load = resource.fields.get(labelField)?.kind === 'attribute' ? undefined : [labelField];
  // One more than is wanted tells whether there are more.
  const limit = Math.min('keys' in lookup ? lookup.keys.length : lookup.limit + 1, page.maxLimit ?? Infinity);
  if ('keys' in lookup) {
    const root = buildCondition({ resource }, resolveName({ resource }, key), 'in', lookup.keys);
    return compact({ filter: { resource, root }, load, page: { limit } });
  }
  const byLabel = { field: labelField, direction: 'asc' } as const;
  const sort = attempt(() => resolveSort(resource, byLabel)).ok ? [byLabel] : undefined;
  return compact({ search: lookup.search || undefined, sort, load, page: { limit } });
}

const valueAt = (row: unknown, name: string): unknown =>
  name.split('.').reduce((from, key) => (isRecord(from) ? own(from, key) : undefined), row);

/** One request for the records whose keys are a field's values. */
export async function readRecords(
  source: Source<unknown>,
  field: FacetField,
  lookup: Lookup,
  context: Context,
): Promise<Records> {
  const { owner, field: key } = field.ref;
  const { rows, next, count = 0 } = await source.read(toRecordQuery(owner, key.name, lookup), context);
  const kept = rows.slice(0, 'limit' in lookup ? lookup.limit : undefined);
  const values = kept.map((row) => {
    const label = valueAt(row, owner.labelField ?? key.name);
    const isText = typeof label === 'string' || typeof label === 'number';
    return compact({ value: valueAt(row, key.name) as Json, label: isText ? String(label) : undefined });
  });
  return { values, more: next !== undefined || Math.max(count, rows.length) > kept.length };
}

/** Related records as options, read from their own source. Without `lookup` it asks for nothing. */
export function useRecords(filter: Filter, field: FacetField | undefined, lookup: Lookup | undefined): Loaded<Records> {
  const source = recordSource(useFilterSettings(filter), field);
  const built =
    source && field && lookup && attempt(() => toRecordQuery(field.ref.owner, field.ref.field.name, lookup));
  const query = built?.ok ? built.value : undefined;
  const result = useSourceQuery(filter, {
    source,
    key: query && ['records', toQueryJson(query)],
    run: (from, context) => readRecords(from, field as FacetField, lookup as Lookup, context),
  });
  return useLoaded(filter, result, !!query);
}
