// How each scalar type is indexed, so that OpenSearch compares, sorts and counts it exactly.
import type { Json, JsonObject, ValueType } from 'filterform';

/** A value as a query or a document gives it to the index. */
export type Term = string | number | boolean;

export interface Codec {
  /** Ends the name of an added field. */
  readonly name: string;
  readonly mapping: JsonObject & { readonly type: 'keyword' | 'long' | 'double' | 'boolean' | 'date' };
  /** Whether the row's own value can be indexed. Otherwise the term goes in an added field. */
  readonly inPlace: boolean;
  encode(value: Json): Term;
  /** Reads a bucket's key or a hit's sort value. A `long` that no double holds must come as text. */
  decode(key: string | number): Json;
}

function inPlace(name: string, mapping: Codec['mapping'], decode: Codec['decode'] = (key) => key): Codec {
  return { name, mapping, inPlace: true, encode: (value) => value as Term, decode };
}

/** The subfield that tests which ignore case read. The flag `case_insensitive` folds only ASCII. */
export const LOWER = 'lower';

function text(name: string, sortsByLower: boolean): Codec {
  const lower = { type: 'keyword', normalizer: 'lowercase', doc_values: sortsByLower };
  return inPlace(name, { type: 'keyword', fields: { [LOWER]: lower } });
}

const EXPONENT_BIAS = 5000;

/** Reverses the order of digits' text. */
const nines = (digits: string): string => digits.replace(/\d/g, (digit) => String(9 - Number(digit)));

/** Text in the order of the numbers: the sign, the place of the first digit, then the digits. */
const DECIMAL: Codec = {
  name: 'decimal',
  mapping: { type: 'keyword' },
  inPlace: false,
  encode(value) {
    const [whole = '', fraction = ''] = (value as string).replace('-', '').split('.');
    const digits = whole + fraction;
    const first = digits.search(/[1-9]/);
    if (first < 0) return 'o';
    const last = [...digits].findLastIndex((digit) => digit !== '0');
    const size = `${EXPONENT_BIAS + whole.length - first}${digits.slice(first, last + 1)}`;
    // The last mark puts -1.2 after -1.25, which it would otherwise be the start of.
    return (value as string).startsWith('-') ? `n${nines(size)}~` : `p${size}`;
  },
  decode(key) {
    const term = String(key);
    if (term === 'o') return '0';
    const isNegative = term.startsWith('n');
    const size = isNegative ? nines(term.slice(1, -1)) : term.slice(1);
    return `${isNegative ? '-' : ''}0.${size.slice(4)}e${Number(size.slice(0, 4)) - EXPONENT_BIAS}`;
  },
};

const MILLION = 1_000_000n;
const SECONDS_LENGTH = 'yyyy-mm-ddThh:mm:ss'.length;

/** Microseconds since 1970. The type `date` keeps only milliseconds, and `date_nanos` only the years 1970 to 2262. */
function microseconds(name: string, zoneMark: string): Codec {
  return {
    name,
    mapping: { type: 'long' },
    inPlace: false,
    encode(value) {
      const moment = (value as string).replace('Z', '');
      const milliseconds = Date.parse(`${moment.slice(0, SECONDS_LENGTH)}Z`);
      const fraction = Number(moment.slice(SECONDS_LENGTH + 1).padEnd(6, '0'));
      const count = milliseconds * 1000 + fraction;
      const isExact = Number.isSafeInteger(milliseconds * 1000) && Number.isSafeInteger(count);
      return isExact ? count : String(BigInt(milliseconds) * 1000n + BigInt(fraction));
    },
    decode(key) {
      const fraction = ((BigInt(key) % MILLION) + MILLION) % MILLION;
      const seconds = new Date(Number((BigInt(key) - fraction) / 1000n)).toISOString().slice(0, SECONDS_LENGTH);
      return `${seconds}.${String(fraction).padStart(6, '0')}${zoneMark}`;
    },
  };
}

const CUSTOM: Codec = {
  name: 'json',
  mapping: { type: 'keyword' },
  inPlace: false,
  encode: (value) => JSON.stringify(value),
  decode: (key) => JSON.parse(String(key)) as Json,
};

export const KEYWORD: Codec = inPlace('keyword', { type: 'keyword' });
export const LONG: Codec = inPlace('integer', { type: 'long' });
export const BOOLEAN: Codec = inPlace('boolean', { type: 'boolean' }, (key) => key === 1);

/** The two ends of a `long` are left out, since a sort gives them to rows without a value. */
export const LONG_RANGE = { min: '-9223372036854775807', max: '9223372036854775806' } as const;

const CODECS = new Map<string, Codec>([
  ['string', text('text', false)],
  ['ci_string', text('ci_text', true)],
  ['enum', KEYWORD],
  ['uuid', KEYWORD],
  ['time', KEYWORD],
  ['integer', LONG],
  ['float', inPlace('float', { type: 'double' })],
  ['decimal', DECIMAL],
  ['boolean', BOOLEAN],
  ['date', inPlace('date', { type: 'date' }, (key) => new Date(Number(key)).toISOString().slice(0, 10))],
  ['utc_datetime', microseconds('utc', 'Z')],
  ['naive_datetime', microseconds('naive', '')],
]);

/** Undefined for a list, a map, an embedded value and a union. */
export function codecOf(type: ValueType): Codec | undefined {
  return type.custom ? CUSTOM : CODECS.get(type.type);
}

export const isText = ({ type }: ValueType): boolean => type === 'string' || type === 'ci_string';
