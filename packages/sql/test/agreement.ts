// Holds SQL and memory to the naive evaluator on random schemas, for the seeded tests and for `npm run explore`.
import {
  compare,
  compareRows,
  createRandom,
  randomContext,
  randomForm,
  randomWorld,
  readField,
  selectRowsByForm,
  shorterLists,
  shrink,
  smallerForms,
  smallerTables,
  visibleRows,
  type RandomWorld,
  type Tables,
} from '@filterform/testing/internal';
import {
  toFilterText,
  toQuery,
  unwrap,
  type Context,
  type Field,
  type FilterForm,
  type Json,
  type JsonObject,
  type Query,
  type Row,
  type Source,
} from 'filterform';
import { createMemorySource, type MemorySource } from 'filterform/memory';
import { createSqlSource, toSql } from 'filterform/sql';
import { deepStrictEqual, ok } from 'node:assert';
import { createTables, fillTables, quotedTable, type Database } from './database';

interface Case {
  readonly form: FilterForm;
  readonly context: Context;
  readonly tables: Tables;
  /** Present when pages, rows and facets are checked too, and not only which rows match. */
  readonly sort?: Query['sort'];
}

export interface Outcome {
  readonly filters: number;
  /** Those that selected some rows and not others. */
  readonly selective: number;
  /** The first case that failed, shrunk. */
  readonly failure?: string;
}

const isScalar = ({ type }: Field): boolean => !['array', 'map', 'embedded', 'union'].includes(type);

function randomCase({ schema, tables }: RandomWorld, seed: number, isThorough: boolean): Case {
  const random = createRandom(seed);
  const resource = schema.order ?? random.pick(Object.values(schema));
  const form = randomForm(seed, { resource, depth: isThorough ? 0 : random.pick([0, 1, 1, 2]), search: isThorough });
  const sortable = [...resource.fields.values()].filter((field) => field.public && field.filterable && isScalar(field));
  const sort = random.times(0, 2, () => ({
    field: random.pick(sortable).name,
    direction: random.pick(['asc', 'desc'] as const),
    nils: random.pick([undefined, 'first', 'last'] as const),
  }));
  return { form, context: randomContext(seed), tables, sort: isThorough ? sort : undefined };
}

async function walk(source: Source, query: Query, context: Context, by: 'cursor' | 'offset'): Promise<Row[]> {
  const walked: Row[] = [];
  let after: string | undefined;
  do {
    const page = by === 'cursor' ? { limit: 4, after } : { limit: 4, offset: walked.length };
    const { rows, next } = await source.read({ ...query, page }, context);
    walked.push(...rows);
    after = next;
  } while (after && walked.length < 100);
  return walked;
}

/** Each matching row comes once, in order, with its stored attributes and the right computed values. */
async function checkPages(source: Source, one: Case, expected: readonly JsonObject[], identity: string): Promise<void> {
  const { form, context, sort = [] } = one;
  const { resource } = form;
  const fields = [...resource.fields.values()].filter((field) => field.public);
  const load = fields.filter((field) => field.kind !== 'attribute' && isScalar(field)).map(({ name }) => name);
  const query = { ...unwrap(toQuery(form)), sort };
  const marks = (rows: readonly Row[]): unknown[] => rows.map((row) => row[identity]);

  const rows = await walk(source, { ...query, load }, context, 'cursor');
  deepStrictEqual(marks(rows).toSorted(), marks(expected).toSorted(), 'Pages lose or repeat rows.');
  deepStrictEqual(marks(await walk(source, query, context, 'offset')), marks(rows), 'Offsets and cursors differ.');
  const stored = rows.map((row) => expected.find((other) => other[identity] === row[identity]) ?? {});
  deepStrictEqual(marks(rows), marks(stored.toSorted(compareRows(one, resource, sort))), 'Rows are out of order.');
  for (const [index, row] of rows.entries()) {
    for (const field of fields.filter(({ name, kind }) => kind === 'attribute' || load.includes(name))) {
      const [got, right] = [row[field.name] as Json, readField(one, resource, stored[index] ?? {}, field.name)];
      const message = `${field.name} is ${JSON.stringify(got)} and not ${JSON.stringify(right)}.`;
      if (field.kind === 'attribute' || got === null || right === null) deepStrictEqual(got, right, message);
      else ok(compare(field, got, right) === 0, message);
    }
  }
}

/** Checks `count` filters on the schema and rows of one seed. One in `thoroughEvery` gets the slower checks too. */
export async function checkWorld(
  database: Database,
  seed: number,
  count: number,
  thoroughEvery: number,
): Promise<Outcome> {
  const namespace = `${database.namespace}_far`;
  const world = randomWorld(seed, namespace);
  const { schema, identity } = world;
  const memories = new Map<string, MemorySource>();
  let loaded = world.tables;

  async function check(one: Case): Promise<number> {
    const { form, context, tables, sort } = one;
    const { resource } = form;
    if (tables !== loaded) {
      await fillTables(database, schema, tables);
      memories.clear();
      loaded = tables;
    }
    const memory = memories.get(resource.name) ?? createMemorySource(resource, tables);
    memories.set(resource.name, memory);
    const expected = selectRowsByForm(form, tables, context);
    const query = unwrap(toQuery(form));
    if (sort) {
      const source = createSqlSource(resource, database.kysely);
      for (const each of [source, memory]) await checkPages(each, one, expected, identity);
      const facets = { ...query, fields: sort.map(({ field }) => field), ranges: [{ field: 'price' }] };
      deepStrictEqual(await source.facets(facets, context), await memory.facets(facets, context));
      return expected.length;
    }
    const { sql, parameters } = unwrap(toSql(form, context));
    const marks = (rows: readonly Row[]): number[] => rows.map((row) => Number(row[identity])).sort((a, b) => a - b);
    const selected = await database.query(`select ${identity} from ${quotedTable(resource)} where ${sql}`, parameters);
    deepStrictEqual({ sql: marks(selected) }, { sql: marks(expected) });
    deepStrictEqual({ memory: marks((await memory.read(query, context)).rows) }, { memory: marks(expected) });
    return expected.length;
  }

  const problemOf = (one: Case): Promise<Error | undefined> =>
    check(one).then(
      () => undefined,
      (error: unknown) => error as Error,
    );

  async function describeFailure(failing: Case): Promise<string> {
    const smallest = await shrink(failing, smallerCases, async (one) => !!(await problemOf(one)));
    const problem = await problemOf(smallest);
    const { form, context, sort, tables } = smallest;
    return [
      `Seed ${seed}: ${problem?.message ?? 'It did not fail again.'}`,
      ...(problem?.cause instanceof Error ? [`cause: ${problem.cause.message}`] : []),
      `filter on ${form.resource.name}: ${unwrap(toFilterText(form))}`,
      JSON.stringify({ search: form.search, sort, context }),
      `rows: ${JSON.stringify(tables)}`,
      `definition: ${JSON.stringify(form.resource.definition)}`,
    ].join('\n');
  }

  await database.run(`create schema ${namespace}`);
  await createTables(database, schema, world.tables, world.columnTypes);
  try {
    let selective = 0;
    for (let index = 0; index < count; index++) {
      const one = randomCase(world, seed * 10_007 + index, index % thoroughEvery === thoroughEvery - 1);
      const matches = await check(one).catch(() => undefined);
      if (matches === undefined) return { filters: index + 1, selective, failure: await describeFailure(one) };
      const { form, tables, context } = one;
      if (matches > 0 && matches < visibleRows({ tables, context }, form.resource).length) selective++;
    }
    return { filters: count, selective };
  } finally {
    database.log.length = 0;
    await database.run(`drop table ${Object.values(schema).map(quotedTable).join(', ')}; drop schema ${namespace}`);
  }
}

function* smallerCases(one: Case): Generator<Case> {
  for (const form of smallerForms(one.form)) yield { ...one, form };
  for (const sort of shorterLists(one.sort ?? [])) yield { ...one, sort };
  for (const tables of smallerTables(one.tables)) yield { ...one, tables };
}
