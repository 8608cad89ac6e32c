import type { Executable } from '@filterform/core/expression/executable';
import type { Literal } from '@filterform/core/expression/node';
import { own, type Json } from '@filterform/core/json';
import { escapeLike } from '@filterform/core/operators/derived';
import { fail } from '@filterform/core/result';
import type { CustomOperator } from '@filterform/core/schema/definition';
import { isNumeric } from '@filterform/core/values/families';
import { parameter, raw, sql, Sql } from '../fragment';
import { assertOrdered, comparable, isCitext, sortValue } from './order';
import { bareColumn, isJsonList, isMember, storedAt } from './reference';
import type { Row } from './rows';
import { ignoresCase, literal, untyped } from './types';
import { valueOf, type Call } from './value';

const COMPARISONS: Readonly<Record<string, string>> = {
  eq: '=',
  not_eq: '<>',
  less_than: '<',
  greater_than: '>',
  less_than_or_equal: '<=',
  greater_than_or_equal: '>=',
  is_distinct_from: 'is distinct from',
  is_not_distinct_from: 'is not distinct from',
};

const isKnown = (node: Executable): node is Literal => node.kind === 'literal' && node.value !== null;

/** Whether a `real` that is given this number shows the same digits. */
function isReal(value: number): boolean {
  const stored = Math.fround(value);
  const roundings = Array.from({ length: 9 }, (_, index) => +stored.toPrecision(index + 1));
  return roundings.find((rounding) => Math.fround(rounding) === stored) === value;
}

/** Whether the subject's column can read the value, and compares it as the field does. */
function fitsColumn({ type, value }: Literal, subject: Executable): boolean {
  const { type: name } = type.items ?? type;
  const values = [value].flat();
  if (name !== (subject.type.items ?? subject.type).type || name === 'ci_string' || name === 'map') return false;
  const declared = subject.kind === 'ref' ? subject.field.definition.columnType : undefined;
  const isNarrow = /^(real|float4|smallint|int2)\b/.test(declared ?? '');
  const all = (fits: (item: number) => boolean): boolean => values.every((item) => !item || fits(Number(item)));
  if (name === 'float') return all((item) => Math.abs(Math.log10(Math.abs(item))) < 37 && (!isNarrow || isReal(item)));
  if (subject.type.items) return name !== 'integer' || all((item) => Math.abs(item) < 2 ** (isNarrow ? 15 : 31));
  // These have typed parameters that already leave the column bare.
  return !/^(string|integer|decimal|boolean)$/.test(name);
}

/** Both sides of a comparison. A column that meets a plain value stays bare, so that its index can be used. */
function sides(subject: Executable, value: Executable, row: Row): [Sql, Sql] {
  const column = isKnown(value) && bareColumn(subject, row);
  if (column && fitsColumn(value, subject)) return [column, untyped(value.value, value.type)];
  if (column && isCitext(subject))
    return [sql`${column}::citext`, sql`${valueOf(value, row)}::citext${raw(value.type.items ? '[]' : '')}`];
  const both = [subject, value];
  const types = both.map(({ type }) => type.items ?? type);
  // Unlike single numbers, lists of two number types cannot be compared.
  const common =
    subject.type.items && types.every(isNumeric) && (types.some(({ type }) => type === 'float') ? 'float8' : 'numeric');
  return both.map((node) => {
    const side = comparable(valueOf(node, row), node.type, ignoresCase(...types));
    return common ? sql`${side}::${raw(common)}${raw(node.type.items ? '[]' : '')}` : side;
  }) as [Sql, Sql];
}

/** Both sides of `<` or `>`, in the order that a sort gives them. */
export function orderedSides(subject: Executable, value: Executable, row: Row): [Sql, Sql] {
  assertOrdered(subject);
  return subject.type.type === 'enum' ? [sortValue(subject, row), valueOf(value, row)] : sides(subject, value, row);
}

function textTest(name: string, subject: Executable, value: Executable, row: Row): Sql {
  const like = raw(name === 'ilike' || ignoresCase(subject.type, value.type) ? 'ilike' : 'like');
  const before = name === 'contains' || name === 'string_ends_with' ? '%' : '';
  const after = name === 'contains' || name === 'string_starts_with' ? '%' : '';
  const pattern = name.endsWith('like')
    ? valueOf(value, row)
    : isKnown(value)
      ? parameter(before + escapeLike(value.value as string) + after, 'text')
      : sql`('${raw(before)}' || regexp_replace(${valueOf(value, row)}, E'[\\\\\\\\%_]', E'\\\\\\\\\\\\&', 'g') || '${raw(after)}')`;
  return sql`${valueOf(subject, row)} ${like} ${pattern}`;
}

function listTest(name: string, subject: Executable, value: Executable, row: Row): Sql {
  if (!isKnown(value)) {
    const [list, other] = sides(subject, value, row);
    return name === 'has' ? sql`${list} && nullif(array[${other}], '{NULL}')` : sql`${list} && ${other}`;
  }
  const wanted =
    name === 'has' ? { ...value, value: [value.value], type: { type: 'array', items: value.type } } : value;
  const isPlainText = /^(string|enum)$/.test(subject.type.items?.type ?? '') && !ignoresCase(value.type);
  if (subject.kind === 'ref' && !subject.steps.length && isJsonList(subject) && isPlainText) {
    const json = storedAt({ ...subject, field: { ...subject.field, items: undefined } }, row, []);
    const items = (wanted.value as Json[]).flatMap((item) => (item === null ? [] : JSON.stringify([item])));
    // The second half gives nil where there is no list. In a plain WHERE the planner drops it.
    return sql`${json} @> any(${parameter(items, 'text[]')}::jsonb[]) or (jsonb_typeof(${json}) is distinct from 'array' and null)`;
  }
  const [list, other] = sides(subject, wanted, row);
  return sql`${list} && ${other}`;
}

function customTest(name: string, custom: CustomOperator, subject: Executable, value: Executable, row: Row): Sql {
  if (!custom.sql) fail('unsupported', `"${name}" cannot run in SQL. Give the operator an "sql" function.`);
  if (!isKnown(value)) return sql`null::boolean`;
  const field = bareColumn(subject, row) ?? valueOf(subject, row);
  const test = custom.sql(field, value.value, (text, ...parts) =>
    sql(text, ...parts.map((part) => (part instanceof Sql ? part : parameter(part)))),
  );
  // Nil for a nil field, whatever the operator says, in a form that the planner reduces to the test alone.
  return sql`((${test}) and ${field} is not null) or (${field} is null and null)`;
}

/** A primitive or custom operator. */
export function conditionOf({ name, args }: Call, row: Row): Sql {
  const [subject, value] = args as [Executable, Executable];
  const custom = row.resource.operators.get(name)?.custom;
  if (custom) return customTest(name, custom, subject, value, row);
  const comparison = own(COMPARISONS, name);
  if (comparison) {
    const [left, right] = (name.includes('than') ? orderedSides : sides)(subject, value, row);
    return sql`${left} ${raw(comparison)} ${right}`;
  }
  switch (name) {
    case 'in': {
      const [left, right] = sides(subject, value, row);
      // Without COALESCE, ANY would read a subquery that gives one list as a list of rows.
      const isPlain = value.kind === 'literal' && !ignoresCase(subject.type, value.type);
      return sql`${left} = any(${isPlain ? right : sql`coalesce(${right})`})`;
    }
    case 'is_nil': {
      const isJson = /^(map|embedded|union)$/.test(subject.type.type);
      const tested = (!isJson && !subject.type.items && bareColumn(subject, row)) || valueOf(subject, row);
      if (!isKnown(value)) return literal(null, value.type);
      return sql`${tested} is ${raw(value.value ? 'null' : 'not null')}`;
    }
    case 'type_in':
      if (subject.kind !== 'ref')
        fail('unsupported', 'SQL cannot tell the member of a computed union. Use a stored one.');
      return isMember(subject, (value as Literal).value as string[], row);
    case 'has':
    case 'intersects':
      return listTest(name, subject, value, row);
    default:
      return textTest(name, subject, value, row);
  }
}
