import type { Json, ValueType } from 'filterform';
import { castValue, redact, type Redaction } from 'filterform/backend';
import { joined, raw, sql, type Sql } from '../fragment';

// Every reply is one JSON text, so that no driver's own reading of dates, numbers or arrays comes into it.

/** Integers and decimals go as text, to keep their digits. */
export function encode(value: Sql, type: ValueType): Sql {
  const { type: name } = type.items ?? type;
  if (name !== 'integer' && name !== 'decimal') return sql`to_json(${value})`;
  return sql`to_json(${value}::${raw(type.items ? 'text[]' : 'text')})`;
}

export function jsonList(items: readonly Sql[]): Sql {
  return sql`to_json(array[${joined(items)}]::json[])`;
}

/** The list of what a SELECT of one JSON column gives, in its order. */
export function jsonRows(select: Sql): Sql {
  return sql`to_json(array(${select}))`;
}

function parsed(text: unknown): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}

const FROM_DATABASE: Redaction = {
  // A custom type is selected as text, so a number or an object of one has to be parsed first.
  spell: (type, value) => castValue(type, value) ?? (type.custom && castValue(type, parsed(value))) ?? value,
  keepsUndeclared: false,
};

/** A stored value in its one JSON spelling, without its private parts. A scalar that does not fit stays as stored. */
export function decode(type: ValueType, value: Json): Json {
  return redact(type, value, FROM_DATABASE) as Json;
}
