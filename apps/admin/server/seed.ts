import { sql } from 'kysely';
import type { Database } from './database';
import { readReports } from './reports';

const NAMED = 'id integer primary key, name text not null';

const TABLES: Readonly<Record<string, string>> = {
  airport: `${NAMED}, state text`,
  operator: NAMED,
  aircraft: NAMED,
  species: NAMED,
  strike: `id integer primary key, date date not null, phase text, time_of_day text, wildlife_size text, speed integer,
    outcome jsonb not null, airport_id integer not null references airport, operator_id integer not null references operator,
    aircraft_id integer not null references aircraft, species_id integer not null references species`,
  alert:
    'id integer generated always as identity primary key, name text not null unique, priority text not null, conditions jsonb not null',
};

/** Tells this dashboard's tables from anyone else's of the same name. */
const MARK = 'filterform dashboard';

/** Creates and fills the tables, all or nothing, unless that was done before. It never changes a table that exists. */
export async function seed(database: Database, report: (progress: string) => void): Promise<void> {
  await database.transaction().execute(async (transaction) => {
    await sql`select pg_advisory_xact_lock(hashtext(${MARK}))`.execute(transaction);
    const { rows: existing } = await sql<{ name: string; mark: string | null }>`
      select name, obj_description(to_regclass(name), 'pg_class') as mark
      from unnest(${Object.keys(TABLES)}::text[]) as name where to_regclass(name) is not null`.execute(transaction);
    const foreign = existing.filter(({ mark }) => mark !== MARK).map(({ name }) => name);
    if (foreign.length)
      throw new Error(
        `It already has tables of its own named ${foreign.join(', ')}. Point DATABASE_URL at an empty database.`,
      );

    const missing = Object.entries(TABLES).filter(([name]) => !existing.some((table) => table.name === name));
    const reports = missing.length ? readReports() : {};
    for (const [name, columns] of missing) {
      const table = sql.table(name);
      const rows = reports[name] ?? [];
      await sql`create table ${table} (${sql.raw(columns)})`.execute(transaction);
      await sql`comment on table ${table} is ${sql.lit(MARK)}`.execute(transaction);
      if (rows.length) {
        report(`Loading ${rows.length.toLocaleString('en')} rows into ${name}…`);
        await sql`insert into ${table} select * from jsonb_populate_recordset(null::${table}, ${JSON.stringify(rows)}::text::jsonb)`.execute(
          transaction,
        );
      }
      if (name === 'strike')
        for (const column of ['date', 'airport_id'])
          await sql`create index on strike (${sql.ref(column)})`.execute(transaction);
      await sql`analyze ${table}`.execute(transaction);
    }
  });
}
