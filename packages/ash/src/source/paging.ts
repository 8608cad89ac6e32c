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
    if (given.after !== undefined)
      fail('limit_exceeded', 'The server cut the last page short. Ask for fewer rows, and set "page.maxLimit".');
    fail('unsupported', 'This action has keyset pages only. Give the last page’s "next" as "after", not an offset.');
  }
  // Ash has no empty page, so a count alone costs one row.
  return { limit: Math.max(limit, 1), offset: hasOffsets ? offset : undefined, after };
}

/** Asked for more than its `max_page_size`, Ash gives a short page and calls it the last. Only the count shows that. */
function wasCut({ records, count = 0 }: Reply, { limit, offset = 0, after }: Page): boolean {
  return after === undefined && records.length < limit && offset + records.length < count;
}

export function toReadResult<T>(reply: Reply<T>, given: Page | undefined, { pagination }: Endpoint): ReadResult<T> {
  const page = given ? withoutOffsetCursor(given) : { limit: Infinity };
  const { limit, offset = 0 } = page;
  const { records } = reply;
  const whole = reply.whole === true || pagination === 'none';
  // No page was asked for, so this is the server's first, whichever one was wanted.
  if (pagination === 'none' && reply.more)
    fail('source_failed', 'The server answers in pages, which this source does not expect. Set its "pagination".');
  const rows = whole ? records.slice(offset, offset + limit) : records.slice(0, limit);
  const count = whole ? records.length : reply.count;
  const more = whole ? offset + rows.length < records.length : reply.more || (!!given && wasCut(reply, page));
  // After a cut the pages go by offset, since the count could not show the next cut behind a keyset.
  const cursor = (reply.more && reply.cursor) || `offset:${offset + rows.length}`;
  return { rows, ...(count !== undefined && { count }), ...(more && rows.length > 0 && { next: cursor }) };
}
