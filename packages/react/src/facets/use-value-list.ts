'use client';
import { logic, topLevelConditions, topLevelParts } from '@filterform/core/internal';
import { isRecordKey, listOptions } from '@filterform/headless/internal';
import { createFilterForm, type Json, type Resource } from 'filterform';
import { declaredValues, valueKey, writeFacetSelection, type FacetField, type FieldOption } from 'filterform/headless';
import { useState } from 'react';
import type { Filter } from '../controller/filter';
import { useSettledText } from '../form/use-settled-text';
import { MOST_VALUES, type Stages } from './batch';
import { useFacetRequest, type LoadState } from './use-facet-request';

/** A source always lists the selected values, so selecting some is the way to ask about them. */
export function selecting(resource: Resource, query: Stages, field: FacetField, values: readonly Json[]): Stages {
  const form = writeFacetSelection(createFilterForm(resource), field, () => ({ included: values, excluded: [] }));
  const added = topLevelParts(form).flatMap(({ node }) => topLevelConditions(node));
  const conditions = [...topLevelConditions(query.filter?.root), ...added];
  return added.length ? { ...query, filter: { resource, root: logic('and', conditions) } } : query;
}

export interface ValueListInput {
  readonly field: FacetField | undefined;
  readonly query: Stages | undefined;
  readonly limit: number;
  readonly search: string;
  /** Always listed. */
  readonly selected: readonly Json[];
  /** Whether the query's own conditions select them, so that the reply will have them. */
  readonly selectedInQuery: boolean;
  /** Listed even when no row has them. */
  readonly also?: readonly FieldOption[];
}

export interface ValueList {
  /** The most frequent first. The caller narrows them by the search, which the source may not have seen. */
  readonly options: readonly FieldOption[];
  /** Whether the source has more values than it sent. */
  readonly more: boolean;
  readonly approximate: boolean;
  /** Whether a value that is not listed has no rows. */
  readonly complete: boolean;
  readonly state: LoadState;
}

/** A field's values with their counts. The source is asked to search only when it has more values than it sent. */
export function useValueList(filter: Filter, input: ValueListInput): ValueList {
  const { field, query, selected, selectedInQuery, also = [] } = input;
  const declared = field && declaredValues(field.type);
  const limit = Math.min(MOST_VALUES, declared ? declared.length + 1 : input.limit);
  const [isCut, setCut] = useState(false);
  const typed = input.search.trim();
  const search = useSettledText(filter, isCut ? typed : '') || undefined;
  const main = useFacetRequest(filter, query, field && { kind: 'values', field: field.name, limit, search });
  const more = !!main.reply?.more;
  // Set while the reply on screen is a search's, which says nothing about the values that it leaves out.
  const [isNarrowed, setNarrowed] = useState(false);
  if (main.current && isNarrowed !== !!search) setNarrowed(!!search);
  if (main.current && !search && isCut !== more) setCut(more);
  const complete = !!main.reply && !more && !isNarrowed;

  const keyOf = (value: Json): string => (field ? valueKey(field.type, value) : '');
  const listed = new Set(main.reply?.values.map(({ value }) => keyOf(value)));
  const missing = main.reply && !selectedInQuery ? selected.filter((value) => !listed.has(keyOf(value))) : [];
  const asks = field && query && missing.length > 0 && (!complete || isRecordKey(field.ref));
  const extra = useFacetRequest(
    filter,
    asks ? selecting(filter.resource, query, field, missing) : undefined,
    asks ? { kind: 'values', field: field.name, limit: 0 } : undefined,
  );

  const wanted = new Set(missing.map(keyOf));
  const counted = [
    ...(main.reply?.values ?? []),
    ...(extra.reply?.values.filter(({ value }) => wanted.has(keyOf(value))) ?? []),
  ];
  const others = [...also, ...[...(declared ?? []), ...selected].map((value) => ({ value }))];
  const isBehind = isCut && typed !== (search ?? '');
  return {
    options: field ? listOptions(field.type, { counted, complete, also: others }) : [],
    more,
    approximate: !!main.reply?.approximate,
    complete,
    state: { ...main.state, fetching: main.state.fetching || isBehind },
  };
}
