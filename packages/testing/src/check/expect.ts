// The few assertions that the checks need, so that they depend on no test runner.
import type { Json, ValueType } from 'filterform';
import { compare } from '../naive/values';

function sortKeys(_: string, value: unknown): unknown {
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isRecord ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

export function expectEqual(what: string, got: unknown, right: unknown): void {
  const [gotText, rightText] = [got, right].map((value) => JSON.stringify(value, sortKeys));
  if (gotText !== rightText)
    throw new Error(`${what}: got ${gotText ?? 'nothing'}, but expected ${rightText ?? 'nothing'}.`);
}

export function isSame(type: ValueType, left: Json, right: Json): boolean {
  return left === null || right === null ? left === right : compare(type, left, right) === 0;
}
