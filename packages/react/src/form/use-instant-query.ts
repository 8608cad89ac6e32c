'use client';
// For rows that are at hand, where there is no request to spare by waiting.
import { findTrail, isDated, jsonEquals } from '@filterform/core/internal';
import { toQuery, toQueryJson, type FilterForm, type Query } from 'filterform';
import { describeField, surroundingsOf } from 'filterform/headless';
import { useEffect, useState } from 'react';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import type { Request } from '../controller/request';
import { useSlice } from './use-cell';

interface Answer extends Request {
  readonly form: FilterForm;
  /** Counts the forms that came from a URL. */
  readonly visit: number;
}

const NO_ERRORS: Request['errors'] = [];

const isSameQuery = (left: Query, right: Query): boolean => jsonEquals(toQueryJson(left), toQueryJson(right));

function answerTo(form: FilterForm, visit: number, last?: Answer): Answer {
  const result = toQuery(form);
  const before = last?.form.resource === form.resource ? last.query : undefined;
  if (!result.ok) return { form, visit, query: last?.visit === visit ? before : undefined, errors: result.errors };
  const query = before && isSameQuery(before, result.value) ? before : result.value;
  return { form, visit, query, errors: NO_ERRORS };
}

/** Not React state, since setting that would have the caller render twice for each key. */
function createReader(): (form: FilterForm, visit: number) => Answer {
  let last: Answer | undefined;
  return (form, visit) => {
    if (last?.form !== form || last.visit !== visit) last = answerTo(form, visit, last);
    return last;
  };
}

/** Whether the beginning of what is typed may be a value too: `1/1` of a date, or `>1` of a phrase, which sets the operator. */
function isTentative(id: string | undefined, form: FilterForm, paused: FilterForm | undefined): boolean {
  if (id === undefined) return false;
  const [typed, before] = [form, paused].map((each) => each && findTrail(each.root, id)?.at(-1));
  if (typed?.kind !== 'predicate') return false;
  const type = describeField(surroundingsOf(form, id).resource, typed).ref?.type;
  return (!!type && isDated(type)) || (before?.kind === 'predicate' && before.operator !== typed.operator);
}

/**
 * The last valid query, without `base`, from the first render on. It follows each edit, unless it `waits` for edits
 * to pause, as it does for a date or a phrase. A filter that was loaded invalid has none.
 */
export function useInstantQuery(filter: Filter, waits: boolean): Request & Pick<Answer, 'form'> {
  const { state, settled, visits } = controllerOf(filter);
  const holds = useSlice(visits.quiet, (id) => waits || isTentative(id, state.get().applied, settled.get().form));
  const { paused, visit } = useSlice(settled, (all) => ({ paused: holds ? all.form : undefined, visit: all.visit }));
  const form = useSlice(state, ({ applied }) => paused ?? applied);
  const [read] = useState(createReader);
  const { query, errors } = read(form, visit);
  const isBeingTyped = useSlice(
    visits.quiet,
    (id) => id !== undefined && errors.length > 0 && errors.every((error) => error.id === id),
  );
  return { form, query, errors: isBeingTyped ? NO_ERRORS : errors };
}

/** Goes to `page`, if there is one, in place of a page whose rows have gone. */
export function useTurnBack(filter: Filter, page: FilterForm['page'] | undefined): void {
  const { settled, turnBackTo } = controllerOf(filter);
  // The controller turns back only from a page that has settled.
  const from = useSlice(settled, ({ form }) => page && form?.page);
  useEffect(() => {
    if (page && from) turnBackTo(page);
  }, [turnBackTo, page, from]);
}
