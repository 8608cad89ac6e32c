// Servers refuse a long URL, some from 8 kB. A filter that would make one is kept in the tab's `sessionStorage`, and
// the URL names it. Anywhere else that URL opens as an invalid filter which says why, never as a wider one.
import { STORED_FILTER_KEY } from '@filterform/core/internal';

/** For the whole query. It leaves room for the path and the rest of a request's first line. */
export const LONGEST_QUERY = 7500;

const STORAGE_PREFIX = 'filterform:link:';

export interface LongLinks {
  /** A filter's own part of a query, with a name in place of its conditions and search. */
  readonly shorten: (query: string, prefix: string) => string;
  /** The reverse. A query that names nothing, or something that this tab does not have, stays as it is. */
  readonly expand: (query: URLSearchParams, prefix: string) => URLSearchParams;
}

function load(name: string): string | null {
  try {
    return sessionStorage.getItem(STORAGE_PREFIX + name);
  } catch {
    return null;
  }
}

function save(name: string, text: string): void {
  try {
    sessionStorage.setItem(STORAGE_PREFIX + name, text);
  } catch {
    // Storage is full or turned off. The filter stays until a reload, which then says that the link cannot hold it.
  }
}

export function createLongLinks(): LongLinks {
  const byName = new Map<string, string>();
  return {
    shorten(query, prefix) {
      const isLong = ([key]: [string, string]): boolean => key === `${prefix}filter` || key === `${prefix}q`;
      const entries = [...new URLSearchParams(query)];
      const text = String(new URLSearchParams(entries.filter(isLong)));
      const [name = crypto.getRandomValues(new Uint32Array(2)).join('-')] =
        [...byName].find(([, known]) => known === text) ?? [];
      byName.set(name, text);
      save(name, text);
      const rest = entries.filter((entry) => !isLong(entry));
      return String(new URLSearchParams([[prefix + STORED_FILTER_KEY, name], ...rest]));
    },
    expand(query, prefix) {
      const name = query.get(prefix + STORED_FILTER_KEY);
      const text = name === null ? null : (byName.get(name) ?? load(name));
      if (name === null || text === null) return query;
      byName.set(name, text);
      const rest = [...query].filter(([key]) => key !== prefix + STORED_FILTER_KEY);
      return new URLSearchParams([...new URLSearchParams(text), ...rest]);
    },
  };
}
