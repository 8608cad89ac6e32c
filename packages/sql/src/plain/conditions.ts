// Operators inside formulas and on computed values. Every test is true, false or nil, as the operator is in memory.
import { FLOAT, isList, isNumeric, isScalar, STRING } from '@filterform/core/internal';
import type { CustomOperator, Json, ValueType } from 'filterform';
import {
  readPattern,
  refuse,
  widestNumberType,
  type Comparison,
  type Executable,
  type ExecutableCall,
  type Literal,
  type TextTest,
} from 'filterform/backend';
import { assertStorable, parameter, raw, sql, Sql } from '../fragment';
import { valueOf } from './computed';
import type { Engine, Operand } from './engine';
import type { Row } from './rows';
import { memberName } from './stored';
import { comparable, compare, countItems, hasAny, junction, listEquals, oneOf, ordered, SIGNS } from './tests';

const NIL = raw('null');

const COMPARISONS = new Map<string, Comparison['operator']>([
  ['less_than', 'lt'],
  ['less_than_or_equal', 'lte'],
  ['greater_than', 'gt'],
  ['greater_than_or_equal', 'gte'],
]);

const PLACES = new Map<string, TextTest['at']>([
  ['contains', 'anywhere'],
  ['string_starts_with', 'start'],
  ['string_ends_with', 'end'],
]);

export function customTest(engine: Engine, name: string, custom: CustomOperator, operand: Operand, value: Json): Sql {
  if (!custom.sql) refuse(engine.name, `run the operator "${name}", which has no "sql" function`);
  assertStorable(value, engine.name);
  const field = operand.column ?? operand.sql;
  const bind = (part: unknown): Sql =>
    typeof part === 'string' ? engine.value(part, STRING) : parameter(typeof part === 'boolean' ? Number(part) : part);
  const test = custom.sql(field, value, (text, ...parts) =>
    sql(text, ...parts.map((part) => (part instanceof Sql ? part : bind(part)))),
  );
  // Nil for a nil field, whatever the operator says.
  return sql`(((${test}) and ${field} is not null) or (${field} is null and null))`;
}

/** The operand as it is compared with a value of another type: floats win, and so does ignoring case. */
function meeting(engine: Engine, operand: Operand, other: ValueType): Operand {
  const { type } = operand;
  if (type.items)
    return { ...operand, type: { ...type, items: meeting(engine, { ...operand, type: type.items }, other).type } };
  const { type: name } = other.items ?? other;
  if (name === 'ci_string') return { sql: operand.sql, type: { type: name } };
  if (!isNumeric(type) || name === type.type) return operand;
  if (name === 'float') return { sql: engine.widen(operand.sql, FLOAT), type: FLOAT };
  return { ...operand, type: widestNumberType(type, { type: name }) };
}

function isAmong(engine: Engine, subject: Operand, values: readonly Json[]): Sql {
  if (!values.length) return sql`(0)`;
  const test = oneOf(
    engine,
    subject,
    values.filter((value) => value !== null),
  );
  return values.includes(null) ? sql`(${test} or null)` : test;
}

function testKnown(engine: Engine, name: string, subject: Operand, value: Json): Sql {
  const ignoreCase = subject.type.type === 'ci_string' || name === 'ilike';
  const [operator, at] = [COMPARISONS.get(name), PLACES.get(name)];
  if (operator) return compare(engine, subject, { operator, value });
  if (at) return engine.matches(subject, { value: value as string, at, ignoreCase });
  if (name === 'like' || name === 'ilike') return engine.matches(subject, readPattern(value as string, ignoreCase));
  if (name === 'in') return isAmong(engine, subject, value as Json[]);
  if (name === 'has') return hasAny(engine, subject, [value]);
  if (name === 'intersects')
    return hasAny(
      engine,
      subject,
      (value as Json[]).filter((item) => item !== null),
    );
  if (isScalar(subject.type)) return oneOf(engine, subject, [value]);
  return subject.type.items && isList(value)
    ? listEquals(engine, subject, value)
    : refuse(engine.name, 'compare whole maps');
}

function containsText(engine: Engine, subject: Operand, part: Operand, at: TextTest['at']): Sql {
  const [text, sought] = [subject, part].map(({ sql: value, type }) =>
    engine.searchable(type.type === 'ci_string' ? sql`lower(${value})` : value),
  ) as [Sql, Sql];
  if (at !== 'end') return sql`(instr(${text}, ${sought}) ${raw(at === 'start' ? '= 1' : '> 0')})`;
  const ending = sql`substr(${text}, ${engine.textLength(text)} + 1 - ${engine.textLength(sought)})`;
  return sql`(${engine.exact(ending)} = ${engine.exact(sought)})`;
}

/** A test between two values that both come from the row. */
function testBetween(engine: Engine, name: string, subject: Operand, other: Operand): Sql {
  const ignoresCase = [subject, other].some(({ type }) => (type.items ?? type).type === 'ci_string');
  if (ignoresCase && !engine.lowersUnicode) refuse(engine.name, 'ignore case between two fields');
  const meet = (left: Operand, right: Operand): [Operand, Operand] => [
    meeting(engine, left, right.type),
    meeting(engine, right, left.type),
  ];
  const equal = (left: Operand, right: Operand): Sql => {
    const [a, b] = meet(left, right);
    return sql`(${comparable(engine, a)} = ${comparable(engine, b)})`;
  };
  const [left, right] = meet(subject, other);
  const [operator, at] = [COMPARISONS.get(name), PLACES.get(name)];
  if (operator) {
    const ranked = left.type.ordered ? { ...right, type: left.type } : right;
    return sql`(${ordered(engine, left)} ${raw(SIGNS[operator])} ${ordered(engine, ranked)})`;
  }
  if (at) return containsText(engine, left, right, at);
  if (name === 'eq' && isScalar(subject.type)) return equal(subject, other);
  if (name === 'has' && isScalar(other.type)) {
    const count = countItems(engine, subject, (item) => equal(item, other));
    return sql`(case when ${other.sql} is not null then ${count} > 0 end)`;
  }
  if (name === 'in' && isScalar(subject.type)) {
    const count = (answer: string): Sql =>
      countItems(engine, other, (item) => sql`${equal(subject, item)} ${raw(answer)}`);
    return sql`(case when ${count('= 1')} > 0 then 1 when ${count('is null')} = 0 then 0 end)`;
  }
  return refuse(engine.name, `run "${name}" between these two fields`);
}

function test(name: string, subject: Executable, other: Executable, row: Row): Sql {
  const { engine } = row.writer;
  if (name === 'in' && other.kind === 'call' && other.name === 'list')
    return junction(
      'or',
      other.args.map((item) => test('eq', subject, item, row)),
    );
  if (other.kind !== 'literal') return testBetween(engine, name, valueOf(subject, row), valueOf(other, row));
  if (other.value === null) return NIL;
  return testKnown(engine, name, meeting(engine, valueOf(subject, row), other.type), other.value);
}

/** A primitive or custom operator. */
export function conditionOf({ name, args }: ExecutableCall, row: Row): Sql {
  const { engine } = row.writer;
  const [subject, other] = args as [Executable, Executable];
  const { value = null } = other as Partial<Literal>;
  const custom = row.resource.operators.get(name)?.custom;
  if (custom)
    return other.kind === 'literal' && value !== null
      ? customTest(engine, name, custom, valueOf(subject, row), value)
      : NIL;
  const isNil = (node: Executable): Sql => {
    if (node.kind === 'literal') return raw(Number(node.value === null));
    return sql`(${valueOf(node, row).sql} is null)`;
  };
  switch (name) {
    case 'is_nil':
      if (other.kind !== 'literal' || value === null) return NIL;
      return value ? isNil(subject) : sql`(not ${isNil(subject)})`;
    case 'type_in':
      if (subject.kind !== 'ref') refuse(engine.name, 'tell the member of a computed union');
      return oneOf(engine, memberName(row, subject), value as Json[]);
    case 'not_eq':
      return sql`(not ${test('eq', subject, other, row)})`;
    case 'is_distinct_from':
    case 'is_not_distinct_from': {
      const isSame = sql`coalesce(${test('eq', subject, other, row)}, ${isNil(subject)} and ${isNil(other)})`;
      return name === 'is_distinct_from' ? sql`(not ${isSame})` : isSame;
    }
    default:
      return test(name, subject, other, row);
  }
}
