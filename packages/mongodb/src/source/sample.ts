// Learns a collection's layout from its first documents, and the driver's classes from the values that come back.
import type { Context, Relationship, Resource, Row } from 'filterform';
import { sampleKey, unseenLayout, type Layout, type StoredKind } from '../filter/layout';
import type { BsonClasses } from '../filter/operands';
import { aggregate, type MongoCollection } from './collection';
import { attributesOf, bsonTypeOf, isDocument, topKeysOf } from './documents';

const SAMPLE_SIZE = 100;
const DAY_MS = 86_400_000;

const KINDS: Readonly<Record<string, StoredKind>> = {
  string: 'string',
  boolean: 'bool',
  ObjectId: 'objectId',
  Decimal128: 'decimal',
  Binary: 'binData',
};

function kindOf(value: NonNullable<unknown>): StoredKind {
  if (isDocument(value)) return 'object';
  const time = (value as Partial<Date>).getTime?.();
  if (time !== undefined) return time % DAY_MS ? 'instant' : 'date';
  return KINDS[typeof value === 'object' ? (bsonTypeOf(value) ?? '') : typeof value] ?? 'number';
}

/** Of binary values, only a UUID has this method. */
const isUuid = (value: object): boolean => 'toHexString' in value;

const classOf = (value: unknown): BsonClasses['UUID'] => (value as object).constructor as BsonClasses['UUID'];

function describe(root: Resource, documents: readonly Row[]): Layout {
  const sampled = new Map<string, Set<StoredKind>>();
  const wrapped = new Set<string>();
  const misshapen = new Set<Relationship>();
  let UUID: BsonClasses['UUID'];

  function note(resource: Resource, path: readonly string[], stored: unknown, isTop: boolean): void {
    const kinds = sampled.get(sampleKey(resource, path)) ?? new Set();
    sampled.set(sampleKey(resource, path), kinds);
    const relationship = path.length === 1 ? resource.relationships.get(path[0] as string) : undefined;
    const related = relationship?.destination;
    if (relationship && (relationship.many ? isDocument(stored) : Array.isArray(stored))) {
      if (isTop && !relationship.many) wrapped.add(relationship.name);
      else misshapen.add(relationship);
    }
    for (const value of [stored].flat()) {
      if (value === null || value === undefined) continue;
      kinds.add(kindOf(value));
      if (isDocument(value)) noteKeys(related ?? resource, related ? [] : path, value);
      else if (kindOf(value) === 'binData' && isUuid(value)) UUID = classOf(value);
    }
  }
  function noteKeys(resource: Resource, path: readonly string[], record: Row, isTop = false): void {
    for (const [key, value] of Object.entries(record)) note(resource, [...path, key], value, isTop);
  }

  for (const document of documents) noteKeys(root, [], document, true);
  const { object_id__: objectId, decimal__: decimal } = documents[0] as Row;
  const classes = { ObjectId: classOf(objectId), Decimal128: classOf(decimal), UUID };
  return { root, classes, sampled, wrapped, misshapen };
}

/** Undefined while the collection is empty. */
async function sampleLayout(
  collection: MongoCollection,
  resource: Resource,
  context: Context,
): Promise<Layout | undefined> {
  const keys = [...topKeysOf(unseenLayout(), resource, attributesOf(resource)), ...resource.relationships.keys()];
  const made = { object_id__: { $toObjectId: '0'.repeat(24) }, decimal__: { $toDecimal: '0' } };
  const $project = { ...Object.fromEntries(keys.map((key) => [key, 1])), ...made };
  const documents = await aggregate(collection, [{ $limit: SAMPLE_SIZE }, { $project }], context);
  return documents.length ? describe(resource, documents) : undefined;
}

/** Gives the way to the layout. The first one that is found is kept; a failure or an empty collection is not. */
export function layoutFinder(collection: MongoCollection, resource: Resource): (context: Context) => Promise<Layout> {
  let known: Layout | undefined;
  // The calls of one request share a sample. Other requests do not wait on it, as its signal may end it.
  const pending = new WeakMap<Context, Promise<Layout | undefined>>();
  return async (context) => {
    if (known) return known;
    const sampling = pending.get(context) ?? sampleLayout(collection, resource, context);
    pending.set(context, sampling);
    const found = await sampling;
    known ??= found;
    return found ?? unseenLayout();
  };
}
