// The costliest requests that we could think of within the default limits, and the status that each should get.
import { WIDE_COLUMNS } from './shop.mjs';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const anyOf = (length, make) => times(length, make).join(' or ');
const group = (...components) => ({ kind: 'group', operator: 'and', components });
const where = (text) => group({ kind: 'formula', text });
const columns = (remainder) => WIDE_COLUMNS.filter((_, index) => index % 4 === remainder).slice(0, 32);
const inList = (field, value) => group({ field, operator: 'in', value });
const histograms = (fields) => ({ fields: [], ranges: fields.map((field) => ({ field, buckets: 200 })) });
const onAggregate = (length) => where(anyOf(length, (index) => `line_count == ${index + 2000}`));

export const REQUESTS = [
  { name: '1,000 rows that each load a 540 kB text', status: 400, query: { load: ['customer'] } },
  { name: '1,000 rows of 1,000 related rows', status: 400, query: { load: ['lines'] } },
  { name: 'The same, each loading that text', status: 400, query: { load: ['lines.customer'] } },
  { name: '1,000 rows of 80 related rows', status: 200, query: { filter: where('basket == 2'), load: ['lines'] } },
  { name: '16 MB of text', status: 200, query: { filter: where('basket == 3'), load: ['customer'] } },
  {
    name: 'The same, ten at once',
    status: 200,
    copies: 10,
    query: { filter: where('basket == 3'), load: ['customer'] },
  },
  { name: '240,000 objects in JSON columns', status: 200, query: { filter: where('basket == 4'), load: ['customer'] } },
  { name: '1,000 rows of 200 columns', status: 200, path: 'wide', query: {} },
  {
    name: 'A cursor of 14 sorters on the 540 kB text',
    status: 200,
    query: { filter: where('id <= 2'), page: { limit: 1 }, sort: times(14, () => ({ field: 'customer.notes' })) },
  },
  {
    name: '818 kB of formulas',
    status: 400,
    query: { filter: group(...times(20, () => ({ text: anyOf(3700, () => 'id == 1') }))) },
  },
  {
    name: '500 unknown fields',
    status: 400,
    path: 'wide',
    query: { filter: group(...times(500, (n) => ({ field: `${'c'.repeat(30)}${n}`, value: 1 }))) },
  },
  { name: 'A list of 50,000 numbers', status: 200, query: { filter: inList('id', times(50_000, Number)) } },
  { name: 'The same in a formula', status: 200, query: { filter: where(`id in [${times(50_000, Number)}]`) } },
  {
    name: 'A list of 40,000 times',
    status: 200,
    path: 'line',
    query: {
      filter: inList(
        'at',
        times(40_000, (n) => `${new Date(n * 1e6).toJSON().slice(0, 19)}Z`),
      ),
    },
  },
  {
    name: '32 facets, one with 50,000 selected values',
    status: 200,
    path: 'wide',
    query: { filter: inList('c1', times(50_000, String)) },
    facets: { fields: columns(1) },
  },
  { name: '32 facets of 1,000 values', status: 200, path: 'wide', facets: { fields: columns(2), limit: 1000 } },
  { name: '32 histograms of 200 buckets, of decimals', status: 200, path: 'wide', facets: histograms(columns(1)) },
  { name: 'The same, of times', status: 200, path: 'wide', facets: histograms(columns(2)) },
  {
    name: 'A facet of 1,000 values of 15 kB',
    status: 200,
    path: 'customer',
    query: { filter: where('id > 1000 and id <= 2000') },
    facets: { fields: ['notes'], limit: 1000 },
  },
  {
    name: 'A facet of 50 MB',
    status: 400,
    path: 'customer',
    query: { filter: where('id > 2000') },
    facets: { fields: ['notes'], limit: 1000 },
  },
  {
    name: '4 search terms over 50 columns, with 32 facets',
    status: 200,
    path: 'wide',
    query: { search: times(4, (n) => `term${n}`).join(' ') },
    facets: { fields: columns(0) },
  },
  {
    name: '38 search terms over 50 columns',
    status: 200,
    path: 'wide',
    query: { search: times(38, (n) => `term${n}`).join(' ') },
  },
  {
    name: '490 conditions on an aggregate, with 32 facets',
    status: 400,
    query: { filter: onAggregate(490) },
    facets: { fields: times(32, () => 'title') },
  },
  {
    name: 'The same with 4 facets, over 200,000 rows',
    status: 504,
    query: { base: where('id > 0'), filter: onAggregate(490) },
    facets: { fields: ['lines.id', 'lines.price', 'lines.at', 'lines.basket'] },
  },
].map((request) => ({ path: 'purchase', copies: 1, ...request }));
