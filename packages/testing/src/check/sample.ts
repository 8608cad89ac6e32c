// The schema and rows that a source is checked on, cut down to what its engine can store.
import {
  defineSchema,
  type AttributeDefinition,
  type Definitions,
  type Json,
  type JsonObject,
  type Resource,
  type ResourceDefinition,
  type ValueType,
} from 'filterform';
import { found, type Tables } from '../naive/rows';
import { randomTables } from '../random/rows';
import { definitions as fullDefinitions } from '../random/schema';

/**
 * A type, whose fields are then left out; `join_filter`, the base filter of the join resource; or `cycles`, the
 * relationships that lead back to an order, which documents cannot nest.
 */
export type SampleFeature =
  'array' | 'map' | 'embedded' | 'union' | 'ci_string' | 'uuid' | 'time' | 'naive_datetime' | 'join_filter' | 'cycles';

/** What to leave out of a sample, or change in it, so that an engine can hold it. */
export interface SampleOptions {
  /** Chooses the rows. Defaults to 1. */
  readonly seed?: number;
  readonly without?: readonly SampleFeature[];
  /** Changes each stored scalar to one that the engine can hold, such as a datetime cut to milliseconds. */
  readonly adjust?: (value: Json, type: ValueType) => Json;
}

/** A schema and its rows, as tables and as nested documents, to load into the engine under test. */
export interface Sample {
  /** Add `table`, `column` or `columnType` to a copy if need be, and give the source that schema's `order`. */
  readonly definitions: Definitions;
  readonly schema: Readonly<Record<string, Resource>>;
  /** The resource that the source reads. */
  readonly resource: Resource;
  /** Rows by resource name, with those that base filters hide. Unions are as stored. */
  readonly tables: Tables;
  /** The orders with their related records nested. Use them `without` `cycles` and `join_filter`. */
  readonly documents: readonly JsonObject[];
}

function kept<T>(record: Readonly<Record<string, T>> = {}, keeps: (value: T) => boolean): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => keeps(value)));
}

/** Besides the order's `code`, a `ci_string` is a label or an inner value, and so stays as plain text. */
function withPlainText(definitions: Definitions): Definitions {
  const json = JSON.stringify(definitions, (key, value: unknown) => {
    if (key === 'code') return undefined;
    if (key === 'search') return (value as string[]).filter((name) => name !== 'code');
    return value === 'ci_string' ? 'string' : value;
  });
  return JSON.parse(json) as Definitions;
}

function trim(name: string, definition: ResourceDefinition, without: readonly string[]): ResourceDefinition {
  const dropsCycles = without.includes('cycles') && name !== 'order';
  const box = definition.attributes.box as AttributeDefinition | undefined;
  const withPin = box && { box: { ...box, attributes: { ...box.attributes, pin: { type: 'string', public: false } } } };
  return {
    ...definition,
    baseFilter: name === 'order_label' && without.includes('join_filter') ? undefined : definition.baseFilter,
    attributes: kept(
      { ...definition.attributes, ...withPin },
      (field) => !without.includes(typeof field === 'string' ? field : field.type),
    ),
    relationships: kept(definition.relationships, ({ destination }) => !dropsCycles || destination !== 'order'),
    aggregates: kept(
      definition.aggregates,
      ({ kind }) => !dropsCycles && !(kind === 'list' && without.includes('array')),
    ),
  };
}

function adjusted(type: ValueType, value: Json, adjust: NonNullable<SampleOptions['adjust']>): Json {
  const { items, attributes, members } = type;
  if (value === null) return null;
  if (items) return (value as Json[]).map((item) => adjusted(items, item, adjust));
  if (typeof value !== 'object') return adjust(value, type);
  const record = value as JsonObject;
  const member = members?.get(record.type as string);
  if (member) return { ...record, value: adjusted(member, record.value ?? null, adjust) };
  const entries = Object.entries(record).map(([key, inner]): [string, Json] => {
    const attribute = attributes?.get(key);
    return [key, attribute ? adjusted(attribute, inner, adjust) : inner];
  });
  return Object.fromEntries(entries);
}

function toDocument(resource: Resource, row: JsonObject, tables: Tables): JsonObject {
  const rowsWith = ({ name }: Resource, key: string, value: Json | undefined): JsonObject[] =>
    (tables[name] ?? []).filter((other) => other[key] === value);
  const forward = [...resource.relationships.values()].filter(({ destination }) => destination.name !== 'order');
  const nested = forward.map((link): [string, Json] => {
    const key = row[link.sourceAttribute];
    const keys = link.through
      ? rowsWith(link.through, link.sourceAttributeOnJoin, key).map((join) => join[link.destinationAttributeOnJoin])
      : [key];
    const records = keys
      .flatMap((one) => rowsWith(link.destination, link.destinationAttribute, one))
      .map((record) => toDocument(link.destination, record, tables));
    return [link.name, link.many ? records : (records[0] ?? null)];
  });
  return { ...row, ...Object.fromEntries(nested) };
}

/** Forty orders with customers, invoices, lines and labels: nils, awkward text, two tenants, and private parts. */
export function createSample({ seed = 1, without = [], adjust = (value) => value }: SampleOptions = {}): Sample {
  const whole = without.includes('ci_string') ? withPlainText(fullDefinitions) : fullDefinitions;
  const definitions = Object.fromEntries(Object.entries(whole).map(([name, one]) => [name, trim(name, one, without)]));
  const schema: Sample['schema'] = defineSchema(definitions as Definitions);
  const stored = ({ fields }: Resource, given: JsonObject): JsonObject => {
    const row = given.box ? { ...given, box: { ...(given.box as JsonObject), pin: 'private' } } : given;
    const attributes = [...fields.values()].filter(({ kind }) => kind === 'attribute');
    return Object.fromEntries(
      attributes.map((field) => [field.name, adjusted(field, (row as JsonObject)[field.name] ?? null, adjust)]),
    );
  };
  const tables = Object.fromEntries(
    Object.entries(randomTables(seed)).map(([name, rows]) => [
      name,
      rows.map((row) => stored(found(schema[name], name), row)),
    ]),
  );
  const resource = found(schema.order, 'order');
  const documents = found(tables.order, 'order').map((row) => toDocument(resource, row, tables));
  return { definitions, schema, resource, tables, documents };
}
