// The failures that every part of this package raises.
import { FilterFailure, type FilterError, type Result } from 'filterform';

export const NAME = 'OpenSearch';

export function fail(error: FilterError, cause?: unknown): never {
  throw new FilterFailure([error], { cause });
}

export function overLimit(of: string, most: number): never {
  const message = `${NAME} takes at most ${most} ${of}. Simplify the filter.`;
  return fail({ code: 'limit_exceeded', message, limit: { of, most } });
}

/** Errors reach users, and a base filter may read what is private. */
export function shownName(part: { readonly name: string; readonly public: boolean }): string {
  return part.public ? `"${part.name}"` : 'a private field';
}

export function attempt<T>(work: () => T): Result<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (error instanceof FilterFailure) return { ok: false, errors: error.errors };
    throw error;
  }
}
