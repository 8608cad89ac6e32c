// Plain JSON: its types, and small tools for reading, comparing and quoting values of unknown origin.

/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | JsonList | JsonObject;

/** An interface, so that mapped types such as react-hook-form's do not unfold it without end. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface JsonList extends ReadonlyArray<Json> {}

/** An object of JSON values. */
export interface JsonObject {
  readonly [key: string]: Json;
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Not a Date, Map, Promise or the like, which has no keys and so would read as "no condition". */
export function isPlainRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Reads an own property, so that `constructor` and `__proto__` are ordinary names. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  change: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/** Drops undefined members, so that a value equals its own JSON. */
export function compact<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

/** Whether a value survives `JSON.stringify` unchanged and is at most `depth` levels deep. */
export function isJson(value: unknown, depth = 64): value is Json {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  if (depth <= 0 || !(isList(value) || isPlainRecord(value))) return false;
  // Spreading turns the holes of a sparse list into undefined, which `every` would skip.
  const items = isList(value) ? [...value] : Object.values(value);
  return items.every((item) => isJson(item, depth - 1));
}

/** JSON text of anything: cyclic or bottomless values give a stand-in, never a throw. */
export function toJsonText(value: unknown): string {
  try {
    if (typeof value === 'bigint') return String(value);
    const text: unknown = JSON.stringify(value);
    return typeof text === 'string' ? text : String(value);
  } catch {
    return '…';
  }
}

/** Keeps text short enough for an error. */
export function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** A culprit as it appears in an error message. */
export function quote(value: unknown): string {
  return shorten(toJsonText(value));
}

/** `next`, with every branch that equals the same branch of `previous` replaced by it. */
export function reuse<T>(previous: unknown, next: T): T {
  const comparable = isList(next) ? isList(previous) : isRecord(next) && isRecord(previous);
  if (previous === next || !comparable) return next;
  const before = previous as Record<string, unknown>;
  const entries = Object.entries(next as Record<string, unknown>).map(
    ([key, item]) => [key, reuse(own(before, key), item)] as const,
  );
  const same =
    entries.length === Object.keys(before).length &&
    entries.every(([key, item]) => Object.hasOwn(before, key) && item === before[key]);
  if (same) return previous as T;
  return (isList(next) ? entries.map(([, item]) => item) : Object.fromEntries(entries)) as T;
}

export function jsonEquals(left: unknown, right: unknown): boolean {
  return reuse(left, right) === left;
}

/** A list, or the items of an object keyed by index text, in numeric order. */
export function indexedItems(value: unknown): readonly unknown[] | undefined {
  if (isList(value)) return value;
  if (!isPlainRecord(value)) return undefined;
  const keys = Object.keys(value);
  return keys.every((key) => /^\d+$/.test(key)) ? keys.sort((a, b) => +a - +b).map((key) => value[key]) : undefined;
}
