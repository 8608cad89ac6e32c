// US domestic flights of 2001 (US Department of Transportation) and airports (US government), from vega-datasets.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineSchema } from 'filterform';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

export const ROWS = 1_000_000;

export const { flight, airport } = defineSchema({
  flight: {
    attributes: {
      id: { type: 'integer', primaryKey: true },
      departed_at: { type: 'naive_datetime', allowNil: false },
      delay: { type: 'integer', allowNil: false },
      distance: { type: 'integer', allowNil: false },
      origin_code: 'string',
      destination_code: 'string',
    },
    relationships: {
      origin: { type: 'belongs_to', destination: 'airport', sourceAttribute: 'origin_code' },
      destination: { type: 'belongs_to', destination: 'airport', sourceAttribute: 'destination_code' },
    },
  },
  airport: {
    labelField: 'name',
    attributes: { code: { type: 'string', primaryKey: true }, name: 'string', city: 'string', state: 'string' },
    relationships: { departures: { type: 'has_many', destination: 'flight', destinationAttribute: 'origin_code' } },
    aggregates: { late_count: { kind: 'count', path: 'departures', filter: 'delay > 120' } },
  },
});

export const pathOf = (name) => fileURLToPath(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url));

export function readAirports() {
  const lines = readFileSync(pathOf('airports.csv'), 'utf8').trim().split('\n').slice(1);
  return lines.map((line) => {
    const cells = [...line.matchAll(/("(?:[^"]|"")*"|[^,]*),/g)];
    const [code, name, city, state] = cells.map(([, cell]) => cell.replace(/^"|"$/g, '').replaceAll('""', '"'));
    return { code, name, city, state };
  });
}

/** Fills the tables, and returns the flights for checking replies against. */
export async function seed(pool, namespace) {
  const file = await asyncBufferFromFile(pathOf('flights-3m.parquet'));
  const flights = (await parquetReadObjects({ file, compressors, rowEnd: ROWS })).map((row, index) => ({
    id: index + 1,
    departed_at: row.date.toJSON().slice(0, 19),
    delay: Number(row.delay),
    distance: Number(row.distance),
    origin_code: row.origin,
    destination_code: row.destination,
  }));
  const airports = readAirports();
  await pool.query(`
    create schema ${namespace};
    create table airport (code text primary key, name text, city text, state text);
    create table flight (
      id int not null, departed_at timestamp not null, delay int not null, distance int not null,
      origin_code text not null, destination_code text not null)`);
  const insert = (table, rows) =>
    pool.query(`insert into ${table} select * from json_populate_recordset(null::${table}, $1)`, [
      JSON.stringify(rows),
    ]);
  await insert('airport', airports);
  for (let start = 0; start < flights.length; start += 50_000)
    await insert('flight', flights.slice(start, start + 50_000));
  await pool.query(`
    alter table flight add primary key (id),
      add foreign key (origin_code) references airport, add foreign key (destination_code) references airport;
    create index on flight (departed_at, id);
    create index on flight (origin_code, departed_at);
    create index on flight (destination_code, departed_at);
    create index on flight (delay)`);
  await pool.query('vacuum analyze airport, flight');
  return { flights, airports };
}
