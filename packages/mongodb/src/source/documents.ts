// Turns documents into rows: JSON, under the schema's names.
import type { Field, Relationship, Resource, Row } from 'filterform';
import type { Path } from '../filter/clause';
import { columnsOf, sampleKey, type Layout } from '../filter/layout';

/** What is read of the driver's classes. */
interface BsonValue {
  readonly _bsontype: string;
  readonly sub_type?: number;
  toString(encoding?: string): string;
  toUUID(): BsonValue;
}

const UUID_SUBTYPE = 4;

/** A stored object may have a key `_bsontype` too, but it has no class. */
export function isDocument(value: unknown): value is Row {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const bsonTypeOf = (value: object): string | undefined => (value as Partial<BsonValue>)._bsontype;

export function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(toJson);
  if (isDocument(value)) return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, toJson(inner)]));
  const bson = value as BsonValue;
  switch (bsonTypeOf(value)) {
    case 'ObjectId':
    case 'Decimal128':
      return bson.toString();
    case 'Long':
      return toJson(BigInt(bson.toString()));
    case 'Int32':
    case 'Double':
      return Number(value);
    case 'Binary':
      return bson.sub_type === UUID_SUBTYPE ? bson.toUUID().toString() : bson.toString('base64');
    default:
      return (value as Partial<Date>).toJSON?.() ?? null;
  }
}

export function valueAt(document: Row, path: Path): unknown {
  return path.reduce(
    (inner: unknown, key) => (isDocument(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined),
    document,
  );
}

/** The keys of a document that hold these attributes. */
export function topKeysOf(layout: Layout, resource: Resource, attributes: Iterable<Field>): string[] {
  return [...attributes].flatMap((field) => columnsOf(layout, resource, field).map(([key]) => String(key)));
}

export const attributesOf = ({ fields }: Resource): Field[] =>
  [...fields.values()].filter(({ kind }) => kind === 'attribute');

/** Gives the way from a document to its row, with the records of these relationships. Nested ones come whole. */
export function rowReader(
  layout: Layout,
  resource: Resource,
  relationships: Iterable<Relationship> = resource.relationships.values(),
): (document: Row) => Record<string, unknown> {
  const attributes = attributesOf(resource).map((field) => ({ field, columns: columnsOf(layout, resource, field) }));
  const related = [...relationships].map(({ name, destination }) => ({
    name,
    destination,
    // A document may leave out what others nest. What none nests stays unknown.
    isKnown: layout.sampled.has(sampleKey(resource, [name])),
  }));
  return (document) => {
    const row: Record<string, unknown> = {};
    for (const { field, columns } of attributes) {
      const [first, second] = columns.map((column) => valueAt(document, column));
      row[field.name] = toJson(first ?? second ?? null);
    }
    for (const { name, destination, isKnown } of related) {
      const nested = valueAt(document, [name]);
      const records = [nested].flat().filter(isDocument);
      if (nested !== undefined || isKnown) row[name] = records.map(rowReader(layout, destination));
    }
    return row;
  };
}
