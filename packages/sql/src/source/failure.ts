// Turns what the driver rejects with into a failure that a user may see.
import { isRecord } from '@filterform/core/internal';
import { FilterFailure, type Context, type FilterError } from 'filterform';
import { sizeError } from './reply-size';

// SQLSTATEs, and the prefixes that name their classes.
const QUERY_CANCELED = '57014';
const DATA_EXCEPTION = '22';
const PROGRAM_LIMIT_EXCEEDED = '54';
const PASSING_TROUBLE = Object.values({ connection: '08', rollback: '40', resources: '53', shutdown: '57P' });

/** Tells a SQLSTATE from a system's code of the same length, such as EPIPE. */
const SQLSTATE = /^[\dA-Z]{3}\d[\dA-Z]$/;

function explain(state: string): FilterError {
  if (state === QUERY_CANCELED)
    return { code: 'limit_exceeded', message: 'The query took too long. Narrow it, and try again.' };
  if (state.startsWith(PROGRAM_LIMIT_EXCEEDED))
    return { code: 'limit_exceeded', message: 'The query is too complex. Use fewer conditions.' };
  if (state.startsWith(DATA_EXCEPTION)) {
    const message = 'A value or a computed result is out of range for the database. Check the values of this query.';
    return { code: 'invalid_value', message };
  }
  return { code: 'source_failed', message: 'The database could not run this query. Try again later.' };
}

/** The database's own words name tables, columns and stored values, so they go only into the failure's `cause`. */
export function toFailure(cause: unknown, context: Context): FilterFailure {
  const state = isRecord(cause) && typeof cause.code === 'string' ? cause.code : '';
  const tooLarge = sizeError(context, state);
  if (tooLarge) return Object.assign(new FilterFailure([tooLarge]), { retryable: false });
  const lostConnection = !SQLSTATE.test(state);
  return Object.assign(new FilterFailure([explain(state)], { cause }), {
    retryable: lostConnection || PASSING_TROUBLE.some((prefix) => state.startsWith(prefix)),
    timedOut: state === QUERY_CANCELED,
  });
}
