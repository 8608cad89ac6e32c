// Which page to ask for, and where the next one starts. A cursor is the server's keyset, or `offset:` and a number.

import { fail } from '@filterform/core/internal';
import type { Page } from 'filterform';
import type { Endpoint } from '../spelling/meta';
import type { SortKey } from './sort';
import type { PlannedRead, Reply } from './transport';

/** Ash's default `max_page_size`. */
export const MAX_PAGE_SIZE = 250;

export function offsetCursor(offset: number): string {
  return `offset:${offset}`;
}

/** A server without keysets still gets cursors, so that "load more" works on every action. */
export function withoutOffsetCursor(page: Page): Page {
  const offset = /^offset:(\d{1,15})$/.exec(page.after ?? '')?.[1];
  return offset === undefined ? page : { limit: page.limit, offset: Number(offset) };
}

/** Ash turns a keyset into a filter on the sorted fields, which fails for one that is not filterable. */
function blocksKeysets(sort: readonly SortKey[]): SortKey | undefined {
  return sort.find(({ field }) => !field.filterable);
}

function failForeignCursor(): never {
  return fail('invalid_value', 'This cursor does not come from this source. Start from the first page.');
}

/** The page to ask the server for, or undefined to ask for none. */
export function requestPage(given: Page | undefined, sort: readonly SortKey[], endpoint: Endpoint): Page | undefined {
  const { pagination, needsLimit, maxLimit, takesOffset } = endpoint;
  if (!given) return needsLimit ? { limit: maxLimit ?? MAX_PAGE_SIZE } : undefined;
  const { limit, offset, after } = withoutOffsetCursor(given);
  if (after !== undefined && (pagination === 'offset' || pagination === 'none')) failForeignCursor();
  if (pagination === 'none') return undefined;
  if (maxLimit !== undefined && limit > maxLimit) {
    fail('limit_exceeded', `A page holds at most ${maxLimit} rows. Ask for fewer.`, {
      culprit: limit,
    });
  }
  const keysetsOnly = pagination === 'keyset' || pagination === 'relay';
  if (given.offset && keysetsOnly) {
    fail('unsupported', 'This action has keyset pages only. Give the last page’s "next" as "after", not an offset.');
  }
  if (offset && takesOffset === false) failForeignCursor();
  const blocker = after === undefined ? undefined : blocksKeysets(sort);
  if (blocker) {
    const problem = `Ash cannot go past a first keyset page sorted by "${blocker.field.name}", which is not filterable`;
    fail('unsupported', `${problem}. Sort by another field, or use an action with offset pages.`, {
      culprit: blocker.field.name,
    });
  }
  // Ash has no empty page, so a count alone costs one row.
  return { limit: Math.max(limit, 1), offset: keysetsOnly && !offset ? undefined : offset, after };
}

/** The cursor of the rows after a reply's. Undefined behind a keyset when the server gave no further one. */
export function cursorAfter({ records, keyset }: Reply, read: PlannedRead, endpoint: Endpoint): string | undefined {
  const { offset = 0, after } = read.page ?? {};
  if (after !== undefined || endpoint.takesOffset === false) return keyset;
  const byOffset = offsetCursor(offset + records.length);
  return endpoint.pagination === 'offset' || blocksKeysets(read.sort) ? byOffset : (keyset ?? byOffset);
}

/**
 * Whether rows follow a reply's, or undefined when only another request can tell. Asked for more than its
 * `max_page_size`, Ash gives a shorter page and may call it the last.
 * `largestPage` is the most rows that this server has given at once, so a page with fewer was not cut.
 */
export function hasMore(reply: Reply, { page }: PlannedRead, largestPage: number): boolean | undefined {
  const { records, count, more } = reply;
  if (!records.length) return false;
  if (more !== undefined) return more;
  if (count !== undefined && page?.after === undefined) return (page?.offset ?? 0) + records.length < count;
  const isEveryRow = count !== undefined && records.length >= count;
  return isEveryRow || records.length < largestPage ? false : undefined;
}
