// Makes rows fit to cross a port, which drops the getters of a class and refuses functions.
import { isList, isRecord } from '@filterform/core/internal';
import type { Resource, Row } from 'filterform';
import { member } from '../values/cell';

function isClonedWhole(value: unknown): boolean {
  return value instanceof Date || value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
}

/** Plain copies of rows that have every field and relationship of `resource` as a member of their own. */
export function cloneableRows(resource: Resource, rows: readonly unknown[]): unknown[] {
  const copies = new Map<unknown, object>();
  // Rows may lead on to each other without end, so they wait here rather than on the stack.
  const unfilled: [original: object, copy: object, Resource | undefined][] = [];
  const copyOf = (value: unknown, owner?: Resource): unknown => {
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || value === null || isClonedWhole(value)) return value;
    const isValueObject = !owner && isRecord(value) && typeof value.toJSON === 'function';
    if (isValueObject) return (value as { toJSON: () => unknown }).toJSON();
    const copy = copies.get(value) ?? (isList(value) ? [] : {});
    if (!copies.has(value)) unfilled.push([value, copy, owner]);
    copies.set(value, copy);
    return copy;
  };
  const result = rows.map((row) => copyOf(row, resource));
  for (const [original, copy, owner] of unfilled) {
    const declared = owner && !isList(original) ? [...owner.fields.keys(), ...owner.relationships.keys()] : [];
    for (const name of new Set([...Object.keys(original), ...declared])) {
      const inner = isList(original) ? owner : owner?.relationships.get(name)?.destination;
      const value = copyOf(member(name)(original as Row), inner);
      if (value !== undefined) Object.defineProperty(copy, name, { value, enumerable: true });
    }
  }
  return result;
}
