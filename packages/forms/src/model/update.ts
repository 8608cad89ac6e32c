// Decides which of the submitted values an update sends.

import { isList, isRecord, jsonEquals, own } from '@filterform/core/internal';
import type { Json, JsonObject } from 'filterform';
import type { Parts, RelatedShape } from './shape';
import { recordOf } from './values';

/** One value as it is submitted now, as the untouched form would submit it, and as the caller's data has it. */
interface Versions<T = Json> {
  readonly now: T;
  readonly before: unknown;
  readonly stored: unknown;
}

function relatedUpdate({ relationship, parts }: RelatedShape, { now, before, stored }: Versions): Json {
  const { primaryKey } = relationship.destination;
  if (!isRecord(now) || !primaryKey.length || primaryKey.some((name) => !(name in now))) return now;
  const keyOf = (record: unknown): string[] => primaryKey.map((name) => String(recordOf(record)[name]));
  const among = (records: unknown): unknown => [records].flat().find((each) => jsonEquals(keyOf(each), keyOf(now)));
  const loaded = among(stored);
  return loaded ? toUpdate(parts, { now, before: among(before), stored: loaded }) : now;
}

/** A form shows what was not loaded as empty. Untouched, that must not overwrite what is stored. */
export function toUpdate(parts: Parts, record: Versions<JsonObject>): JsonObject {
  const entries = Object.entries(record.now).flatMap(([name, now]): [string, Json][] => {
    const [before, stored] = [own(recordOf(record.before), name), own(recordOf(record.stored), name)];
    const part = parts.get(name);
    const item = part?.kind === 'list' ? part.item : part;
    const isUntouched = jsonEquals(before, now);
    const relationship = part?.kind === 'related' ? part.relationship : undefined;
    // A `belongs_to` counts as loaded when its foreign key was.
    const isKeyed =
      now !== null && relationship?.type === 'belongs_to' && relationship.sourceAttribute in recordOf(record.stored);
    if (isUntouched && stored === undefined && !isKeyed) return [];
    if (item?.kind !== 'related') return [[name, now]];
    const update = (each: Json): Json => relatedUpdate(item, { now: each, before, stored });
    return [[name, isList(now) ? (now as Json[]).map(update) : update(now)]];
  });
  return Object.fromEntries(entries);
}
