import { createFilterForm, parseFilterMap, parseFilterText, toFilterExpression, unwrap, type Query } from 'filterform';
import { parseGraphqlFilter, parseJsonApiQuery, parseRpcFilter } from 'filterform/ash';
import { createSqlSource, toKyselyWhere, toSql } from 'filterform/sql';
import { beforeAll, expect, test } from 'vitest';
import { cases, parcel, records, schema } from '../../../../fixtures/parcels';
import { createTables, type Database } from '../database';

const READERS: Record<string, (input: never) => Query> = {
  'form-params': (params) => ({ filter: unwrap(toFilterExpression(createFilterForm(parcel, { params }))) }),
  'filter-map': (map) => ({ filter: unwrap(parseFilterMap(parcel, map)) }),
  expression: (text) => ({ filter: unwrap(parseFilterText(parcel, text)) }),
  'json-api-query': (text) => unwrap(parseJsonApiQuery(parcel, text)),
  'graphql-filter': (json) => ({ filter: unwrap(parseGraphqlFilter(parcel, json)) }),
  'rpc-filter': (json) => ({ filter: unwrap(parseRpcFilter(parcel, json)) }),
};

/** The cases that expect an error are refused before any SQL is made. */
export function conformanceCases(database: Database): void {
  beforeAll(() => createTables(database, schema, records));

  test.each(cases.filter((one) => one.expect.ids))('$name', async (one) => {
    const query = READERS[one.kind]!(one.input as never);
    const ids = (rows: readonly { id?: unknown }[]): unknown[] => rows.map(({ id }) => id);
    expect(ids((await createSqlSource(parcel, database.kysely).read(query)).rows)).toEqual(one.expect.ids);
    if (query.page || query.sort || !query.filter) return;

    const { sql, parameters } = unwrap(toSql(query.filter));
    expect(ids(await database.query(`select id from parcel where ${sql} order by id`, parameters))).toEqual(
      one.expect.ids,
    );
    const select = database.kysely.selectFrom('parcel as p').select('p.id').where('p.id', '>', 0).orderBy('p.id');
    expect(ids(await select.where(toKyselyWhere(query.filter, { alias: 'p' })).execute())).toEqual(one.expect.ids);
  });
}
