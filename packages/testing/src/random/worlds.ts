// Random schemas with their rows. One fixed schema only ever tests what its author thought of, so these vary the keys,
// the types and the aggregates, and hold values that are hard on purpose.
import {
  defineSchema,
  type AggregateDefinition,
  type AttributeDefinition,
  type Field,
  type Json,
  type JsonObject,
  type RelationshipDefinition,
  type Resource,
  type ResourceDefinition,
} from 'filterform';
import type { Tables } from '../naive/rows';
import { randomTables, randomValue } from './rows';
import { schema as orderSchema } from './schema';
import { createRandom, type Random } from './seed';

export interface RandomWorld {
  readonly schema: Readonly<Record<string, Resource>>;
  readonly tables: Tables;
  /** A public attribute of every resource that differs in each row, whatever the key is. */
  readonly identity: string;
  /** By attribute name: PostgreSQL types other than the usual ones. */
  readonly columnTypes: Readonly<Record<string, string>>;
}

/** No float holds the first few, and the last three differ only in digits that a float drops. */
const DECIMALS = ['0.99', '0.99', '0.99', '0.1', '0.10', '0.7', '-1.1', '19.99', '1', '1.000000000000000001'];
const LARGE_INTEGERS = [0, 1, 3, 9007199254740991, '9007199254740993', '-9007199254740993'];
const MEANS = [0.99, 0.1, 0.7, -1.1, 19.99, 1, 2, 0.545];
const JSON_SHAPES: readonly Json[] = [
  [],
  [{ note: 'a' }],
  [[1, 2], [3]],
  [null],
  'a',
  '',
  '{"note":"a"}',
  10,
  0,
  false,
];

const ATTRIBUTES: Readonly<Record<string, AttributeDefinition>> = {
  words: { type: 'string' },
  folded: { type: 'ci_string' },
  padded: { type: 'string', columnType: 'char(4)', meta: { samples: ['a', 'A', 'ab', 'a b', ' a', 'abcd', ''] } },
  address: { type: 'string', meta: { samples: ['10.0.0.1', '10.0.0.1/32', '::1', '10.0.0.0/8'] } },
  whole: { type: 'integer', meta: { samples: [1, 2, 2, 3] } },
  large: { type: 'integer', columnType: 'int8', meta: { samples: LARGE_INTEGERS } },
  rough: { type: 'float' },
  single: { type: 'float', columnType: 'real', meta: { samples: [0.1, 0.99, 2.5, 16777216, -3] } },
  flag: { type: 'boolean' },
  grade: { type: 'enum', values: ['low', 'High', 'mid'] },
  level: { type: 'enum', values: ['low', 'medium', 'high'], ordered: true },
  day: { type: 'date' },
  instant: { type: 'utc_datetime' },
  amounts: { type: 'array', items: { type: 'decimal', meta: { samples: DECIMALS } } },
  days: { type: 'array', items: 'date' },
  instants: { type: 'array', items: 'utc_datetime' },
  folded_list: { type: 'array', items: 'ci_string' },
  json_list: { type: 'array', items: 'string', columnType: 'jsonb' },
  boxed: { type: 'embedded', attributes: { price: { type: 'decimal', meta: { samples: DECIMALS } }, at: 'time' } },
};

const KEYS: Readonly<Record<string, Readonly<Record<string, AttributeDefinition>>>> = {
  single: {},
  composite: { shop: { type: 'string', primaryKey: true }, number: { type: 'integer', primaryKey: true } },
  private: { shop: { type: 'string', primaryKey: true, public: false }, number: { type: 'integer', primaryKey: true } },
  absent: {},
};

const belongsTo = (destination: string): RelationshipDefinition => ({
  type: 'belongs_to',
  destination,
  sourceAttribute: `${destination}_mark`,
  destinationAttribute: 'mark',
});
const hasMany = (destination: string, source: string): RelationshipDefinition => ({
  type: 'has_many',
  destination,
  sourceAttribute: 'mark',
  destinationAttribute: `${source}_mark`,
});

/** The paths that aggregates take. Some reach each row once, and some meet again. */
const GRAPH = {
  artist: {
    relationships: { albums: hasMany('album', 'artist') },
    paths: ['albums', 'albums.tracks', 'albums.tracks.genre'],
  },
  album: {
    relationships: { artist: belongsTo('artist'), tracks: hasMany('track', 'album') },
    paths: ['tracks', 'tracks', 'artist.albums', 'tracks.genre.tracks'],
  },
  track: { relationships: { album: belongsTo('album'), genre: belongsTo('genre') }, paths: ['album.tracks'] },
  genre: { relationships: { tracks: hasMany('track', 'genre') }, paths: ['tracks', 'tracks.album'] },
};
const SIZES: Readonly<Record<string, number>> = { artist: 6, album: 10, track: 18, genre: 5 };

function randomAggregate(random: Random, paths: readonly string[]): AggregateDefinition {
  const path = random.pick(paths);
  const price = { path, field: 'price', meta: { samples: DECIMALS } };
  return random.pick<AggregateDefinition>([
    { kind: 'count', path },
    { kind: 'count', path, field: 'price', uniq: true },
    { kind: 'exists', path, filter: 'units > 2' },
    { kind: 'avg', path, field: 'units', meta: { samples: MEANS } },
    { kind: random.pick(['sum', 'min', 'max']), ...price },
    { kind: 'first', sort: '-units,mark', ...price },
  ]);
}

function randomResource(random: Random, name: keyof typeof GRAPH, namespace?: string): ResourceDefinition {
  const { relationships, paths } = GRAPH[name];
  const key = random.pick(Object.keys(KEYS));
  const foreignKeys = Object.values(relationships).filter(({ type }) => type === 'belongs_to');
  return {
    table: namespace !== undefined && random.chance(0.3) ? `${namespace}.${name}` : name,
    baseFilter: random.pick([undefined, 'hidden == false']),
    search: ['name'],
    attributes: {
      ...KEYS[key],
      name: 'string',
      units: 'integer',
      price: { type: 'decimal', meta: { samples: DECIMALS } },
      anything: 'map',
      ...Object.fromEntries(Object.entries(ATTRIBUTES).filter(() => random.chance(0.3))),
      ...Object.fromEntries(foreignKeys.map(({ sourceAttribute = '' }) => [sourceAttribute, 'integer'])),
      hidden: { type: 'boolean', allowNil: false, public: false },
      mark: { type: 'integer', primaryKey: key === 'single', allowNil: false },
    },
    relationships,
    calculations: { doubled: { type: 'integer', expression: 'units * 2' } },
    aggregates: {
      mean: { kind: 'avg', path: random.pick(paths), field: 'price', meta: { samples: MEANS } },
      ...Object.fromEntries(random.times(1, 3, (index) => [`summary_${index}`, randomAggregate(random, paths)])),
    },
  };
}

function randomRow(random: Random, { fields }: Resource, mark: number): JsonObject {
  const valueOf = (field: Field): Json => {
    const { name, allowNil } = field;
    if (name === 'mark') return mark;
    // Neither part of a composite key is unique alone, and its order is not that of `mark`.
    if (name === 'shop') return ['west', 'east', 'north'][mark % 3] ?? '';
    if (name === 'number') return Math.floor(mark / 3);
    if (name === 'hidden') return random.chance(0.15);
    if (allowNil && random.chance(0.15)) return null;
    if (name.endsWith('_mark')) return 1 + random.below(SIZES[name.replace('_mark', '')] ?? 1);
    return name === 'anything' && random.chance(0.5) ? random.pick(JSON_SHAPES) : randomValue(random, field);
  };
  const attributes = [...fields.values()].filter(({ kind }) => kind === 'attribute');
  return Object.fromEntries(attributes.map((field) => [field.name, valueOf(field)]));
}

/** Every fourth is the fixed schema, for its unions and formulas. Some tables lie in `namespace`, if it is given. */
export function randomWorld(seed: number, namespace?: string): RandomWorld {
  if (seed % 4 === 0)
    return { schema: orderSchema, tables: randomTables(seed, 15), identity: 'id', columnTypes: { serial: 'int8' } };
  const random = createRandom(seed);
  const names = Object.keys(GRAPH) as (keyof typeof GRAPH)[];
  const schema = defineSchema(Object.fromEntries(names.map((name) => [name, randomResource(random, name, namespace)])));
  const rowsOf = (resource: Resource): JsonObject[] =>
    Array.from({ length: SIZES[resource.name] ?? 0 }, (_, index) => randomRow(random, resource, index + 1));
  return {
    schema,
    tables: Object.fromEntries(Object.values(schema).map((resource) => [resource.name, rowsOf(resource)])),
    identity: 'mark',
    columnTypes: { instant: random.pick(['timestamp', 'timestamptz']), anything: random.pick(['jsonb', 'json']) },
  };
}
