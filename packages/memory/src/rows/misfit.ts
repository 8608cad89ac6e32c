// Reads cells strictly: a value that is not of its field's type is an error that names its row.
import { compact, describeType, quote } from '@filterform/core/internal';
import {
  FilterFailure,
  type ErrorCode,
  type Field,
  type Json,
  type Resource,
  type Row,
  type ValueType,
} from 'filterform';
import { cellCast, cellOf } from '../values/cell';

export function failAt(id: string | undefined, code: ErrorCode, message: string, cause?: unknown): never {
  throw new FilterFailure([compact({ code, message, id })], cause === undefined ? undefined : { cause });
}

/** Which field is being read, and for which condition. */
export interface Reading {
  readonly owner: Resource;
  readonly field: Field;
  readonly id?: string;
  /** The lists in which the app gave its rows. */
  readonly lists: readonly (readonly unknown[])[];
}

/** The key of a row that a base filter may hide stays out of messages. */
function keyInMessage({ owner }: Reading, row: Row): string {
  const parts = owner.primaryKey.flatMap((name) => {
    const field = owner.fields.get(name);
    const value = field?.public ? cellOf(field)(row) : undefined;
    const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
    return isPlain ? [`${name} ${typeof value === 'string' ? quote(value) : value}`] : [];
  });
  return owner.definition.baseFilter === undefined ? parts.join(', ') : '';
}

function rowInMessage(reading: Reading, row: Row): string {
  const index = reading.lists.map((list) => list.indexOf(row)).find((found) => found >= 0);
  const marks = [keyInMessage(reading, row), index === undefined ? '' : `at index ${index}`].filter(Boolean);
  return `A row of "${reading.owner.name}"${marks.length ? ` (${marks.join(', ')})` : ''}`;
}

export function failMisfit(reading: Reading, type: ValueType, raw: unknown, row: Row): never {
  // The message reaches users, and the row may be hidden from them, so the value goes only into the cause.
  const { field, id } = reading;
  const place = field.public ? `"${field.name}"` : 'a field';
  const fault = `has a value in ${place} that is not ${describeType(type)}`;
  return failAt(id, 'source_failed', `${rowInMessage(reading, row)} ${fault}. Correct the data or the schema.`, raw);
}

/** Casts what `row` holds for the field, or a part of it, and fails when that is not of the `type`. */
export function strictCast(reading: Reading, type: ValueType): (raw: unknown, row: Row) => Json {
  const cast = cellCast(type);
  return (raw, row) => {
    const value = cast(raw);
    return value === undefined ? failMisfit(reading, type, raw, row) : value;
  };
}
