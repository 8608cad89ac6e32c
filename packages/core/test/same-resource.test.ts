import { andFilters, defineSchema, isSubsetOf, toQuery, unwrap, type Expression, type Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { expect, test } from 'vitest';
import { randomContext, randomForm, randomTables } from '@filterform/testing/internal';
import { parse, seeds } from './support';

const define = (rewrite = '^arg(:field) > ^arg(:value)', values = ['open']): Resource =>
  defineSchema(
    {
      order: {
        attributes: { id: 'integer' },
        relationships: { lines: { type: 'has_many', destination: 'line' } },
      },
      line: { attributes: { id: 'integer', order_id: 'integer', state: { type: 'enum', values } } },
    },
    { operators: { over: { types: ['integer'], rewrite } } },
  ).order;

const tables = {
  order: [{ id: 1 }, { id: 2 }],
  line: [
    { id: 1, order_id: 1 },
    { id: 9, order_id: 1 },
    { id: 4, order_id: 2 },
  ],
};

test('a source answers a filter made for its schema in another run of the module', async () => {
  const again = (await import('../../testing/src/random/schema?again' as string)) as { order: Resource };
  expect(again.order).not.toBe(randomForm(0).resource);
  const rows = randomTables(1, 20);
  const [own, other] = [createMemorySource(randomForm(0).resource, rows), createMemorySource(again.order, rows)];
  for (const seed of seeds(40)) {
    const [query, context] = [unwrap(toQuery(randomForm(seed, { search: true }))), randomContext(seed)];
    expect(await other.read(query, context), `seed ${seed}`).toEqual(await own.read(query, context));
    const facets = { ...query, fields: ['tags', 'customer'] };
    expect(await other.facets(facets, context), `seed ${seed}`).toEqual(await own.facets(facets, context));
  }
});

test('filters from two runs share their related row, join and compare', async () => {
  const [base, filter] = [parse('lines.id > 2', define()), parse('lines.id < 5', define())];
  const source = createMemorySource(define(), tables);
  expect((await source.read({ base, filter })).rows).toEqual([{ id: 2 }]);
  expect((await source.read({ filter: andFilters(base, filter) })).rows).toEqual([{ id: 2 }]);
  expect(isSubsetOf(parse('id > 5', define()), parse('id > 1', define()))).toBe(true);
});

test.each([
  ['a custom operator', define('^arg(:field) < ^arg(:value)')],
  ['a related resource', define(undefined, ['open', 'paid'])],
])('a schema that differs in %s is another schema', async (_, resource) => {
  const filter: Expression = parse('over(id, 1)', resource);
  await expect(createMemorySource(define(), tables).read({ filter })).rejects.toThrow('another resource or schema');
  expect(isSubsetOf(filter, parse('over(id, 1)', define()))).toBe(false);
});
