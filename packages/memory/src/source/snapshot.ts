// Tells whether a new list of rows holds anything new.
import { isList, isRecord } from '@filterform/core/internal';
import type { Field, Relationship, Resource, Row } from 'filterform';
import { cellCast, cellOf, jsonbText, member } from '../values/cell';

/** A getter that throws is reported by the query that needs its value. */
function readQuietly(read: (row: Row) => unknown, row: Row): unknown {
  try {
    return read(row);
  } catch {
    return undefined;
  }
}

function columnOf(field: Field, rows: readonly Row[]): unknown[] {
  const [cell, cast] = [cellOf(field), cellCast(field)];
  const read = (row: Row): unknown => {
    const raw = cell(row);
    if (typeof raw !== 'object' || raw === null) return typeof raw === 'function' ? null : raw;
    return raw instanceof Date ? raw.getTime() : jsonbText(cast(raw));
  };
  return rows.map((row) => readQuietly(read, row));
}

/** Gives each related record a number, since many rows may share it, and it may lead back to them. */
function linksOf({ name }: Relationship, rows: readonly Row[], numbers: Map<Row, number>, fresh: Row[]): unknown[] {
  const read = member(name);
  const numberOf = (related: unknown): unknown => {
    if (!isRecord(related)) return related === undefined ? 'absent' : null;
    if (!numbers.has(related)) {
      numbers.set(related, numbers.size);
      fresh.push(related);
    }
    return numbers.get(related);
  };
  return rows.map((row) => {
    const related = readQuietly(read, row);
    return isList(related) ? related.map(numberOf).join() : numberOf(related);
  });
}

/** What a query can read in some rows, as lists of primitives. It shares nothing with the rows. */
export type Snapshot = readonly (readonly unknown[])[];

export function snapshotOf(resource: Resource, rows: readonly unknown[]): Snapshot {
  const lists: unknown[][] = [];
  const numbered = new Map<Resource, Map<Row, number>>();
  const queue: [Resource, readonly Row[]][] = [[resource, rows.filter(isRecord)]];
  for (const [owner, records] of queue) {
    for (const field of owner.fields.values()) lists.push(columnOf(field, records));
    for (const relationship of owner.relationships.values()) {
      const { destination } = relationship;
      const [numbers, fresh] = [numbered.get(destination) ?? new Map<Row, number>(), new Array<Row>()];
      numbered.set(destination, numbers);
      lists.push(linksOf(relationship, records, numbers, fresh));
      if (fresh.length) queue.push([destination, fresh]);
    }
  }
  return lists;
}

export function hasSameItems(left: readonly unknown[], right: readonly unknown[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (!Object.is(left[index], right[index])) return false;
  return true;
}

export function isSameSnapshot(left: Snapshot, right: Snapshot): boolean {
  return (
    left === right || (left.length === right.length && left.every((list, at) => hasSameItems(list, right[at] ?? [])))
  );
}
