// One small table, made with the engine's own words, and the ids that a filter selects from it.
import {
  defineSchema,
  unwrap,
  type Query,
  type Resource,
  type ResourceDefinition,
  type SchemaOptions,
} from 'filterform';
import { createSqlSource, toSql } from 'filterform/sql';
import { expect } from 'vitest';
import { filterOf } from '../database';
import type { PlainDatabase } from '../engines';

/** `columns` follow an `id`, which counts the rows from 1. Each row is SQL for those columns. */
export async function tableOf(
  database: PlainDatabase,
  columns: string,
  rows: readonly string[],
  attributes: ResourceDefinition['attributes'],
  options?: SchemaOptions,
) {
  await database.query('drop table if exists thing');
  await database.query(`create table thing (id integer primary key, ${columns})`);
  await database.query(`insert into thing values ${rows.map((row, index) => `(${index + 1}, ${row})`).join(', ')}`);
  const resource: Resource = defineSchema({ thing: { attributes: { id: 'integer', ...attributes } } }, options).thing;
  const source = createSqlSource(resource, database.kysely);
  const statementOf = (text: string) => unwrap(toSql(filterOf(resource, text), { dialect: database.dialect }));

  async function ids(text: string): Promise<unknown[]> {
    const { sql, parameters } = statementOf(text);
    return (await database.query(`select id from thing where ${sql} order by id`, parameters)).map(({ id }) => id);
  }
  return {
    resource,
    source,
    statementOf,
    ids,
    /** By filter text: the ids that it must select. */
    async selects(expected: Readonly<Record<string, readonly number[]>>): Promise<void> {
      const found: Record<string, unknown[]> = {};
      for (const text of Object.keys(expected)) found[text] = await ids(text);
      expect(found).toEqual(expected);
    },
    values: async (name: string) => (await source.read({})).rows.map((row) => (row as Record<string, unknown>)[name]),
    /** The ids in a sort, read two at a time by cursor. */
    async walk(sort: Query['sort']): Promise<unknown[]> {
      const found: unknown[] = [];
      let after: string | undefined;
      do {
        const page = await source.read({ sort, page: { limit: 2, after } });
        found.push(...page.rows.map((row) => (row as { id: unknown }).id));
        after = page.next;
      } while (after);
      return found;
    },
    /** The words of the plan for a filter. */
    async plan(text: string): Promise<string> {
      const { sql, parameters } = statementOf(text);
      const explain = database.dialect === 'sqlite' ? 'explain query plan' : 'explain format=traditional';
      const steps = await database.query(`${explain} select * from thing where ${sql}`, parameters);
      return steps.map(({ detail, type, key }) => (detail as string | undefined) ?? [type, key].join(' ')).join('\n');
    },
  };
}

/** A second before noon on 10 March 2024, noon, a second after, and a second before 1970. */
export const NOON_VALUES = [
  '2024-03-10T11:59:59Z',
  '2024-03-10T12:00:00Z',
  '2024-03-10T12:00:01Z',
  '1969-12-31T23:59:59Z',
];

export const AROUND_NOON = {
  'at == ~U[2024-03-10T12:00:00Z]': [2],
  'at != ~U[2024-03-10T12:00:00Z]': [1, 3, 4],
  'at == ~U[2024-03-10T12:00:00.0005Z]': [],
  'at in [~U[2024-03-10T12:00:01Z], ~U[1969-12-31T23:59:59Z]]': [3, 4],
  'at > ~U[2024-03-10T12:00:00Z]': [3],
  'at >= ~U[2024-03-10T12:00:00Z]': [2, 3],
  'at <= ~U[2024-03-10T12:00:00Z]': [1, 2, 4],
  'at < ~U[2024-03-10T12:00:00Z]': [1, 4],
  'at >= ~U[2024-03-10T12:00:00.0005Z]': [3],
  'at < ~U[2024-03-10T12:00:00.0005Z]': [1, 2, 4],
  'at < ~U[9999-12-31T23:59:59Z] and at > ~U[0001-01-01T00:00:00Z]': [1, 2, 3, 4],
};
