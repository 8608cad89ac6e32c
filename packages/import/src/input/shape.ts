import { isList, isRecord } from '@filterform/core/internal';

// Documents come from outside, so every member is read as "this shape, or else nothing".

export type RawObject = Readonly<Record<string, unknown>>;

export const asRecord = (value: unknown): RawObject => (isRecord(value) ? value : {});
export const asList = (value: unknown): readonly unknown[] => (isList(value) ? value : []);
export const asTexts = (value: unknown): string[] => asList(value).filter((item) => typeof item === 'string');
export const asNumber = (value: unknown): number | undefined =>
  Number.isFinite(value) ? (value as number) : undefined;

export function asText(value: unknown): string | undefined {
  return (typeof value === 'string' && value.replace(/\r\n?/g, '\n').trim()) || undefined;
}

/** Follows own keys into nested objects. */
export function dig(value: unknown, ...keys: readonly string[]): unknown {
  return keys.reduce(
    (inner, key) =>
      typeof inner === 'object' && inner && Object.hasOwn(inner, key) ? (inner as RawObject)[key] : undefined,
    value,
  );
}
