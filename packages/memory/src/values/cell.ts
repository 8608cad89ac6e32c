import { compareText, isList, isRecord, own, readDecimal, reuse } from '@filterform/core/internal';
import type { Field, Json, Row, ValueType } from 'filterform';
import { castValue, findMember, toStoredUnion } from 'filterform/backend';
import { dateText, plainer } from './app-value';

// An app's rows hold Dates, bigints, numeric text and undefined. Everything past this file sees canonical JSON.

/** Gives undefined for a value that is not of the type. */
export type Cast = (raw: unknown) => Json | undefined;

/** Reads a member. Getters of a class count, but nothing that every object inherits does. */
export function member(name: string): (row: Row) => unknown {
  return name in Object.prototype ? (row) => own(row, name) : (row) => row[name];
}

/** Reads a field by its name, or else by its `column`. A column such as `price.usd` is a key, or else a path. */
export function cellOf({ name, definition: { column = name } }: Field): (row: Row) => unknown {
  if (column === name) return member(name);
  const [byName, byColumn, steps] = [member(name), member(column), column.split('.').map(member)];
  const byPath = (row: Row): unknown =>
    steps.reduce((outer: unknown, step) => (isRecord(outer) ? step(outer) : undefined), row);
  return (row) => {
    const named = byName(row);
    return named === undefined ? (byColumn(row) ?? byPath(row)) : named;
  };
}

const [ZERO, HYPHEN] = [48, 45];

/** The number that two digits spell, or NaN. */
function twoDigitsAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}

/** Whether text has the form 2031-03-05. It runs for every row, where a regular expression would be slower. */
export function isDayText(text: string): boolean {
  if (text.length !== 10 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return false;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  return year >= 0 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

const CLOCK = String.raw`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{0,5}[1-9])?`;

/** Text that is canonical as it stands, which spares most values the full parser. */
function canonicalText({ type }: ValueType): Pick<RegExp, 'test'> | undefined {
  if (type === 'date') return { test: isDayText };
  if (type === 'decimal') return /^(-(?=.*[1-9]))?(0|[1-9]\d{0,99})(\.\d{1,99})?$/;
  if (type === 'utc_datetime') return new RegExp(`${CLOCK}Z$`);
  return type === 'naive_datetime' ? new RegExp(`${CLOCK}$`) : undefined;
}

function textCast(type: ValueType, full: Cast): Cast {
  const canonical = canonicalText(type);
  if (!canonical) return full;
  return (raw) => {
    if (typeof raw === 'string' && canonical.test(raw)) return raw;
    const text = raw instanceof Date ? dateText(type, raw) : raw;
    // `toISOString` pads its fraction with zeros.
    const trimmed = typeof text === 'string' ? text.replace(/(\.\d?[1-9])0+Z$|\.000Z$/, '$1Z') : '';
    return canonical.test(trimmed) ? trimmed : full(text);
  };
}

function scalarCast(type: ValueType): Cast {
  const full: Cast = (raw) => {
    const value = castValue(type, raw ?? null);
    if (value !== undefined) return value;
    const plain = plainer(type, raw);
    return Object.is(plain, raw) ? undefined : cast(plain);
  };
  const cast = type.custom ? full : quickCast(type, full);
  return cast;
}

/** Spares the usual spellings of a type the `full` cast. */
function quickCast(type: ValueType, full: Cast): Cast {
  switch (type.type) {
    case 'string':
    case 'ci_string':
      return (raw) => (typeof raw === 'string' ? raw : full(raw));
    case 'enum': {
      // A value that is newer than the schema is still a value, as it is in a database.
      const known = new Set<unknown>(type.values);
      return (raw) => (typeof raw !== 'string' ? full(raw) : known.has(raw) ? raw : (castValue(type, raw) ?? raw));
    }
    case 'integer':
      return (raw) => (Number.isSafeInteger(raw) ? (raw as number) + 0 : full(raw));
    case 'float':
      return (raw) => (Number.isFinite(raw) ? (raw as number) + 0 : full(raw));
    case 'boolean':
      return (raw) => (typeof raw === 'boolean' ? raw : full(raw));
    default:
      return textCast(type, full);
  }
}

/** Nil for what stands for an empty cell, and otherwise undefined. */
function blankOnly(raw: unknown): null | undefined {
  return raw === null || raw === undefined || raw === '' || Number.isNaN(raw) ? null : undefined;
}

const unmapped = (raw: unknown): unknown => (raw instanceof Map ? Object.fromEntries(raw) : raw);

function listCast(cast: Cast): Cast {
  return (given) => {
    const raw = given instanceof Set ? [...given] : given;
    if (!isList(raw)) return blankOnly(raw);
    let list = raw as Json[];
    for (let index = 0; index < raw.length; index++) {
      const item = cast(raw[index]);
      if (item === undefined) return undefined;
      if (item === raw[index]) continue;
      if (list === raw) list = [...list];
      list[index] = item;
    }
    return list;
  };
}

/** Unlike user input, a stored record may have keys that the schema does not declare, and lack required ones. */
function recordCast({ attributes }: ValueType): Cast {
  const casts = [...(attributes ?? [])].map(([name, attribute]) => [name, member(name), cellCast(attribute)] as const);
  return (cell) => {
    const raw = unmapped(cell);
    if (!isRecord(raw)) return blankOnly(raw);
    let record = raw;
    for (const [name, read, cast] of casts) {
      const given = read(raw);
      const value = given === undefined ? null : cast(given);
      if (value === undefined) return undefined;
      // What a getter of a class gives is copied too, since JSON would not have it.
      if (given !== undefined && (value !== given || !Object.hasOwn(raw, name))) record = { ...record, [name]: value };
    }
    return record as Json;
  };
}

function unionCast(type: ValueType): Cast {
  const casts = new Map([...(type.members?.values() ?? [])].map((each) => [each, cellCast(each)]));
  return (raw) => {
    if (raw === null || raw === undefined) return null;
    const [held, inner] = findMember(type, raw, castValue) ?? [];
    const value = held && casts.get(held)?.(inner);
    return held && value !== undefined ? reuse(raw, toStoredUnion(type, held, value)) : undefined;
  };
}

/** What is canonical already comes back as the same object. */
export function cellCast(type: ValueType): Cast {
  if (type.items) return listCast(cellCast(type.items));
  if (type.members) return unionCast(type);
  // A map that declares no keys is a JSON column, which may as well hold a list, a number or text.
  if (type.type === 'map' && !type.attributes?.size) return (raw) => (unmapped(raw) ?? null) as Json;
  return type.type === 'map' || type.type === 'embedded' ? recordCast(type) : scalarCast(type);
}

/** Counted by hand, because Jest's jsdom has no `TextEncoder`. */
function utf8Length(text: string): number {
  const bytesOf = (point = 0): number => (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4);
  return Array.from(text).reduce((total, character) => total + bytesOf(character.codePointAt(0)), 0);
}

/** JSON as PostgreSQL prints a `jsonb` value: short keys first, and a space after each comma and colon. */
export function jsonbText(value: unknown): string {
  if (isList(value)) return `[${value.map(jsonbText).join(', ')}]`;
  if (typeof value === 'bigint' || typeof value === 'number') return readDecimal(String(value)) ?? 'null';
  if (!isRecord(value) || value instanceof Date) return JSON.stringify(value ?? null);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  keys.sort((left, right) => utf8Length(left) - utf8Length(right) || compareText(left, right));
  return `{${keys.map((key) => `${JSON.stringify(key)}: ${jsonbText(value[key])}`).join(', ')}}`;
}

/** Untyped JSON as `#>>` reads it. */
export function storedText(raw: unknown): string | null {
  if (raw === null || raw === undefined) return null;
  return typeof raw === 'string' ? raw : raw instanceof Date ? raw.toJSON() : jsonbText(raw);
}
