// A page with its count from the SQL source on SQLite, against the statements that a developer would write.
import { SqliteDialect } from 'kysely';
import Database from 'libsql';
import { raceOrders } from './sql/orders.mjs';

await raceOrders('sqlite', {
  // libsql is a native SQLite with better-sqlite3's interface, and needs no compiler.
  dialect: new SqliteDialect({ database: new Database(':memory:') }),
  columnType: 'iso_text',
  concat: (left, right) => `(${left} || ${right})`,
  afterNewYear: (seconds) => `strftime('%Y-%m-%dT%H:%M:%fZ', 1704067200 + ${seconds}, 'unixepoch')`,
  moment: (day) => `${day}T00:00:00.000Z`,
  analyze: 'analyze',
  explain: 'explain query plan',
  indexesIn: (plan) => plan.flatMap(({ detail }) => /INDEX (\w+)/.exec(detail)?.[1] ?? []),
});
