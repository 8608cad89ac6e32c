import { defineSchema, publicDefinitions, unwrap } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource, fromDatabase } from 'filterform/sql';
import { beforeAll, expect, test } from 'vitest';
import { filterOf, type Database } from '../database';

export function fromDatabaseCases(database: Database): void {
  const read = (tables: Record<string, string[]>) => fromDatabase(database.kysely, { tables });

  beforeAll(() =>
    database.run(`
      create type mood as enum ('sad', 'calm', 'glad');
      create domain email as citext;
      create table team (code varchar(3) primary key, name text not null, budget numeric);
      create table "Person" (
        id int8 primary key, mail email, mood mood, moods mood[], scores float4[], born date, seen timestamptz,
        visits timestamptz[], prefs jsonb, password text, home point, team varchar(3) references team, boss_id int8 references "Person");
      create table badge (token uuid primary key, person_id int8 unique references "Person", active bool);
      create table duty (day int2, slot int2, team_code varchar(3) references team, primary key (slot, day));
      create view roster as select id, mail from "Person";
      comment on table team is 'A group of people';
      comment on column "Person".mood is 'As last reported';
      insert into team values ('ops', 'Operations', 10);
      insert into "Person" values
        (9007199254740993, 'Ada@example.com', 'glad', '{sad,glad}', '{0.1,NULL}', '1990-02-03', '2024-03-10 05:00:00.25+00',
          '{"1850-01-01 00:00+00"}', '{"theme": "dark"}', 'hunter2', null, 'ops', null);
      insert into "Person" (id, boss_id) values (2, 9007199254740993);
      insert into badge values ('a0000000-0000-4000-8000-00000000000a', 2, true);
      insert into duty values (1, 2, 'ops'), (2, 1, 'ops')`),
  );

  test('gives the listed columns with their types, and relationships for their foreign keys', async () => {
    const definitions = unwrap(
      await read({
        team: ['code', 'name'],
        Person: ['id', 'mail', 'mood', 'moods', 'scores', 'born', 'seen', 'visits', 'prefs', 'team', 'boss_id'],
        [`${database.namespace}.badge`]: ['person_id', 'active'],
        duty: ['day', 'slot'],
        roster: ['id'],
      }),
    );
    expect(definitions.team).toEqual({
      table: 'team',
      description: 'A group of people',
      labelField: 'name',
      attributes: {
        code: { type: 'string', primaryKey: true, allowNil: false },
        name: { type: 'string', allowNil: false },
      },
      relationships: {
        Person: { type: 'has_many', destination: 'Person', sourceAttribute: 'code', destinationAttribute: 'team' },
      },
    });
    expect(definitions.Person).toMatchObject({
      attributes: {
        mail: { type: 'ci_string' },
        mood: { type: 'enum', values: ['sad', 'calm', 'glad'], description: 'As last reported' },
        moods: { type: 'array', items: { type: 'enum', values: ['sad', 'calm', 'glad'] } },
      },
      relationships: {
        team_team: { type: 'belongs_to' },
        boss: { type: 'belongs_to' },
        Person_by_boss: { type: 'has_many' },
        badge: { type: 'has_one' },
      },
    });
    const schema = defineSchema(definitions);
    expect(JSON.stringify(publicDefinitions(schema))).not.toMatch(/password|budget|token|team_code/);

    const person = schema.Person!;
    const text =
      'mail == "ada@EXAMPLE.com" and has(moods, "glad") and team_team.name == "Operations" and Person_by_boss.badge.active';
    expect((await createSqlSource(person, database.kysely).read({ filter: filterOf(person, text) })).rows).toEqual([
      {
        id: '9007199254740993',
        mail: 'Ada@example.com',
        mood: 'glad',
        moods: ['sad', 'glad'],
        scores: [0.1, null],
        born: '1990-02-03',
        seen: '2024-03-10T05:00:00.25Z',
        visits: ['1850-01-01T00:00:00Z'],
        prefs: { theme: 'dark' },
        team: 'ops',
        boss_id: null,
      },
    ]);
    expect((await createSqlSource(schema.roster!, database.kysely).read({})).count).toBe(2);
  });

  test('a value with more digits than its column holds is neither rounded nor refused', async () => {
    await database.run(`
      create table gauge (id int primary key, level real, levels real[], steps int2[]);
      insert into gauge values (1, 0.1, '{0.1}', '{1}'), (2, 16777216, '{16777216}', '{2}')`);
    const gauge = defineSchema(unwrap(await read({ gauge: ['id', 'level', 'levels', 'steps'] }))).gauge!;
    const source = createSqlSource(gauge, database.kysely);
    const memory = createMemorySource(gauge, (await source.read({})).rows);
    for (const text of [
      'level == 0.1',
      'level < 0.10000000001',
      'level == 16777217',
      'level in [0.1, 16777217]',
      'has(levels, 0.1) and not has(levels, 0.10000000001)',
      'intersects(steps, [1, 40000])',
    ]) {
      const query = { filter: filterOf(gauge, text) };
      expect(await source.read(query), text).toEqual(await memory.read(query));
    }
  });

  test('pages by a key of two columns', async () => {
    const source = createSqlSource(defineSchema(unwrap(await read({ duty: ['slot', 'day'] }))).duty!, database.kysely);
    const first = await source.read({ page: { limit: 1 } });
    expect(first.rows).toEqual([{ slot: 1, day: 2 }]);
    expect(await source.read({ page: { limit: 1, after: first.next } })).toEqual({
      rows: [{ slot: 2, day: 1 }],
      count: 2,
    });
  });

  test.each<[Record<string, string[]>, string, RegExp]>([
    [{ person: ['id'] }, 'not_found', /"person".*case/],
    [{ 'x"; drop table team; --': [] }, 'not_found', /no table/],
    [{ 'a.b.c.d': [] }, 'not_found', /no table/],
    [{ '': [] }, 'not_found', /no table/],
    [{ team: ['nmae'] }, 'no_such_field', /"nmae".*"name"/],
    [{ Person: ['home'] }, 'unsupported', /Person\.home.*point/],
  ])('%j is an error', async (tables, code, message) => {
    expect(await read(tables)).toMatchObject({
      ok: false,
      errors: [{ code, message: expect.stringMatching(message) }],
    });
  });
}
