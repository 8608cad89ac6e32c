// Where a field lies in a document, and as which BSON types. A schema's `string` may be an ObjectId and its `date` may
// be text, so a test covers each likely type unless `columnType`, or a sample of the documents, tells which it is.
import type { Field, Relationship, Resource } from 'filterform';
import { refuse, type StoredField } from 'filterform/backend';
import { absent, all, any, not, type Clause, type Expression, type Path, type Place } from './clause';
import type { BsonClasses } from './operands';
import { step } from './print-expression';

/** MongoDB's names for types, but that `number` is any number other than a Decimal128, and `instant` a Date past midnight. */
export type StoredKind =
  'string' | 'objectId' | 'binData' | 'date' | 'instant' | 'decimal' | 'number' | 'object' | 'bool';

export interface Layout {
  /** The resource of the sampled documents. */
  readonly root?: Resource;
  readonly classes: BsonClasses;
  /** By `sampleKey`, what the sampled documents hold. A place that held only nulls has an empty set. */
  readonly sampled: ReadonlyMap<string, ReadonlySet<StoredKind>>;
  /** The document's own to-one relationships that were seen as lists, which is how `$lookup` leaves them. */
  readonly wrapped?: ReadonlySet<string>;
  /** Any others that were seen as a list in place of one record, or the other way round. */
  readonly misshapen?: ReadonlySet<Relationship>;
}

export const unseenLayout = (classes: BsonClasses = {}): Layout => ({ classes, sampled: new Map() });

/** A clause, once the layout is known. */
export type Where = (layout: Layout) => Clause;

const COLUMN_TYPES: readonly StoredKind[] = ['string', 'objectId', 'binData', 'date', 'decimal'];

/** A list's items count as the list. */
export function sampleKey(resource: Resource, path: Path): string {
  return JSON.stringify([resource.name, ...path.filter((key) => typeof key === 'string')]);
}

/**
 * Where an attribute may be, the first choice first. A text key named `id` is `_id` in documents that have no `id`,
 * as it is in Mongoose.
 */
export function columnsOf({ sampled }: Layout, resource: Resource, { name, type, definition }: Field): Path[] {
  if (definition.column !== undefined) return [definition.column.split('.')];
  const isKey = name === 'id' && resource.primaryKey.includes(name) && !resource.fields.has('_id');
  if (!isKey || (type !== 'string' && type !== 'uuid')) return [[name]];
  const choices = [['id'], ['_id']];
  const seen = choices.find((path) => sampled.get(sampleKey(resource, path))?.size);
  return seen ? [seen] : choices;
}

/** What the field is declared or was seen to hold. Empty when nothing is known. */
export function kindsOf(layout: Layout, { resource, attribute, keys, type }: StoredField): StoredKind[] {
  if (type.storedAs) return ['string'];
  const { columnType } = (type as Partial<Field>).definition ?? {};
  const declared = COLUMN_TYPES.filter((kind) => kind === (columnType ?? attribute.definition.columnType));
  if (declared.length) return declared;
  const paths = columnsOf(layout, resource, attribute).map((column) => [...column, ...keys]);
  return paths.flatMap((path) => [...(layout.sampled.get(sampleKey(resource, path)) ?? [])]);
}

/** Before MongoDB 8.3, an object or a list has no text. */
const toText = (input: Expression): Expression => ({ $convert: { input, to: 'string', onError: '' } });

export function placesOf(layout: Layout, { resource, attribute, keys, type }: StoredField): Place[] {
  return columnsOf(layout, resource, attribute).map((column) =>
    type.storedAs
      ? { path: column, convert: (stored) => toText(keys.reduce(step, stored)) }
      : { path: [...column, ...keys] },
  );
}

/** Tests the field wherever it is. */
export function atField(layout: Layout, field: StoredField, test: (place: Place) => Clause): Clause {
  const [first, second] = placesOf(layout, field) as [Place, Place?];
  if (!second) return test(first);
  return any([all([not(absent(first)), test(first)]), all([absent(first), test(second)])]);
}

export function converted(place: Place, convert: (stored: Expression) => Expression): Place {
  return { path: place.path, convert: (stored) => convert(place.convert ? place.convert(stored) : stored) };
}

/** To take a reference for "no related record" would give wrong rows. */
export function assertNested({ sampled, misshapen }: Layout, relationship: Relationship): void {
  const { source, name, type, sourceAttribute } = relationship;
  const held = sampled.get(sampleKey(source, [name]));
  const key = source.fields.get(sourceAttribute)?.definition.column ?? sourceAttribute;
  const hasKeyAlone = !held && type === 'belongs_to' && !!sampled.get(sampleKey(source, [key]))?.size;
  const shown = relationship.public ? `"${name}"` : 'a relationship that this query needs';
  if (hasKeyAlone || [...(held ?? [])].some((kind) => kind !== 'object'))
    refuse('MongoDB', `follow ${shown} unless its records are nested, as a view with $lookup nests them`);
  if (misshapen?.has(relationship)) {
    const shape = relationship.many ? 'a list, as it does before $unwind' : 'one record, as it does after $first';
    refuse('MongoDB', `follow ${shown} unless it holds ${shape}`);
  }
}
