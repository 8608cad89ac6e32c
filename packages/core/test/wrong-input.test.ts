import {
  createFilterForm,
  formErrors,
  fromSearchParams,
  parseFilterText,
  toFilterText,
  toQuery,
  unwrap,
} from 'filterform';
import { createJsonApiSource, toJsonApiQuery } from 'filterform/ash';
import { createHttpSource } from 'filterform/http';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { parcel, records } from '../../../fixtures/parcels';

const form = createFilterForm(parcel, { params: { field: 'weight', value: 4 } });
const remote = { url: 'http://127.0.0.1/parcels', fetch: () => expect.unreachable() };

describe.each([
  ['memory', createMemorySource(parcel, records)],
  ['HTTP', createHttpSource(parcel, remote)],
  ['JSON:API', createJsonApiSource(parcel, remote)],
])('the %s source', (_name, source) => {
  test.each([
    ['a Result', toQuery(form)],
    ['a form', form],
    ['a promise', Promise.resolve(unwrap(toQuery(form)))],
    ['a misspelt key', { filters: unwrap(toQuery(form)).filter }],
  ])('refuses %s, which would read as no filter', async (_what, query: any) => {
    await expect(source.read(query)).rejects.toMatchObject({ errors: [{ code: 'invalid_filter' }] });
  });
});

test('a Result is not written as an empty query string, nor taken for an Expression', () => {
  expect(toJsonApiQuery(toQuery(form) as any)).toMatchObject({ errors: [{ code: 'invalid_filter' }] });
  expect(() => createFilterForm(parcel, { filter: toQuery(form) as any })).toThrow('takes an Expression');
});

test.each([
  { field: 'weight', operator: 'in', values: [1] },
  { feild: 'weight', value: 1 },
  { field: 'weight', opertor: 'gt', value: 1 },
  { field: 'weight', value: 1, negate: true },
  { components: [{ field: 'weight', value: 1 }], negate: true },
])('the misspelt key of %j makes the condition invalid', (condition) => {
  for (const params of [{ components: [condition] }, { version: 1, root: { components: [condition] } }]) {
    expect(formErrors(createFilterForm(parcel, { params }))).toMatchObject([{ code: 'invalid_filter' }]);
  }
});

test.each([
  'https://example.com/list?filter=weight>1#top',
  '/list?a=b&filter=weight>1',
  new URL('https://example.com/?filter=weight>1'),
  '?filter=weight>1',
])('the link %s keeps its filter', (link) =>
  expect(unwrap(toFilterText(fromSearchParams(parcel, link)))).toBe('weight > 1'),
);

test.each([
  ['stage == packed', 'stage == "packed"'],
  ['stage in ["packed", pakced]', 'stage in ["packed", "packed"]'],
  ['contains(label, glass)', 'contains(label, "glass")'],
  ['ship_on > 2031-03-05', 'ship_on > "2031-03-05"'],
])('%s suggests the quotes that it lacks', (text, fixed) => {
  const [{ position, end, suggestion }] = (parseFilterText(parcel, text) as any).errors;
  expect(text.slice(0, position) + suggestion + text.slice(end)).toBe(fixed);
  expect(parseFilterText(parcel, fixed).ok).toBe(true);
});
