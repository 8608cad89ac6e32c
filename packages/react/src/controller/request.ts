// Turns the settled form into what data hooks ask a source for.
import { jsonEquals } from '@filterform/core/internal';
import { toQuery, toQueryJson, type FilterError, type FilterForm, type Query } from 'filterform';
import type { Watchable } from './cell';

/** The applied form once edits have paused. */
export interface Settled {
  /** Absent while the URL has not been read. */
  readonly form: FilterForm | undefined;
  /** False on a server and while hydrating, when nothing may be requested. */
  readonly live: boolean;
  /** Counts the forms that came from a URL. What was valid before one of them says nothing about it. */
  readonly visit: number;
  /** The errors of the conditions that go beyond the capabilities. */
  readonly excess: readonly FilterError[];
}

export interface Request {
  /** The last valid query. Absent when there has been none: then request nothing. */
  readonly query: Query | undefined;
  /** Why the applied form is not that query. */
  readonly errors: readonly FilterError[];
}

interface Answer {
  readonly settled: Settled;
  readonly request: Request;
}

const NO_ERRORS: readonly FilterError[] = [];

/** An edit that leaves the meaning alone, such as adding a blank condition, leaves the query's identity alone. */
function nextRequest({ form, visit, excess }: Settled, last: Answer | undefined): Request {
  if (!form) return { query: undefined, errors: NO_ERRORS };
  const before = last?.request.query;
  const checked = toQuery(form);
  const result = checked.ok && excess.length ? ({ ok: false, errors: excess } as const) : checked;
  if (result.ok) {
    const isSame = before && jsonEquals(toQueryJson(before), toQueryJson(result.value));
    return { query: isSame ? before : result.value, errors: NO_ERRORS };
  }
  const errors = last && jsonEquals(last.request.errors, result.errors) ? last.request.errors : result.errors;
  return { query: last?.settled.visit === visit ? before : undefined, errors };
}

/** Reads the cell's current value, or its initial one, which a Suspense boundary asks for when it hydrates late. */
export function createRequestReader(cell: Watchable<Settled>): (settled: Settled) => Request {
  let initial: Answer | undefined;
  let latest: Answer | undefined;
  return (settled) => {
    if (settled === initial?.settled) return initial.request;
    if (settled === latest?.settled) return latest.request;
    const answer = { settled, request: nextRequest(settled, latest) };
    if (settled === cell.initial) initial = answer;
    if (settled === cell.get()) latest = answer;
    return answer.request;
  };
}

const SHARED_FOR_MS = 1000;

/** Rows and facets of one change get one `now`, so that they agree on "today". A later refetch gets a new one. */
export function createSharedClock(cell: Watchable<Settled>): () => number {
  let last: { readonly settled: Settled; readonly now: number } | undefined;
  return () => {
    if (last?.settled !== cell.get() || Math.abs(Date.now() - last.now) >= SHARED_FOR_MS)
      last = { settled: cell.get(), now: Date.now() };
    return last.now;
  };
}
