// Turns a server's records into rows, with the schema's names and the values that every source gives.

import { isList, isRecord } from '@filterform/core/internal';
import type { Field, Json, Relationship, Row, ValueType } from 'filterform';
import { castValue, toStoredUnion } from 'filterform/backend';
import { innerParts, type RowSelection } from './selection';
import { recordsOf, type RawObject } from './shape';

/** How a transport lays out records and values. */
export interface ReplyLayout {
  /** Runs first on each record or embedded value, with all the parts that were asked of it. */
  readonly prepare?: (record: RawObject, parts: readonly (Field | Relationship)[]) => RawObject;
  /** A field's value in a record or an embedded value. */
  readonly get: (record: RawObject, field: Field) => unknown;
  readonly related: (record: RawObject, relationship: Relationship) => unknown;
  readonly member: (union: ValueType, value: unknown) => readonly [member: Field, value: unknown] | undefined;
  readonly scalar?: (type: ValueType, value: unknown) => unknown;
}

/** A value in the spelling that every source gives. One that does not fit the schema is passed on as it came. */
function readValue(layout: ReplyLayout, type: ValueType, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  const { items, attributes, members } = type;
  if (items) return isList(value) ? value.map((item) => readValue(layout, items, item)) : value;
  if (members) {
    const [member, inner] = layout.member(type, value) ?? [];
    if (!member) return value;
    return member.public ? toStoredUnion(type, member, readValue(layout, member, inner) as Json) : null;
  }
  if (attributes && isRecord(value)) {
    const parts = innerParts(attributes);
    return Object.fromEntries(readFields(layout, parts, layout.prepare?.(value, parts) ?? value));
  }
  const scalar = layout.scalar ? layout.scalar(type, value) : value;
  return castValue(type, scalar) ?? scalar;
}

function readFields(layout: ReplyLayout, fields: Iterable<Field>, record: RawObject): [string, unknown][] {
  return Array.from(fields, (field) => [field.name, readValue(layout, field, layout.get(record, field))]);
}

export function readRow(layout: ReplyLayout, selection: RowSelection, given: RawObject): Row {
  const record = layout.prepare?.(given, [...selection.fields.keys(), ...selection.related.keys()]) ?? given;
  const related = Array.from(selection.related, ([relationship, inner]): [string, unknown] => {
    const { name, many } = relationship;
    const value = layout.related(record, relationship);
    if (!many && value === null) return [name, null];
    const rows = recordsOf(many ? value : [value], `"${name}"`).map((item) => readRow(layout, inner, item));
    return [name, many ? rows : rows[0]];
  });
  return Object.fromEntries([...readFields(layout, selection.fields.keys(), record), ...related]);
}
