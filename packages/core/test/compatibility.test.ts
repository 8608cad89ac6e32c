import { fromSearchParams, parseQueryJson, toParams, toQuery, unwrap } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { expect, test } from 'vitest';
import { parcel, records } from '../../../fixtures/parcels';
import { load } from './support';
import frozen from './version-1.json';

const source = createMemorySource(parcel, records);

test.each(frozen.samples)('saved by version 1: $name', async ({ params, link, query, ids }) => {
  for (const result of [
    toQuery(load(params)),
    toQuery(fromSearchParams(parcel, link)),
    parseQueryJson(parcel, query),
  ]) {
    const { rows } = await source.read(unwrap(result), frozen.context);
    expect(rows.map(({ id }) => id)).toEqual(ids);
  }
  expect(toParams(load(params))).toEqual(params);
});
