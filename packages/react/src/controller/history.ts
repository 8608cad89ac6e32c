// Writes a query to the browser's history.
import { isRecord } from '@filterform/core/internal';

/** Next.js marks its own entries, and keeps a write with that mark from its router. It puts the mark back. */
function currentState(): unknown {
  const state: unknown = history.state;
  if (!isRecord(state) || !('__NA' in state)) return state;
  const { __NA: _mark, ...rest } = state;
  return rest;
}

/** Says whether the browser took the query. Past their rate limits, some browsers throw and others do nothing. */
export function writeHistory(query: string, replace: boolean): boolean {
  const url = new URL(location.href);
  url.search = query && `?${query}`;
  try {
    history[replace ? 'replaceState' : 'pushState'](currentState(), '', url);
  } catch {
    return false;
  }
  return location.search === url.search;
}
