// A database of its own for each test file, and the sample's documents as a real collection would hold them.
import { randomUUID } from 'node:crypto';
import type { Resource, ValueType } from 'filterform';
import { Decimal128, Long, MongoClient, UUID, type CollectionOptions, type CreateCollectionOptions } from 'mongodb';
import { afterAll } from 'vitest';

export const SERVER_URL = process.env.TEST_MONGODB_URL ?? '';
if (!SERVER_URL) throw new Error('These tests need a server: npm run test:engines');

export const client = new MongoClient(SERVER_URL, { monitorCommands: true });
export const db = client.db(`filterform_${randomUUID().slice(0, 8)}`);
afterAll(async () => {
  await db.dropDatabase();
  await client.close();
});

export async function collectionOf(
  documents: readonly object[],
  options?: CreateCollectionOptions & CollectionOptions,
) {
  const collection = await db.createCollection<any>(randomUUID(), options);
  if (documents.length) await collection.insertMany(documents.map((document) => ({ ...document })));
  return collection;
}

/** `native` uses BSON's own types. `plain` keeps what JSON can, and leaves nils out. */
export type Storage = 'native' | 'plain';

function storedScalar({ type }: ValueType, value: any, storage: Storage): unknown {
  if (type === 'integer' && typeof value === 'string') return Long.fromString(value);
  if (type === 'decimal') return storage === 'plain' && value.length < 15 ? Number(value) : new Decimal128(value);
  if (storage === 'plain') return value;
  if (type === 'uuid') return new UUID(value);
  if (type === 'naive_datetime') return new Date(`${value}Z`);
  return type === 'date' || type === 'utc_datetime' ? new Date(value) : value;
}

function stored(type: ValueType | undefined, value: any, storage: Storage): unknown {
  if (value === null || !type) return value;
  if (type.items) return value.map((item: unknown) => stored(type.items, item, storage));
  if (typeof value !== 'object') return storedScalar(type, value, storage);
  const typeOf = (key: string) => (key === 'value' && type.members?.get(value.type)) || type.attributes?.get(key);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, stored(typeOf(key), inner, storage)]));
}

export function toDocument(resource: Resource, row: object, storage: Storage = 'native'): object {
  const entries = Object.entries(row).flatMap(([name, value]) => {
    if (value === null) return storage === 'plain' ? [] : [[name, null]];
    const related = resource.relationships.get(name)?.destination;
    if (!related) return [[name, stored(resource.fields.get(name), value, storage)]];
    const nest = (record: object) => toDocument(related, record, storage);
    return [[name, Array.isArray(value) ? value.map(nest) : nest(value)]];
  });
  return Object.fromEntries(entries);
}
