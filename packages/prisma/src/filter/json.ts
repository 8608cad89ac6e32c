// Tests of a Json field, or of a value inside one. Prisma compares these by their JSON type, so "10" is not 10.
import type { Json } from 'filterform';
import type { PatternTest, StoredField, TextTest } from 'filterform/backend';
import type { Mapping } from '../mapping/mapping';
import { refuseOn, type FieldTests } from './field-tests';
import { exactly, negatedUnless, type Part, type Where } from './parts';
import { matchText, sendable } from './text';

/** `Prisma.AnyNull` as the client sends it, since the constant itself lives in the app's generated code. */
const ANY_NULL = { toJSON: () => ({ $type: 'Enum', value: 'AnyNull' }) };

const LIKES = { start: 'string_starts_with', end: 'string_ends_with', anywhere: 'string_contains' };

/** Types with one spelling in JSON. A decimal or a time has many, which Prisma would take for different values. */
const COMPARABLE = new Set(['string', 'ci_string', 'enum', 'uuid', 'date', 'integer', 'float', 'boolean']);

/** What else in JSON is read as this text: `10` for "10", and `true` for "true". */
function otherSpellings(text: string): Json[] {
  return [Number(text), true, false].filter(
    (value) => value !== null && JSON.stringify(value) === text && text !== 'null',
  );
}

export function jsonTests(mapping: Mapping, field: StoredField): FieldTests {
  const { attribute, keys, type } = field;
  const scalar = type.items ?? type;
  const path = keys.length ? { path: keys.map((key) => sendable(mapping, String(key))) } : {};
  const on = (filter: Where): Where => ({ [attribute.name]: { ...path, ...filter } });
  const isNil = on({ equals: ANY_NULL });
  const missing = (_: StoredField, isMissing: boolean): Part => exactly(negatedUnless(isMissing, isNil));
  if (mapping.provider !== 'postgresql' || !COMPARABLE.has(scalar.type)) return { missing };

  const answer = (test: Where, holds = true): Part => exactly({ AND: [{ NOT: isNil }, negatedUnless(holds, test)] });

  function operand(value: Json): Json {
    if (typeof value !== 'string') return value;
    if (scalar.type === 'integer') refuseOn(mapping, 'compare so large a number inside', field);
    return sendable(mapping, value);
  }

  function spellings(value: Json): Json[] {
    if (typeof value !== 'string' || (!type.storedAs && scalar.type !== 'enum')) return [operand(value)];
    if (type.storedAs && (value.startsWith('{') || value.startsWith('[')))
      refuseOn(mapping, 'compare a whole object or list inside', field);
    return [operand(value), ...otherSpellings(value)];
  }

  function text(_: StoredField, test: TextTest | PatternTest, holds: boolean): Part {
    const mode = test.ignoreCase ? { mode: 'insensitive' } : {};
    return answer(
      matchText(mapping, test, (at, pattern) => on({ [LIKES[at]]: pattern, ...mode })),
      holds,
    );
  }

  const oneOf: FieldTests['oneOf'] = (_, values, holds) =>
    answer({ OR: values.flatMap(spellings).map((value) => on({ equals: value })) }, holds);
  // Under an undeclared key there may be a number, which Prisma will not search or order as text.
  if (type.storedAs) return { missing, oneOf };
  return {
    missing,
    oneOf,
    text,
    pattern: text,
    compare: (_, { operator, value }) => answer(on({ [operator]: operand(value) })),
    hasAny: (_, values, holds) =>
      answer({ OR: values.flatMap(spellings).map((value) => on({ array_contains: [value] })) }, holds),
    equals: (_, list, holds) => answer(on({ equals: (list as readonly Json[]).map(operand) }), holds),
  };
}
