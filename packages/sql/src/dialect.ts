// Which SQL to write: as the developer says, or as their Kysely instance shows.
import type { IdentifierNode, RawNode, ValueNode } from 'kysely';
import type { Connection } from './connection';

const DIALECTS = ['postgres', 'sqlite', 'mysql'] as const;

/** The SQL of PostgreSQL, of SQLite, or of MySQL and MariaDB. */
export type SqlDialect = (typeof DIALECTS)[number];

/** By how each writes a name and then a value. */
const BY_SPELLING = new Map<string, SqlDialect>([
  ['"name" $1', 'postgres'],
  ['"name" ?', 'sqlite'],
  ['`name` ?', 'mysql'],
]);

/** The one that was given or found, and otherwise PostgreSQL. Throws when the two differ. */
export function chooseDialect(given: SqlDialect | undefined, found?: SqlDialect): SqlDialect {
  if (given !== undefined && !DIALECTS.includes(given))
    throw new TypeError(`There is no dialect "${given}". Use "postgres", "sqlite", or "mysql" (for MariaDB too).`);
  if (given && found && given !== found)
    throw new TypeError(`The dialect is given as "${given}", but this database's is "${found}". Leave the option out.`);
  return given ?? found ?? 'postgres';
}

/** Asks Kysely's compiler, and not the database, so it needs no connection and knows third parties' dialects too. */
export function dialectOf<Tables>(kysely: Connection<Tables>, given?: SqlDialect): SqlDialect {
  const name: IdentifierNode = { kind: 'IdentifierNode', name: 'name' };
  const value: ValueNode = { kind: 'ValueNode', value: 1 };
  const probe: RawNode = { kind: 'RawNode', sqlFragments: ['', ' ', ''], parameters: [name, value] };
  const { sql } = kysely.getExecutor().compileQuery(probe, { queryId: 'filterform' });
  return chooseDialect(given, BY_SPELLING.get(sql));
}
