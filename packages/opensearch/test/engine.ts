// Indexes for the tests that need a server. Each has a name of its own, and is deleted afterwards.
import { randomUUID } from 'node:crypto';
import { createFilterForm, parseFilterText, toQuery, unwrap, type Query, type Resource } from 'filterform';
import { createOpenSearchSource, loadOpenSearch, type LoadOptions } from 'filterform/opensearch';
import { afterAll, expect } from 'vitest';

export const url = process.env.TEST_OPENSEARCH_URL as string;

export async function engine(method: string, path: string, body?: object): Promise<any> {
  const headers = { 'content-type': 'application/json' };
  return (await fetch(`${url}/${path}`, { method, headers, body: body && JSON.stringify(body) })).json();
}

const names: string[] = [];

export function newIndex(): string {
  names.push(`filterform-test-${randomUUID()}`);
  return names.at(-1)!;
}

afterAll(async () => {
  for (const name of names) await engine('DELETE', name);
});

export const shards = (count: number) => ({ settings: { number_of_shards: count, number_of_replicas: 0 } });

/** A source over a new index with these rows, and the bodies of the searches that it sends. */
export async function indexed(
  resource: Resource,
  rows: readonly object[],
  options: Pick<LoadOptions, 'settings' | 'relationships'> = shards(1),
) {
  const index = newIndex();
  expect(await loadOpenSearch(resource, rows, { url, index, ...options })).toEqual({
    loaded: rows.length,
    refused: [],
  });
  const sent: string[] = [];
  const source = createOpenSearchSource(resource, {
    url,
    index,
    fetch(address, init) {
      if (init.body) sent.push(init.body as string);
      return fetch(address, init);
    },
  });
  const idsOf = async (query: Query) => (await source.read(query)).rows.map((row: any) => row.id);
  return { index, source, sent, idsOf, select: (text: string) => idsOf(where(resource, text)) };
}

export const where = (resource: Resource, text: string): Query =>
  text ? { filter: unwrap(parseFilterText(resource, text)) } : unwrap(toQuery(createFilterForm(resource)));
