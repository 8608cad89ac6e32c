// Documents and replies from servers that are not Ash.
import { defineSchema, parseFilterText, publicDefinitions, unwrap } from 'filterform';
import { fromJsonSchema, importSchema, type ImportOptions } from 'filterform/import';
import { createMemorySource } from 'filterform/memory';
import { Binary, Decimal128, Long, ObjectId, UUID } from 'mongodb';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object) => ({ type: 'object', properties });
const returning = (schema: object) => ({
  get: { responses: { 200: { content: { 'application/json': { schema } } } } },
});
const [text, integer] = [{ type: 'string' }, { type: 'integer' }];

describe('OpenAPI', () => {
  const schemas = {
    Owner: object({ id: integer, name: text, apiKey: text, password: { ...text, writeOnly: true } }),
    // It has a `type` and `attributes`, as Ash's resources do.
    Pet: object({
      id: integer,
      type: text,
      attributes: object({ colour: text }),
      born: { ...text, format: 'date' },
      owner: ref('Owner'),
    }),
    PetPage: object({ total: integer, items: { type: 'array', items: ref('Pet') } }),
    Problem: object({ message: text }),
  };
  const paths = {
    '/pets': returning(ref('PetPage')),
    '/v1/breeds': returning({ type: 'array', items: object({ title: text }) }),
  };

  test('what routes return and what has an id become resources, with all of their fields', () => {
    const definitions = unwrap(importSchema({ openapi: '3.0.3', paths, components: { schemas } }));
    expect(Object.keys(definitions)).toEqual(['owner', 'pet', 'breeds']);
    expect(definitions.pet).toEqual({
      attributes: {
        id: { type: 'integer' },
        type: { type: 'string' },
        attributes: { type: 'embedded', attributes: { colour: { type: 'string' } } },
        born: { type: 'date' },
      },
      relationships: { owner: { type: 'has_one', destination: 'owner' } },
    });
    expect(definitions.owner!.labelField).toBe('name');
    expect(JSON.stringify(publicDefinitions(defineSchema(definitions)))).not.toMatch(/apiKey|password/);
  });

  test('Swagger 2 and another server’s JSON:API are read too', () => {
    const tag = object({ type: text, id: text, attributes: object({ name: text }) });
    const get = {
      responses: { 200: { schema: object({ data: { type: 'array', items: { $ref: '#/definitions/Tag' } } }) } },
    };
    expect(unwrap(importSchema({ swagger: '2.0', paths: { '/tags': { get } }, definitions: { Tag: tag } }))).toEqual({
      tag: { labelField: 'name', attributes: { id: { type: 'string' }, name: { type: 'string' } } },
    });
  });
});

test('GraphQL keeps the server’s names, and a filter input that only looks like Ash’s closes no field', () => {
  const result = importSchema(`
    scalar DateTime
    scalar Colour
    enum Stage { IN_REVIEW, LIVE }
    interface Node { id: ID! }
    type Place { city: String }
    type User implements Node { id: ID!, fullName: String!, passwordHash: String, home: Place, posts(first: Int): PostConnection }
    type Post implements Node { id: ID!, stage: Stage, postedAt: DateTime, tint: Colour, author: User, cut(length: Int!): String }
    type PostEdge { node: Post, cursor: String }
    type PostConnection { edges: [PostEdge], totalCount: Int }
    type Saved { id: ID }
    input StringFilter { eq: String }
    input PostFilterInput { stage: StringFilter }
    type Query { posts(where: PostFilterInput): PostConnection, node(id: ID!): Node }
    type Mutation { save: Saved }`);
  const id = { type: 'string', allowNil: false };
  expect(unwrap(result)).toEqual({
    post: {
      attributes: {
        id,
        stage: { type: 'enum', values: ['IN_REVIEW', 'LIVE'] },
        postedAt: { type: 'utc_datetime' },
        tint: { type: 'string' },
      },
      relationships: { author: { type: 'has_one', destination: 'user' } },
    },
    user: {
      labelField: 'fullName',
      attributes: {
        id,
        fullName: { type: 'string', allowNil: false },
        passwordHash: { type: 'string', public: false },
        home: { type: 'embedded', attributes: { city: { type: 'string' } } },
      },
      relationships: { posts: { type: 'has_many', destination: 'post' } },
    },
  });
  expect(result.ok && result.skipped.map(({ path }) => path)).toEqual(['post.tint', 'post.cut', 'user.passwordHash']);
});

describe('rows in an envelope', () => {
  const birds = [{ id: 1, mass: 3.5 }];

  async function matching(input: unknown, name: string, condition: string, options?: ImportOptions) {
    const result = importSchema(input, options);
    const resource = defineSchema(unwrap(result))[name]!;
    const filter = unwrap(parseFilterText(resource, condition));
    return (await createMemorySource(resource, result.rows!).read({ filter })).rows;
  }

  test.each<[object, string | undefined, string]>([
    [{ data: birds, total: 1 }, 'penguin', 'penguin'],
    [{ data: birds }, undefined, 'data'],
    [{ data: { penguins: birds } }, undefined, 'penguins'],
    [{ data: { penguins: birds }, errors: [{ message: 'Slow' }] }, 'bird', 'bird'],
    [{ data: { penguins: { edges: birds.map((node) => ({ node })), pageInfo: {} } } }, undefined, 'penguins'],
    [{ result: { penguins: { items: birds } } }, undefined, 'penguins'],
  ])('%j, named %s, gives %s', async (reply, name, resource) => {
    expect(await matching(reply, resource, 'mass > 3', { name })).toEqual(birds);
  });

  test('a JSON:API reply gives a resource for each type, and links them', async () => {
    const post = (id: string, author: string) => ({
      ...{ type: 'posts', id, attributes: { title: `Post ${id}` } },
      relationships: { author: { data: { type: 'people', id: author } }, tags: { data: [{ type: 'tags', id: 't' }] } },
    });
    const reply = {
      data: [post('1', 'a'), post('2', 'b')],
      included: [{ type: 'people', id: 'b', attributes: { name: 'Bo' } }],
    };
    expect(await matching(reply, 'posts', 'author.name == "Bo"')).toEqual([
      { id: '2', title: 'Post 2', author_id: 'b', tags_ids: ['t'] },
    ]);
  });

  test('mongoexport’s wrappers give their types, and its secrets are private', async () => {
    const line = JSON.stringify({
      _id: { $oid: '65f1c0de65f1c0de65f1c0de' },
      seen: { $date: { $numberLong: '86400000' } },
      visits: [{ at: { $date: '2031-03-05T10:00:00Z' } }],
      fee: { $numberDecimal: '12' },
      views: { $numberLong: '7' },
      password: 'hunter2',
    });
    expect(unwrap(importSchema(line)).row!.attributes).toEqual({
      _id: { type: 'string', columnType: 'objectId', primaryKey: true },
      seen: { type: 'utc_datetime' },
      fee: { type: 'decimal' },
      views: { type: 'integer' },
      password: { type: 'string', public: false },
    });
    const rows = await matching(line, 'row', 'on(seen, "1970-01-02") and on(visits.at, "2031-03-05") and fee > 11.5');
    expect(rows).toMatchObject([{ _id: '65f1c0de65f1c0de65f1c0de', views: 7 }]);
    expect(JSON.stringify(rows)).not.toContain('hunter2');
  });

  test('so do the classes of MongoDB’s driver', () => {
    const document = {
      _id: new ObjectId('65f1c0de65f1c0de65f1c0de'),
      fee: new Decimal128('12'),
      views: Long.fromNumber(7),
    };
    const more = {
      ref: new UUID('a0000000-0000-4000-8000-00000000000a'),
      seen: new Date(0),
      photo: new Binary(Buffer.from('a')),
    };
    expect(unwrap(importSchema([{ ...document, ...more }])).row!.attributes).toEqual({
      _id: { type: 'string', columnType: 'objectId', primaryKey: true },
      ...{
        fee: { type: 'decimal' },
        views: { type: 'integer' },
        ref: { type: 'uuid' },
        seen: { type: 'utc_datetime' },
      },
    });
  });

  test('a few numbers among texts are text, and a few blanks among numbers are no value', async () => {
    const films = [
      { title: 'Heat', gross: 1.5 },
      { title: 1917, gross: '' },
    ];
    expect(await matching(films, 'row', 'title == "1917" and is_nil(gross)')).toHaveLength(1);
  });
});

test('Zod’s dates and bigints have types, also where they are wrapped', () => {
  const visit = z.object({
    at: z.date().nullable(),
    left: z.coerce.date().optional(),
    all: z.array(z.date()),
    views: z.bigint(),
  });
  expect(unwrap(fromJsonSchema(visit)).record!.attributes).toMatchObject({
    at: { type: 'utc_datetime' },
    left: { type: 'utc_datetime' },
    all: { items: { type: 'utc_datetime' } },
    views: { type: 'integer' },
  });
});

test.each(['Mêlée Élise', 'किताब'])('the title %s keeps its marks, composed or not', (title) => {
  for (const form of ['NFC', 'NFD'])
    expect(Object.keys(unwrap(fromJsonSchema({ title: title.normalize(form), ...object({ a: text }) })))).toEqual([
      title.toLowerCase().replace(' ', '_'),
    ]);
});

test('a Prisma schema is told from GraphQL and from JSON with a comment', () => {
  const prisma = '// People\nenum Role {\n  ADMIN\n}\nmodel User {\n  id Int @id\n  role Role\n  password String\n}\n';
  expect(importSchema(prisma)).toMatchObject({ format: 'prisma', skipped: [{ path: 'user.password' }] });
  expect(Object.keys(unwrap(importSchema(prisma, { tables: { User: ['id'] } })).user!.attributes)).toEqual(['id']);
});
