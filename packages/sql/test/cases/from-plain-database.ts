// `fromDatabase` on SQLite, MySQL and MariaDB, which can share their tables' text.
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { createSqlSource, fromDatabase } from 'filterform/sql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { PlainDatabase } from '../engines';

export function fromPlainDatabaseCases(open: () => Promise<PlainDatabase>): void {
  let database: PlainDatabase;
  afterAll(() => database.close());
  beforeAll(async () => {
    database = await open();
    const isSqlite = database.dialect === 'sqlite';
    const statements = `
      create table team (code varchar(3) not null primary key, name text not null, api_key varchar(40));
      create table person (
        id integer primary key, team_code varchar(3), fee decimal(8,2), mass double, active boolean, born date, seen datetime,
        prefs json, photo blob, mood ${isSqlite ? 'text' : "enum('it''s', 'a,b')"},
        foreign key (team_code) references ${isSqlite ? 'TEAM' : 'team (code)'});
      create table badge (hall int not null, seat int not null, person_id integer unique, primary key (seat, hall),
        foreign key (person_id) references person (id));
      create view roster as select id from person;
      create table _prisma_migrations (id int);
      insert into team values ('ops', 'Operations', 'k');
      insert into person values (1, 'ops', 12.5, 1.5, true, '1990-02-03', '2031-03-05 10:00:00', '{"a": 1}', null, 'it''s');
      insert into person (id) values (2);
      insert into badge values (1, 2, 1)`;
    for (const statement of statements.split(';')) await database.query(statement);
  });

  test('fromDatabase gives types, keys and relationships that the source runs', async () => {
    const result = await fromDatabase(database.kysely, { tables: '*', timestamps: 'utc' });
    const schema = defineSchema(unwrap(result));
    expect(Object.keys(schema)).toEqual(['badge', 'person', 'roster', 'team']);
    expect(result.ok && result.skipped.map(({ path }) => path)).toEqual(['person.photo', 'team.api_key']);
    const person = schema.person!;
    expect([...person.fields.values()].map(({ type }) => type).join(' ')).toBe(
      `integer string decimal float boolean date utc_datetime map ${database.dialect === 'sqlite' ? 'string' : 'enum'}`,
    );
    expect(schema.badge!.primaryKey).toEqual(['seat', 'hall']);
    expect(person.definition.relationships).toMatchObject({
      badge: { type: 'has_one' },
      team_code_team: { type: 'belongs_to' },
    });
    expect(schema.team!.definition).toMatchObject({
      labelField: 'name',
      relationships: { person: { type: 'has_many' } },
    });

    const text = `team_code_team.name == "Operations" and badge.seat == 2 and active and fee > 12 and mood == "it's"`;
    const { rows } = await createSqlSource(person, database.kysely).read({
      filter: unwrap(parseFilterText(person, text)),
    });
    expect(rows).toMatchObject([{ id: 1, born: '1990-02-03', seen: '2031-03-05T10:00:00Z', prefs: { a: 1 } }]);
  });

  test.each(['nowhere', 'other.team', "x'; drop table team; --", ''])(
    'fromDatabase finds no table %j',
    async (name) => {
      expect(await fromDatabase(database.kysely, { tables: { [name]: '*' } })).toMatchObject({
        errors: [{ code: 'not_found' }],
      });
    },
  );
}
