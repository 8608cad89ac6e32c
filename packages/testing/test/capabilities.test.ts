// Writes docs/capabilities.md from what each source says of itself. No source here is asked for a row.
// After a deliberate change: npx vitest run packages/testing/test/capabilities --update
import { fileURLToPath } from 'node:url';
import { defineSchema, predicates, type Source } from 'filterform';
import { createGraphqlSource, createJsonApiSource, createRpcSource } from 'filterform/ash';
import { createMemorySource } from 'filterform/memory';
import { createMongoSource } from 'filterform/mongodb';
import { createOpenSearchSource } from 'filterform/opensearch';
import { createPrismaSource } from 'filterform/prisma';
import { createSqlSource } from 'filterform/sql';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect, type Dialect } from 'kysely';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';

const PAGE = fileURLToPath(new URL('../../../docs/capabilities.md', import.meta.url));

const { item } = defineSchema({
  item: {
    attributes: { id: 'integer', name: 'string', owner_id: 'integer' },
    relationships: {
      owner: { type: 'belongs_to', destination: 'owner' },
      parts: { type: 'has_many', destination: 'part' },
    },
    aggregates: {
      part_count: { kind: 'count', path: 'parts' },
      part_ids: { kind: 'list', path: 'parts', field: 'id' },
    },
  },
  owner: { attributes: { id: 'integer' } },
  part: { attributes: { id: 'integer', item_id: 'integer' } },
});

const MODELS = `
model Item {
  id       Int     @id
  name     String?
  owner_id Int?
  owner    Owner?  @relation(fields: [owner_id], references: [id])
  parts    Part[]
}
model Owner {
  id    Int    @id
  items Item[]
}
model Part {
  id      Int  @id
  item_id Int
  item    Item @relation(fields: [item_id], references: [id])
}`;

const unused = (): never => {
  throw new Error('Capabilities need no connection.');
};
const remote = { url: 'http://127.0.0.1/unused', fetch: unused };
const onSql = (dialect: Dialect) => createSqlSource(item, new Kysely({ dialect }));
const onPrisma = (provider: string) =>
  createPrismaSource(item, {
    _engineConfig: { inlineSchema: `datasource db {\n  provider = "${provider}"\n}${MODELS}` },
  });

const SOURCES: Record<string, Source<unknown>> = {
  '[Memory](memory.md)': createMemorySource(item, []),
  '[PostgreSQL](postgresql.md)': onSql(new PostgresDialect({ pool: unused })),
  '[MySQL, MariaDB](sql.md)': onSql(new MysqlDialect({ pool: unused })),
  '[SQLite](sql.md)': onSql(new SqliteDialect({ database: unused })),
  '[Prisma](prisma.md) on PostgreSQL': onPrisma('postgresql'),
  'Prisma on MySQL': onPrisma('mysql'),
  'Prisma on SQLite': onPrisma('sqlite'),
  '[MongoDB](mongodb.md)': createMongoSource(item, { aggregate: unused }),
  '[OpenSearch](opensearch.md)': createOpenSearchSource(item, { ...remote, index: 'items' }),
  '[Ash](ash-sources.md), JSON:API': createJsonApiSource(item, remote),
  'Ash, GraphQL': createGraphqlSource(item, { ...remote, query: 'items' }),
  'Ash, RPC': createRpcSource(item, { ...remote, action: 'list_items' }),
};

/** A column's heading, its meaning, and whether a source has each part of it. */
type Feature = readonly [string, string, (source: Source<unknown>) => boolean[]];

const TEXT = { type: 'string' };

function offers(type: object & { type: string }, ...names: string[]): Feature[2] {
  return ({ capabilities }) =>
    names.map((name) => predicates(item, type, capabilities).some((one) => one.name === name));
}

const FEATURES: readonly Feature[] = [
  [
    'Text',
    'Is, contains, starts with and ends with, minding case and accents',
    offers(TEXT, 'eq', 'contains', 'string_starts_with', 'string_ends_with'),
  ],
  ['Search', 'Contains, ignoring case, which the search box needs', offers(TEXT, 'icontains')],
  ['Patterns', '`like` and `ilike`', offers(TEXT, 'like', 'ilike')],
  [
    'Lists',
    'Whether a list has an item, has one of several, or equals another',
    offers({ type: 'array', items: TEXT } as typeof TEXT, 'has', 'intersects', 'eq'),
  ],
  [
    'Inner values',
    'Conditions inside embedded values, maps and unions',
    ({ capabilities }) => [capabilities.innerFields !== false],
  ],
  [
    'Related',
    'Whether some, none or all of the related records match',
    ({ capabilities: { scopes } }) => (['some', 'none', 'every'] as const).map((one) => scopes?.includes(one) ?? true),
  ],
  [
    'Formulas',
    'Arithmetic, functions, and one field against another',
    ({ capabilities }) => [capabilities.formulas !== false],
  ],
  [
    'Computed',
    'Conditions and sorts on calculations and aggregates',
    ({ capabilities: { computedFields = true, withoutFields = [] } }) => [
      computedFields,
      computedFields && !withoutFields.length,
    ],
  ],
  ['Related sort', "Sorting by a related record's field", ({ capabilities }) => [capabilities.relatedSort !== false]],
  ['Nil order', 'Choosing whether nils come first or last', ({ capabilities }) => [capabilities.nilSort !== false]],
  ['Best match', 'Sorting by how well a row fits the search', ({ capabilities }) => [capabilities.bestMatch === true]],
  ['Facets', 'Counts of values, and histograms', ({ facets }) => [!!facets]],
];

function cellOf(parts: readonly boolean[]): string {
  if (parts.every(Boolean)) return 'Yes';
  return parts.some(Boolean) ? 'Partly' : '–';
}

function tableOf(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

test('docs/capabilities.md says what the sources say', async () => {
  const abilities = tableOf(
    ['Back end', ...FEATURES.map(([heading]) => heading)],
    Object.entries(SOURCES).map(([name, source]) => [name, ...FEATURES.map(([, , has]) => cellOf(has(source)))]),
  );
  const page = `<!-- Generated by packages/testing/test/capabilities.test.ts. -->

# What each back end can do

Every back end compares numbers and dates, nests groups, negates them, sorts, pages and counts. The table has the rest, from each source's \`capabilities\` with its default options, for a resource that has a list of related records and an optional single one. With Prisma, Ash and OpenSearch, another schema may get another answer. The interface does not offer what a source lacks, and a query that needs it is refused as \`unsupported\`.

${abilities}

${tableOf(
  ['Column', 'Means'],
  FEATURES.map(([heading, meaning]) => [heading, meaning]),
)}

[Drizzle](drizzle.md) has the conditions of the database under it, and [HTTP](http.md) passes on whatever is behind it. Each back end's page has its finer limits, such as single functions of a formula. [Benchmarks](benchmarks.md#the-same-rows-everywhere) checks that they select the same rows.
`;
  await expect(await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE })).toMatchFileSnapshot(PAGE);
});
