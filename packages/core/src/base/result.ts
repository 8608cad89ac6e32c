// Errors. Inside the core, bad input throws a `FilterFailure`; each public function turns that into a Result.

import { compact, quote, shorten } from './json';

/** The kind of a `FilterError`. Code should read this, and never the message. */
export type ErrorCode =
  | 'no_such_field'
  | 'no_such_operator'
  | 'invalid_path'
  | 'not_filterable'
  | 'invalid_value'
  | 'invalid_argument'
  | 'invalid_sort'
  | 'invalid_filter'
  | 'incomplete'
  | 'syntax_error'
  | 'unsupported'
  | 'limit_exceeded'
  | 'source_failed'
  | 'not_found'
  | 'too_many_results';

/** What is wrong, and where: a message for people, and the facts for code. */
export interface FilterError {
  readonly code: ErrorCode;
  /** Names the culprit and the way out. */
  readonly message: string;
  /** The component or sorter at fault. */
  readonly id?: string;
  /** Where the culprit starts in the text, as a zero-based UTF-16 offset. */
  readonly position?: number;
  /** Where the culprit ends in the text, exclusive. */
  readonly end?: number;
  /** A name to write in the culprit's place. */
  readonly suggestion?: string;
  /** The name or value at fault. A list or object is given as its JSON text, and long text is cut short. */
  readonly culprit?: string | number | boolean | null;
  /** The dotted name of the field that the condition is on, counted from the enclosing scope. */
  readonly field?: string;
  /** That field as users know it. The hooks of `filterform/react` add it to an error about a value. */
  readonly label?: string;
  /** The name of the type that would have fitted, such as `integer`; or `pair` or `window`. */
  readonly expected?: string;
  /** The limit that was exceeded: what it counts, such as `list values`, and the most that it allows. */
  readonly limit?: { readonly of: string; readonly most: number };
}

/** What `fail` takes besides a code and a message. The culprit may be any value. */
export type ErrorFacts = Partial<Omit<FilterError, 'culprit'>> & { readonly culprit?: unknown };

/** A value, or the reasons why there is none. `unwrap` gives the value or throws. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly errors: readonly FilterError[] };

/** What `unwrap` throws and what a source rejects with. */
export class FilterFailure extends Error {
  override readonly name = 'FilterFailure';
  readonly errors: readonly FilterError[];

  constructor(errors: readonly FilterError[], options?: { readonly cause?: unknown }) {
    super(errors.map((error) => error.message).join('\n'), options);
    this.errors = errors;
  }
}

/** The value of a Result. Throws a `FilterFailure` when it holds errors. */
export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new FilterFailure(result.errors);
}

/** A value in the small, plain form that an error carries, so that the error survives JSON. */
export function toCulprit(value: unknown): FilterError['culprit'] {
  if (typeof value === 'string') return shorten(value);
  if (value === undefined || value === null || typeof value === 'boolean') return value;
  return typeof value === 'number' && Number.isFinite(value) ? value : quote(value);
}

/** Whatever `message` names belongs in `facts` too: other languages and other code read only those. */
export function fail(code: ErrorCode, message: string, facts?: ErrorFacts): never {
  throw new FilterFailure([compact({ code, message, ...facts, culprit: toCulprit(facts?.culprit) })]);
}

/** The boundary between code that throws `FilterFailure` and the public functions, which return it. */
export function attempt<T>(work: () => T): Result<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (error instanceof FilterFailure) return { ok: false, errors: error.errors };
    throw error;
  }
}

/** Runs `work`, giving its errors the id, position or field that they lack. */
export function blame<T>(place: Pick<FilterError, 'id' | 'position' | 'end' | 'field'>, work: () => T): T {
  const result = attempt(work);
  if (result.ok) return result.value;
  throw new FilterFailure(result.errors.map((error) => ({ ...compact(place), ...error })));
}
