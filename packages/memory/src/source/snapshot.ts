// Tells whether a new list of rows holds anything new.
import { isList, isRecord } from '@filterform/core/internal';
import type { Resource, Row } from 'filterform';
import { cellCast, cellOf, jsonbText, member } from '../values/cell';

function readersOf({ fields }: Resource): ((row: Row) => unknown)[] {
  return [...fields.values()].map((field) => {
    const [read, cast] = [cellOf(field), cellCast(field)];
    return (row) => {
      try {
        const raw = read(row);
        if (typeof raw !== 'object' || raw === null) return typeof raw === 'function' ? null : raw;
        return raw instanceof Date ? raw.getTime() : jsonbText(cast(raw));
      } catch {
        // A getter that throws is reported by the query that needs its value.
        return undefined;
      }
    };
  });
}

function nestedRows(row: Row, name: string): readonly unknown[] {
  try {
    const related = member(name)(row);
    return isList(related) ? related : [related];
  } catch {
    return [];
  }
}

/** What a query can read in some rows, as one flat list of primitives. It shares nothing with the rows. */
export function snapshotOf(resource: Resource, rows: readonly unknown[]): unknown[] {
  const cells: unknown[] = [];
  const known = new Map<Resource, { readers: ReturnType<typeof readersOf>; places: Map<Row, number> }>();
  const queue: [Resource, readonly unknown[]][] = [[resource, rows]];
  for (const [owner, list] of queue) {
    const { readers, places } = known.get(owner) ?? { readers: readersOf(owner), places: new Map<Row, number>() };
    if (!known.has(owner)) known.set(owner, { readers, places });
    cells.push(list.length);
    for (const row of list) {
      // Related rows may be shared, or lead back here. One that was seen before is noted by its place.
      const place = isRecord(row) ? places.get(row) : -1;
      cells.push(place);
      if (!isRecord(row) || place !== undefined) continue;
      places.set(row, places.size);
      for (const read of readers) cells.push(read(row));
      for (const { name, destination } of owner.relationships.values())
        queue.push([destination, nestedRows(row, name)]);
    }
  }
  return cells;
}

export function hasSameItems(left: readonly unknown[], right: readonly unknown[]): boolean {
  return left === right || (left.length === right.length && left.every((item, index) => Object.is(item, right[index])));
}
