import {
  createFilterForm,
  defineSchema,
  parseFilterMap,
  parseFilterText,
  toFilterExpression,
  unwrap,
  type Expression,
  type FacetResult,
} from 'filterform';
import { compileFilter, createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import blog from '../../../fixtures/blog-facets.json';
import { cases, parcel, records, schema } from '../../../fixtures/parcels';
import { nest } from './nest';

describe('the Ash conformance cases', () => {
  const readers: Record<string, (input: never) => Expression> = {
    'form-params': (params) => unwrap(toFilterExpression(createFilterForm(parcel, { params }))),
    'filter-map': (map) => unwrap(parseFilterMap(parcel, map)),
    expression: (text) => unwrap(parseFilterText(parcel, text)),
  };
  const nested = nest(schema, records, parcel);

  test.each(cases.filter((one) => one.expect.ids && one.kind in readers))('$name', async (one) => {
    const filter = readers[one.kind]!(one.input as never);
    for (const data of [records, nested]) {
      const { rows } = await createMemorySource(parcel, data).read({ filter });
      expect(rows.map(({ id }) => id)).toEqual(one.expect.ids);
    }
    expect(nested.filter(unwrap(compileFilter(filter))).map(({ id }) => id)).toEqual(one.expect.ids);
  });
});

describe('the published blog figures', () => {
  const { post } = defineSchema({
    post: {
      search: ['title'],
      attributes: { id: 'integer', title: 'string', author: 'string', category: 'string', status: 'string' },
      calculations: { mine: { type: 'boolean', expression: 'author == ^actor(:name)' } },
    },
  });
  const source = createMemorySource(post, blog.posts);
  const countsOf = ({ facets }: FacetResult) =>
    Object.fromEntries(
      Object.entries(facets).map(([name, { values }]) => [
        name,
        Object.fromEntries(values.map(({ value, count }) => [value as string, count])),
      ]),
    );

  test.each(blog.cases)('$name', async ({ state, actor, baseCount, searchCount, resultCount, facets }) => {
    const { search, mine, ...lists } = state;
    const ticked = Object.entries(lists).map(([field, values]) => ({ [field]: { in: values } }));
    const filter = unwrap(parseFilterMap(post, { and: mine ? [...ticked, { mine }] : ticked }));
    const context = { actor: actor ? { name: actor } : undefined };
    expect((await source.read({ search, filter }, context)).rows).toHaveLength(resultCount);
    const stages = await source.facets({ search, filter, fields: [], stages: true }, context);
    expect(stages).toMatchObject({ count: resultCount, ...(facets && { baseCount, searchCount }) });
    if (facets) expect(countsOf(await source.facets({ search, fields: Object.keys(facets) }))).toEqual(facets);
  });

  test('"only mine" is an error without an actor', async () => {
    const filter = unwrap(parseFilterText(post, 'mine'));
    await expect(source.read({ filter })).rejects.toThrow(/actor/);
    expect(compileFilter(filter).ok).toBe(false);
  });
});
