// Reading a field: a column, or a value inside its JSON.
import { isScalar, STRING } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import {
  memberGuards,
  memberTests,
  refuse,
  toStoredField,
  type Literal,
  type Ref,
  type StoredField,
} from 'filterform/backend';
import { shownName } from '../compile/reference';
import { joined, logic, raw, sql, type Sql } from '../fragment';
import type { Engine, Operand } from './engine';
import { formatOf } from './moments';
import { rowAt, type Row } from './rows';

/** The second number of `decimal(10,2)`. */
const SCALE = /\(\d+, ?(\d+)\)/;

function stepInto(engine: Engine, json: Sql, key: string | number): Sql {
  const quoted = JSON.stringify(String(key));
  // Engines, and their versions, disagree on escapes in a path.
  if (quoted.includes('\\')) refuse(engine.name, 'read a key that holds a quote, a backslash or a control character');
  const byName = engine.jsonAt(json, engine.value(`$.${quoted}`, STRING));
  if (!/^\d{1,9}$/.test(String(key))) return byName;
  // Digits may be a list's index or an object's key.
  const byIndex = engine.jsonAt(json, raw(`'$[${Number(key)}]'`));
  return sql`(case when ${engine.jsonType(json)} = 'array' then ${byIndex} else ${byName} end)`;
}

/** JSON's null is nil, and so is anything else in place of a list. */
export function fromJson(engine: Engine, json: Sql, type: ValueType): Operand {
  const kind = engine.jsonType(json);
  if (type.items) return { type, sql: sql`(case when ${kind} = 'array' then ${json} end)` };
  if (!isScalar(type)) return { type, sql: sql`(case when ${kind} <> 'null' then ${json} end)` };
  return { type, sql: type.storedAs ? engine.jsonText(json) : engine.fromUnwrapped(engine.unwrap(json), type) };
}

export function readStored(row: Row, { attribute, column: name, keys, type }: StoredField): Operand {
  const { engine } = row.writer;
  const column = row.column(name);
  if (keys.length || !isScalar(type)) {
    const json = keys.reduce((outer: Sql, key) => stepInto(engine, outer, key), column);
    return fromJson(engine, json, type);
  }
  const columnType = attribute.definition.columnType?.toLowerCase() ?? '';
  const format = formatOf({ type, columnType });
  const isCount = format && !format.separator;
  const value = isCount ? engine.fromUnixTime(column, format.places) : engine.fromColumn(column, type, columnType);
  const [, scale] = SCALE.exec(columnType) ?? [];
  return { sql: value, type, column, columnType, places: scale === undefined ? undefined : Number(scale) };
}

function isMember(row: Row, union: Ref, names: readonly string[]): Sql {
  const tests = memberTests(union, names).map(([keys, tags]) =>
    row.writer.engine.among(readStored(row, { ...toStoredField(union), keys, type: STRING }), tags),
  );
  return logic('or', tests);
}

/** Another member of a union may keep something under the same keys, where this one's value is nil. */
function ifHeld(row: Row, ref: Ref, operand: Operand): Operand {
  const guards = memberGuards(ref).map(({ args: [union, names] }) =>
    isMember(row, union as Ref, (names as Literal).value as string[]),
  );
  return guards.length
    ? { ...operand, sql: sql`(case when ${logic('and', guards)} then ${operand.sql} end)` }
    : operand;
}

export function readRef(start: Row, ref: Ref): Operand {
  if (ref.field.kind !== 'attribute')
    refuse(start.writer.engine.name, `compute ${shownName(ref.field)}, which has no expression`);
  const row = rowAt(start, ref.path);
  const operand = readStored(row, toStoredField(ref));
  // A subquery has no index to use, and would run once more for each mention.
  return ifHeld(row, ref, ref.path.length ? { ...operand, column: undefined } : operand);
}

/** The name of a union's member. */
export function memberName(start: Row, union: Ref): Operand {
  const row = rowAt(start, union.path);
  const cases = [...(union.type.members?.keys() ?? [])].map(
    (name) => sql`when ${isMember(row, union, [name])} then ${row.writer.engine.value(name, STRING)}`,
  );
  return ifHeld(row, union, { type: STRING, sql: sql`(case ${joined(cases, ' ')} end)` });
}

/** The item at an index of a list. */
export function itemAt(engine: Engine, list: Operand, index: Sql): Operand {
  const path = engine.concat([sql`'$['`, index, sql`']'`]);
  return fromJson(engine, engine.jsonAt(list.sql, path), list.type.items ?? STRING);
}
