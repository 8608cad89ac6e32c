// Infers a field's type from the values that a sample has for it.

import { castValue, isList, isRecord } from '@filterform/core/internal';
import type { AttributeDefinition } from 'filterform';
import { looksSecret } from 'filterform/backend';
import { enter, readNamed, skip, type ImportSite } from '../build/import';
import type { RawObject } from '../input/shape';

/** Fewer values than this say nothing of what the other rows hold. */
export const MIN_SAMPLE_SIZE = 20;
const MAX_ENUM_VALUES = 12;

const DAY = /^\d{4}-\d\d-\d\d$/;
const ZONED = /^\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-]\d\d(:?\d\d)?)$/;
const UNZONED = /^\d{4}-\d\d-\d\d[T ][\d:.]+$/;
/** The start of `2031/3/5`, `05.03.2031`, `5 March 2031` or `March 5, 2031`. */
const OTHER_DATE = /^(\d{4}[-/.]\d\d?[-/.]\d|(\d\d?[-/.]\d\d?[-/.]|\d\d?[- ]\p{L}{3,9}[- ]|\p{L}{3,9} \d\d?, )\d{4})/u;
/** No leading zero, sign or exponent that a number would lose. */
const NUMERAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;

export const isPlain = (value: unknown): value is RawObject => isRecord(value) && !(value instanceof Date);
const isPresent = (value: unknown): boolean => value !== null && value !== undefined;

/** A few short words, each seen often enough to suggest that no other exists. */
function enumValues(texts: readonly string[]): string[] | undefined {
  const counts = new Map<string, number>();
  for (const text of texts) {
    counts.set(text, (counts.get(text) ?? 0) + 1);
    if (counts.size > MAX_ENUM_VALUES) return undefined;
  }
  const values = [...counts.keys()].sort();
  const areWords = values.every((value) => /^\p{L}.{0,39}$/u.test(value) && value === value.trim());
  const differ = new Set(values.map((value) => value.toLowerCase())).size === values.length;
  const recur =
    texts.length >= Math.max(MIN_SAMPLE_SIZE, 4 * values.length) && [...counts.values()].every((count) => count > 1);
  return values.length > 1 && areWords && differ && recur ? values : undefined;
}

function inferText(texts: readonly string[], site: ImportSite): AttributeDefinition {
  const allAre = (type: string, shape = /^/): boolean =>
    texts.every((text) => shape.test(text) && castValue({ type }, text) !== undefined);
  if (allAre('date', DAY)) return { type: 'date' };
  if (allAre('utc_datetime', ZONED)) return { type: 'utc_datetime' };
  if (allAre('naive_datetime', UNZONED)) return { type: 'naive_datetime' };
  if (allAre('time', /:.*:/)) return { type: 'time' };
  if (allAre('uuid')) return { type: 'uuid' };
  // Whole numbers in quotes are codes more often than amounts, so it takes a fraction to make a decimal.
  if (allAre('decimal', NUMERAL) && texts.some((text) => text.includes('.'))) return { type: 'decimal' };
  if (texts.every((text) => OTHER_DATE.test(text))) {
    skip(site, 'It looks like dates, but not all are valid ISO dates of one kind (2031-03-05), so it is text.');
    return { type: 'string' };
  }
  if (allAre('integer', NUMERAL))
    skip(site, 'Its numbers are in quotes, so it is text. Override its type if they are amounts.');
  const values = enumValues(texts);
  return values ? { type: 'enum', values } : { type: 'string' };
}

/** Tools turn a title such as 1917 into a number, and leave an amount that is missing as empty text. */
function inferMixed(values: readonly (string | number)[]): AttributeDefinition {
  const given = values.filter((value) => value !== '');
  if (!given.every((value) => typeof value === 'number' || NUMERAL.test(value))) return { type: 'string' };
  return { type: given.every((value) => Number.isInteger(Number(value))) ? 'integer' : 'float' };
}

/** Each key's values, in the order in which the keys first appear. */
export function columnsOf(rows: readonly RawObject[]): Map<string, unknown[]> {
  const columns = new Map<string, unknown[]>();
  for (const row of rows) {
    for (const [key, value] of Object.entries(row)) {
      const column = columns.get(key) ?? [];
      columns.set(key, column);
      if (isPresent(value)) column.push(value);
    }
  }
  return columns;
}

/** `{ type, value }` pairs are how a union is stored. */
function inferUnion(rows: readonly RawObject[], site: ImportSite): AttributeDefinition | undefined {
  const isPair = (row: RawObject): boolean =>
    typeof row.type === 'string' && Object.keys(row).sort().join() === 'type,value';
  if (!rows.every(isPair)) return undefined;
  const byMember = columnsOf(rows.map(({ type, value }) => ({ [type as string]: value })));
  const kinds = new Set(rows.flatMap(({ value }) => (isPresent(value) ? [typeof value] : [])));
  if (kinds.size < 2 && !kinds.has('object')) return undefined;
  const members = readNamed(site, byMember, inferType);
  return Object.keys(members).length ? { type: 'union', members } : undefined;
}

/** The narrowest type that holds every one of these values, none of which is nil. */
export function inferType(values: readonly unknown[], site: ImportSite): AttributeDefinition | undefined {
  if (!values.length) return skip(site, 'No row has a value for it, so its type is unknown.');
  if (values.every((value) => typeof value === 'string')) return inferText(values, site);
  if (values.every((value) => typeof value === 'boolean')) return { type: 'boolean' };
  if (values.every((value) => value instanceof Date)) return { type: 'utc_datetime' };
  // Integers past 2^53 are written as text.
  const isWhole = (value: unknown): boolean =>
    typeof value === 'bigint' ||
    (typeof value === 'string' ? /^-?[1-9]\d{15,}$/.test(value) : Number.isSafeInteger(value));
  if (values.every(isWhole)) return { type: 'integer' };
  if (values.every((value) => typeof value === 'number')) return { type: 'float' };
  if (values.every((value) => typeof value === 'string' || typeof value === 'number')) return inferMixed(values);
  if (!values.every(isList) && !values.every(isPlain)) {
    const kinds = new Set(values.map((value) => (isList(value) ? 'list' : typeof value)));
    return skip(site, `Its values are of several types (${[...kinds].join(', ')}).`);
  }
  const inner = enter(site, values);
  if (!inner) return undefined;
  if (values.every(isPlain)) {
    const union = inferUnion(values, inner);
    if (union) return union;
    const columns = columnsOf(values);
    // Keys that hardly ever repeat are data, not names.
    const attributes = columns.size > 100 ? {} : readNamed(inner, columns, inferColumn);
    return Object.keys(attributes).length ? { type: 'embedded', attributes } : { type: 'map' };
  }
  const all = (values as unknown[][]).flat();
  const items = inferType(all.filter(isPresent), inner);
  return items && { type: 'array', items, constraints: all.every(isPresent) ? undefined : { nilItems: true } };
}

/** Like `inferType`, but the values of what may be a secret are never written into the definitions as an enum's. */
export function inferColumn(
  values: readonly unknown[],
  site: ImportSite,
  name: string,
): AttributeDefinition | undefined {
  const inferred = inferType(values, site);
  if (!inferred || !looksSecret(site.path.split('.').at(-2) ?? '', { name })) return inferred;
  const asText = (part: AttributeDefinition): AttributeDefinition => (part.values ? { type: 'string' } : part);
  return typeof inferred.items === 'object' ? { ...inferred, items: asText(inferred.items) } : asText(inferred);
}
