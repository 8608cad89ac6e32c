import { fail, isList, isRecord } from '@filterform/core/internal';

// Reads the parts of JSON that nothing has checked yet.

export type RawObject = Readonly<Record<string, unknown>>;

export function failShape(what: string): never {
  return fail('source_failed', `The server’s reply has no ${what}. Check the source’s "url" and options.`);
}

export function recordsOf(value: unknown, what: string): readonly RawObject[] {
  return isList(value) && value.every(isRecord) ? value : failShape(what);
}

export function asRecord(value: unknown): RawObject {
  return isRecord(value) ? value : {};
}

export function asCount(value: unknown): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value : undefined;
}
