import { defineSchema, fromSearchParams, toQuery, unwrap } from 'filterform';
import { createHandler, createHttpSource } from 'filterform/http';
import { createMemorySource } from 'filterform/memory';
import { expect, test } from 'vitest';
import { fetchFrom, URL } from './serve';

const { visit } = defineSchema({ visit: { attributes: { id: 'integer', at: 'utc_datetime' } } });
const rows = ['2024-04-23T22:00:00Z', '2024-04-24T02:00:00Z', '2024-04-24T22:00:00Z'].map((at, id) => ({ id, at }));
const handler = createHandler(createMemorySource(visit, { visit: rows }));

test.each([
  ['+03:00', [0, 1]],
  ['-05:30', [2]],
  ['Etc/Unknown', [1, 2]],
])("a browser's zone of %s is served", async (timeZone, ids) => {
  const query = unwrap(toQuery(fromSearchParams(visit, { filter: 'on(at, "2024-04-24")' })));
  const page = await createHttpSource(visit, { url: URL, fetch: fetchFrom(handler) }).read(query, { timeZone });
  expect(page.rows.map(({ id }) => id)).toEqual(ids);
});
