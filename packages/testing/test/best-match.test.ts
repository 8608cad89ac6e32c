// `createSource` hands the ranks of a search to a driver that computes, and refuses them for any other.
import type { Query } from 'filterform';
import { createSource, type SortKey } from 'filterform/backend';
import { createSample } from 'filterform/testing';
import { expect, test } from 'vitest';
import { rowDriver } from './row-driver';

const sample = createSample();
const driver = rowDriver(sample, 'tables');
const context = { tenant: 'north' };
const query: Query = { search: 'a', sort: [{ field: '_match', direction: 'asc' }] };

test('a driver that does not compute says so, and refuses only when there is a search', async () => {
  const source = createSource(sample.resource, driver);
  expect(source.capabilities.bestMatch).toBe(false);
  await expect(source.read(query, context)).rejects.toThrow(/cannot sort by best match/);
  expect(await source.read({ sort: query.sort }, context)).toEqual(await source.read({}, context));
});

test('a driver that computes is given the keys of the plan, and its cursors count rows', async () => {
  const asked: { sort: readonly SortKey[]; offset: number }[] = [];
  const source = createSource(sample.resource, {
    ...driver,
    computes: true,
    relatedSort: true,
    rows({ sort, ...request }) {
      asked.push({ sort, offset: request.offset });
      return driver.rows({ ...request, sort: [] });
    },
  });
  expect(source.capabilities.bestMatch).toBe(true);
  const { next } = await source.read({ ...query, page: { limit: 1 } }, context);
  await source.read({ ...query, page: { limit: 1, after: next } }, context);
  expect(asked).toMatchObject([0, 1].map((offset) => ({ sort: [{ ofSearch: true }, {}], offset })));
});
