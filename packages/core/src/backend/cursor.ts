// Cursors: where the next page starts, as text that a client holds and that any server can read.
import type { SortKey } from '../expression/executable';
import { isList, isRecord, type Json } from '../base/json';
import { fail } from '../base/result';
import type { Resource } from '../model/resource';
import { castValue } from '../values/cast';

export interface PageStart {
  /** The sort values of the row after which to start. Without them, start at the first row. */
  readonly after?: readonly Json[];
  /** How many rows to pass over from there. */
  readonly offset: number;
}

/** A cursor has to fit in a link. */
const MOST_CHARACTERS = 2000;

const lengthOf = (value: Json): number => (typeof value === 'string' ? value : JSON.stringify(value)).length;

/** Anyone can read a cursor, so it names a row by its values only when the whole key is public. */
export function hasPublicKey({ primaryKey, fields }: Resource): boolean {
  return primaryKey.length > 0 && primaryKey.every((name) => fields.get(name)?.public);
}

/** UTF-8 in base64url. The bytes come from percent-encoding, because Jest's jsdom has no `TextEncoder`. */
function encode(content: unknown): string {
  const escaped = encodeURIComponent(JSON.stringify(content));
  const base64 = btoa(escaped.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function decode(cursor: string): unknown {
  try {
    const binary = atob(cursor.replaceAll('-', '+').replaceAll('_', '/'));
    const escaped = Array.from(binary, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
    return JSON.parse(decodeURIComponent(escaped.join('')));
  } catch {
    return undefined;
  }
}

/** Undefined unless the values can name a row in this sort. */
function castSortValues(resource: Resource, sort: readonly SortKey[], values: unknown): Json[] | undefined {
  if (!hasPublicKey(resource) || !isList(values) || values.length !== sort.length) return undefined;
  const cast = sort.map(({ value }, index) => castValue(value.type, values[index]));
  return cast.includes(undefined) ? undefined : (cast as Json[]);
}

/**
 * The cursor that follows a page of `size` rows. It is the last row's sort values where they can be shown and read
 * back. Otherwise (a private key, no key, a stored NaN, a long text) it counts rows from where this page started.
 */
export function nextCursor(
  resource: Resource,
  { sort, after, offset }: PageStart & { readonly sort: readonly SortKey[] },
  size: number,
  lastValues: readonly Json[],
): string {
  const isShort = lastValues.reduce((total: number, value) => total + lengthOf(value), 0) <= MOST_CHARACTERS;
  return encode(isShort && castSortValues(resource, sort, lastValues) ? lastValues : { after, offset: offset + size });
}

export function readCursor(resource: Resource, sort: readonly SortKey[], cursor: string): PageStart {
  const content = decode(cursor);
  const { after: values, offset } = isRecord(content) ? content : { after: content ?? null, offset: 0 };
  const after = castSortValues(resource, sort, values);
  const isOffset = typeof offset === 'number' && Number.isSafeInteger(offset) && offset >= 0;
  if (!isOffset || (values !== undefined && !after))
    fail('invalid_value', 'This cursor is damaged or belongs to another sort. Start from the first page.');
  return { after, offset };
}
