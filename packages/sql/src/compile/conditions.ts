import type { Executable } from '@filterform/core/expression/executable';
import type { Literal } from '@filterform/core/expression/node';
import { own, type Json } from '@filterform/core/json';
import { escapeLike } from '@filterform/core/operators/derived';
import { fail } from '@filterform/core/result';
import type { CustomOperator } from '@filterform/core/schema/definition';
import { parameter, raw, sql, Sql } from '../fragment';
import { isKnown, orderedSides, sides } from './operands';
import { bareColumn, isJsonList, isMember, storedAt } from './reference';
import type { Row } from './rows';
import { ignoresCase, literal, searchable } from './types';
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

/** What stands before and after the text in the pattern of each test that takes its text literally. */
const WILDCARDS: Readonly<Record<string, readonly [before: string, after: string]>> = {
  contains: ['%', '%'],
  string_starts_with: ['', '%'],
  string_ends_with: ['%', ''],
};

function patternOf(name: string, value: Executable, row: Row): Sql {
  const wildcards = own(WILDCARDS, name);
  if (!wildcards) return valueOf(value, row);
  const [before, after] = wildcards;
  if (isKnown(value)) return parameter(before + escapeLike(value.value as string) + after, 'text');
  // Puts a backslash before each backslash, % and _.
  const escaped = sql`regexp_replace(${searchable(valueOf(value, row))}, E'[\\\\\\\\%_]', E'\\\\\\\\\\\\&', 'g')`;
  return sql`('${raw(before)}' || ${escaped} || '${raw(after)}')`;
}

function textTest(name: string, subject: Executable, value: Executable, row: Row): Sql {
  const like = raw(name === 'ilike' || ignoresCase(subject.type, value.type) ? 'ilike' : 'like');
  const pattern = patternOf(name, value, row);
  return sql`${valueOf(subject, row)} ${like} ${searchable(pattern)}`;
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
