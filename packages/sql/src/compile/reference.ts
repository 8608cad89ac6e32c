// Reading a field: a column, or a value inside its JSON.
import { fail, isScalar, isScalarList } from '@filterform/core/internal';
import {
  hasSeveralTags,
  memberGuards,
  memberTests,
  toStoredField,
  type Executable,
  type Literal,
  type Ref,
} from 'filterform/backend';
import { logic, parameter, raw, sql, type Sql } from '../fragment';
import { converted } from './column-types';
import { columnOf, rowAt, type TableRow } from './rows';
import { fromColumn, fromJson, fromText } from './types';

/** Errors reach users, and a public calculation may be built on a private field. */
export function shownName(part: { readonly name: string; readonly public: boolean }): string {
  return part.public ? `"${part.name}"` : 'Part of this query';
}

function column(ref: Ref, row: TableRow): Sql {
  if (ref.field.kind !== 'attribute') {
    fail(
      'unsupported',
      `${shownName(ref.field)} cannot be computed in SQL. Give it an expression, or use another field.`,
    );
  }
  return converted(columnOf(rowAt(row, ref.path), ref.field.name), ref.field);
}

export function isJsonList({ field }: Ref): boolean {
  return !!field.items && (field.definition.columnType === 'json' || field.definition.columnType === 'jsonb');
}

/** The column as the table has it, when the node is nothing more than that. An index can be used on this. */
export function bareColumn(node: Executable, row: TableRow): Sql | undefined {
  return node.kind === 'ref' && !node.steps.length && !isJsonList(node) ? column(node, row) : undefined;
}

/** The JSON at these keys, or its text, spelled as an expression index on it would be. */
export function storedAt(ref: Ref, row: TableRow, keys: readonly (string | number)[], asText = false): Sql {
  const whole = column(ref, row);
  return keys.reduce(
    (json, key, index) => {
      const isLast = index === keys.length - 1;
      const name = parameter(String(key), 'text');
      // Digits may be an array's index or an object's key, and only a path reads both.
      if (/^\d+$/.test(String(key))) return sql`(${json} ${raw(asText && isLast ? '#>>' : '#>')} array[${name}])`;
      return sql`(${json} ${raw(asText && isLast ? '->>' : '->')} ${name})`;
    },
    ref.field.items ? sql`to_jsonb(${whole})` : sql`${whole}::jsonb`,
  );
}

/** Whether a union is one of these members. Nil when the union is nil. */
export function isMember(union: Ref, names: readonly string[], row: TableRow): Sql {
  const tests = memberTests(union, names).map(
    ([keys, tags]) => sql`(${storedAt(union, row, keys, true)} = any(${parameter(tags, 'text[]')}))`,
  );
  const test = logic('or', tests);
  // Where members differ in their tag's key, or a union is inside another, the key alone does not tell.
  if (!names.length || !(hasSeveralTags(union.type) || union.steps.some(({ member }) => member))) return test;
  return sql`(case when ${referenceOf(union, row)} is not null then ${test} is true end)`;
}

/** The name of a union's member. */
export function memberName(union: Ref, row: TableRow): Sql {
  return [...(union.type.members?.keys() ?? [])].reduceRight(
    (rest, name) => sql`(case when ${isMember(union, [name], row)} then ${parameter(name, 'text')} else ${rest} end)`,
    sql`null`,
  );
}

export function referenceOf(ref: Ref, row: TableRow): Sql {
  const { type, steps } = ref;
  if (!steps.length)
    return isJsonList(ref) && isScalarList(type)
      ? fromJson(storedAt(ref, row, []), type)
      : fromColumn(column(ref, row), type);
  const { keys } = toStoredField(ref);
  const value = isScalar(type)
    ? fromText(storedAt(ref, row, keys, true), type)
    : fromJson(storedAt(ref, row, keys), type);
  // Another member may keep text under the same key, which must not be cast.
  const guards = memberGuards(ref).flatMap(({ args: [union, names] }) =>
    memberTests(union as Ref, (names as Literal).value as string[]).map(
      ([at, [tag]]) => sql`${storedAt(ref, row, at, true)} = ${parameter(tag, 'text')}`,
    ),
  );
  return guards.length ? sql`(case when ${logic('and', guards)} then ${value} end)` : value;
}
