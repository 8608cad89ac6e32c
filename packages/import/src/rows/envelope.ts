// Finds the lists of rows inside whatever a server or a tool has wrapped them in.

import { isList } from '@filterform/core/internal';
import { dig, type RawObject } from '../input/shape';
import { isPlain } from './infer-type';

/** Keys that hold a page's records without naming them. */
export const ENVELOPE_KEYS: ReadonlySet<string> = new Set(
  'data items results records rows nodes edges content value list hits docs'.split(' '),
);
const MAX_DEPTH = 4;

export const holdsRows = (value: unknown): value is unknown[] => isList(value) && value.some(isPlain);

/** A GraphQL connection has each record under `node`. */
const withoutEdges = (key: string, rows: unknown[]): unknown[] =>
  key === 'edges' && rows.every((edge) => isPlain(dig(edge, 'node'))) ? rows.map((edge) => dig(edge, 'node')) : rows;

function listsInside(envelope: RawObject, owner: string, depth: number): [string, unknown][] {
  return Object.entries(envelope).flatMap(([key, value]): [string, unknown][] => {
    const name = ENVELOPE_KEYS.has(key) ? owner : key;
    if (holdsRows(value)) return [[name, withoutEdges(key, value)]];
    return isPlain(value) && depth < MAX_DEPTH ? listsInside(value, name, depth + 1) : [];
  });
}

/** The members of an object by name, if any of them is a list of rows. Otherwise the lists that lie deeper. */
export function tablesIn(document: RawObject): [string, unknown][] {
  // A GraphQL reply may have errors beside its data.
  const members = Object.entries(document).filter(([key]) => key !== 'errors' || !isPlain(document.data));
  if (members.some(([, value]) => holdsRows(value))) return members;
  const deeper = listsInside(Object.fromEntries(members), 'row', 0);
  return deeper.length ? [...new Map(deeper)] : members;
}
