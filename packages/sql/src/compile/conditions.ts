// The SQL of each operator. Every test is true, false or nil, as the operator is in memory.
import { arrayOf, fail, isScalar } from '@filterform/core/internal';
import type { CustomOperator, Json } from 'filterform';
import {
  escapeLike,
  type Executable,
  type ExecutableCall,
  type Literal,
  type PrimitiveOperatorName,
  type Ref,
} from 'filterform/backend';
import { parameter, raw, sql, Sql } from '../fragment';
import { isKnown, orderedSides, sides } from './operands';
import { bareColumn, isJsonList, isMember, storedAt } from './reference';
import type { TableRow } from './rows';
import { ignoresCase, literal, searchable } from './types';
import { valueOf } from './value';

type WriteTest = (subject: Executable, value: Executable, row: TableRow) => Sql;

/** What stands before and after a literal piece of text in its pattern. */
type Wildcards = readonly [before: string, after: string];

function patternOf(value: Executable, [before, after]: Wildcards, row: TableRow): Sql {
  if (isKnown(value)) return parameter(before + escapeLike(value.value as string) + after, 'text');
  // Puts a backslash before each backslash, % and _.
  const escaped = sql`regexp_replace(${searchable(valueOf(value, row))}, E'[\\\\\\\\%_]', E'\\\\\\\\\\\\&', 'g')`;
  return sql`('${raw(before)}' || ${escaped} || '${raw(after)}')`;
}

/** Without `wildcards`, the value is a pattern already. */
function textTest(operator: 'like' | 'ilike', wildcards?: Wildcards): WriteTest {
  return (subject, value, row) => {
    const like = raw(ignoresCase(subject.type, value.type) ? 'ilike' : operator);
    const pattern = wildcards ? patternOf(value, wildcards, row) : valueOf(value, row);
    return sql`${valueOf(subject, row)} ${like} ${searchable(pattern)}`;
  };
}

function comparison(symbol: string, sidesOf: typeof sides): WriteTest {
  return (subject, value, row) => {
    const [left, right] = sidesOf(subject, value, row);
    return sql`${left} ${raw(symbol)} ${right}`;
  };
}

function inList(subject: Executable, value: Executable, row: TableRow): Sql {
  const [left, right] = sides(subject, value, row);
  // Without COALESCE, ANY would read a subquery that gives one list as a list of rows.
  const isPlain = value.kind === 'literal' && !ignoresCase(subject.type, value.type);
  return sql`${left} = any(${isPlain ? right : sql`coalesce(${right})`})`;
}

function isNil(subject: Executable, value: Executable, row: TableRow): Sql {
  // JSON has a null of its own, which is nil too, so only a scalar's column can be tested as it is.
  const tested = (isScalar(subject.type) && bareColumn(subject, row)) || valueOf(subject, row);
  if (!isKnown(value)) return literal(null, value.type);
  return sql`${tested} is ${raw(value.value ? 'null' : 'not null')}`;
}

function isOfType(subject: Executable, value: Executable, row: TableRow): Sql {
  if (subject.kind !== 'ref') fail('unsupported', 'SQL cannot tell the member of a computed union. Use a stored one.');
  return isMember(subject, (value as Literal).value as string[], row);
}

/** Containment, which a GIN index on the JSON column can answer. */
function jsonListIntersects(subject: Ref, wanted: readonly Json[], row: TableRow): Sql {
  const json = storedAt({ ...subject, field: { ...subject.field, items: undefined } }, row, []);
  const items = wanted.filter((item) => item !== null).map((item) => JSON.stringify([item]));
  // The planner drops this from a plain WHERE, where nil and false are alike.
  const nilWithoutList = sql`jsonb_typeof(${json}) is distinct from 'array' and null`;
  return sql`${json} @> any(${parameter(items, 'text[]')}::jsonb[]) or (${nilWithoutList})`;
}

function intersects(subject: Executable, value: Executable, row: TableRow): Sql {
  const itemType = subject.type.items?.type;
  const isPlainText = (itemType === 'string' || itemType === 'enum') && !ignoresCase(value.type);
  if (isKnown(value) && subject.kind === 'ref' && !subject.steps.length && isJsonList(subject) && isPlainText)
    return jsonListIntersects(subject, value.value as Json[], row);
  const [list, other] = sides(subject, value, row);
  return sql`${list} && ${other}`;
}

function has(subject: Executable, value: Executable, row: TableRow): Sql {
  if (isKnown(value)) return intersects(subject, { ...value, value: [value.value], type: arrayOf(value.type) }, row);
  const [list, item] = sides(subject, value, row);
  return sql`${list} && nullif(array[${item}], '{NULL}')`;
}

function customTest(name: string, custom: CustomOperator, subject: Executable, value: Executable, row: TableRow): Sql {
  if (!custom.sql)
    fail('unsupported', `"${name}" cannot run in SQL. Give the operator an "sql" function.`, { culprit: name });
  if (!isKnown(value)) return sql`null::boolean`;
  const field = bareColumn(subject, row) ?? valueOf(subject, row);
  const test = custom.sql(field, value.value, (text, ...parts) =>
    sql(text, ...parts.map((part) => (part instanceof Sql ? part : parameter(part)))),
  );
  // Nil for a nil field, whatever the operator says, in a form that the planner reduces to the test alone.
  return sql`((${test}) and ${field} is not null) or (${field} is null and null)`;
}

function primitiveTest(name: PrimitiveOperatorName | 'type_in'): WriteTest {
  switch (name) {
    case 'eq':
      return comparison('=', sides);
    case 'not_eq':
      return comparison('<>', sides);
    case 'is_distinct_from':
      return comparison('is distinct from', sides);
    case 'is_not_distinct_from':
      return comparison('is not distinct from', sides);
    case 'less_than':
      return comparison('<', orderedSides);
    case 'less_than_or_equal':
      return comparison('<=', orderedSides);
    case 'greater_than':
      return comparison('>', orderedSides);
    case 'greater_than_or_equal':
      return comparison('>=', orderedSides);
    case 'contains':
      return textTest('like', ['%', '%']);
    case 'string_starts_with':
      return textTest('like', ['', '%']);
    case 'string_ends_with':
      return textTest('like', ['%', '']);
    case 'like':
    case 'ilike':
      return textTest(name);
    case 'in':
      return inList;
    case 'is_nil':
      return isNil;
    case 'type_in':
      return isOfType;
    case 'has':
      return has;
    case 'intersects':
      return intersects;
  }
}

/** A primitive or custom operator. */
export function conditionOf({ name, args }: ExecutableCall, row: TableRow): Sql {
  const [subject, value] = args as [Executable, Executable];
  const custom = row.resource.operators.get(name)?.custom;
  if (custom) return customTest(name, custom, subject, value, row);
  // Derived operators have been rewritten by now.
  return primitiveTest(name as PrimitiveOperatorName | 'type_in')(subject, value, row);
}
