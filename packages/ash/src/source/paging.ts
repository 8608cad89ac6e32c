import type { Page } from '@filterform/core/query/query';
import { fail } from '@filterform/core/result';
import type { ReadResult } from 'filterform';
import type { Endpoint } from '../spelling/meta';

/** Ash's default `max_page_size`. A server cuts a larger page short without saying so. */
export const MAX_PAGE_SIZE = 250;

/** A page as a transport gives it. */
export interface Reply<T = unknown> {
  readonly records: readonly T[];
  readonly count?: number;
  readonly more?: boolean;
  /** The server's keyset for the next page. */
  readonly cursor?: string;
  /** The server gave every matching row at once. */
  readonly whole?: boolean;
}

/** A server without keysets still gets cursors, so that "load more" works on every action. */
export function withoutOffsetCursor(page: Page): Page {
  const offset = /^offset:(\d{1,15})$/.exec(page.after ?? '')?.[1];
  return offset === undefined ? page : { limit: page.limit, offset: +offset };
}

/** The page to ask for, or undefined to ask for none. */
export function requestPage(given: Page | undefined, { pagination, needsLimit, maxLimit }: Endpoint): Page | undefined {
  if (!given) return needsLimit ? { limit: maxLimit ?? MAX_PAGE_SIZE } : undefined;
  const { limit, offset, after } = withoutOffsetCursor(given);
  if (after !== undefined && (pagination === 'offset' || pagination === 'none')) {
    fail('invalid_value', 'This cursor does not come from this source. Start from the first page.');
  }
  if (pagination === 'none') return undefined;
  if (limit > (maxLimit ?? limit)) fail('limit_exceeded', `A page holds at most ${maxLimit ?? 0} rows. Ask for fewer.`);
  const hasOffsets = pagination !== 'keyset' && pagination !== 'relay';
  if (offset && !hasOffsets) {
    fail('unsupported', 'This action has keyset pages only. Give the last page’s "next" as "after", not an offset.');
  }
  // Ash has no empty page, so a count alone costs one row.
  return { limit: Math.max(limit, 1), offset: hasOffsets ? offset : undefined, after };
}

export function toReadResult<T>(reply: Reply<T>, given: Page | undefined): ReadResult<T> {
  const { limit = Infinity, offset = 0 } = given ? withoutOffsetCursor(given) : {};
  const { records, whole, cursor } = reply;
  const rows = whole ? records.slice(offset, offset + limit) : records.slice(0, limit);
  const count = whole ? records.length : reply.count;
  const more = rows.length > 0 && (whole ? offset + rows.length < records.length : reply.more);
  return {
    rows,
    ...(count !== undefined && { count }),
    ...(more && { next: cursor ?? `offset:${offset + rows.length}` }),
  };
}
