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
}

export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly errors: readonly FilterError[] };

/** What `unwrap` throws and what a source rejects with. */
export class FilterFailure extends Error {
  override readonly name = 'FilterFailure';
  readonly errors: readonly FilterError[];

  constructor(errors: readonly FilterError[], options?: ErrorOptions) {
    super(errors.map((error) => error.message).join('\n'), options);
    this.errors = errors;
  }
}

/** The value of a Result. Throws a `FilterFailure` when it holds errors. */
export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new FilterFailure(result.errors);
}

export function fail(code: ErrorCode, message: string, details?: Partial<FilterError>): never {
  throw new FilterFailure([{ code, message, ...details }]);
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

/** Runs `work`, giving its errors the id or position that they lack. */
export function blame<T>(place: Pick<FilterError, 'id' | 'position' | 'end'>, work: () => T): T {
  const result = attempt(work);
  if (result.ok) return result.value;
  const known = Object.fromEntries(Object.entries(place).filter(([, value]) => (value as unknown) !== undefined));
  throw new FilterFailure(result.errors.map((error) => ({ ...known, ...error })));
}
