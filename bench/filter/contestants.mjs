// To add a contestant, add one entry: label -> () => (row) => boolean. The first is the reference.
import sift from 'sift';
import { Query } from 'mingo';
import jsonLogic from 'json-logic-js';
import { LogicEngine } from 'json-logic-engine';
import { guard } from '@ucast/mongo2js';
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { compileFilter, createMemorySource } from 'filterform/memory';
import { compile } from './closure.mjs';

const regions = ['r0', 'r1', 'r2', 'r3', 'r4', 'r5'],
  since = '2022-01-01';

export const tree = {
  and: [
    { field: 'status', op: 'eq', value: 'open' },
    { field: 'region', op: 'in', value: regions },
    { field: 'price', op: 'between', value: [100, 800] },
    { field: 'created', op: 'gte', value: since },
    {
      or: [
        { field: 'title', op: 'contains', value: 'alpha' },
        { field: 'rating', op: 'gte', value: 4 },
      ],
    },
  ],
};
const mongo = {
  status: 'open',
  region: { $in: regions },
  price: { $gte: 100, $lte: 800 },
  created: { $gte: since },
  $or: [{ title: { $regex: /alpha/i } }, { rating: { $gte: 4 } }],
};
// JsonLogic has no case-insensitive match, so both engines get a custom "lower".
const logic = {
  and: [
    { '===': [{ var: 'status' }, 'open'] },
    { in: [{ var: 'region' }, regions] },
    { '<=': [100, { var: 'price' }, 800] },
    { '>=': [{ var: 'created' }, since] },
    { or: [{ in: ['alpha', { lower: [{ var: 'title' }] }] }, { '>=': [{ var: 'rating' }, 4] }] },
  ],
};
jsonLogic.add_operation('lower', (s) => s.toLowerCase());
const engine = new LogicEngine();
engine.addMethod('lower', ([s]) => s.toLowerCase(), { deterministic: true, sync: true });

export const contestants = {
  'hand-written': () => {
    const set = new Set(regions),
      re = /alpha/i;
    return (r) =>
      r.status === 'open' &&
      set.has(r.region) &&
      r.price >= 100 &&
      r.price <= 800 &&
      r.created >= since &&
      (re.test(r.title) || r.rating >= 4);
  },
  'closure-compiled': () => compile(tree),
  'json-logic-engine (build)': () => engine.build(logic),
  'json-logic-engine (run)': () => (r) => engine.run(logic, r),
  '@ucast/mongo2js': () => guard(mongo),
  sift: () => sift(mongo),
  mingo: () => {
    const q = new Query(mongo);
    return (r) => q.test(r);
  },
  'json-logic-js': () => (r) => jsonLogic.apply(logic, r),
};

const { item } = defineSchema({
  item: {
    attributes: {
      id: 'integer',
      status: 'string',
      region: 'string',
      price: 'float',
      created: 'date',
      title: 'string',
      rating: 'integer',
    },
  },
});
const parse = (text) => unwrap(parseFilterText(item, text));
const text = `status == "open" and region in ${JSON.stringify(regions)} and between(price, 100, 800) and created >= "${since}" and (icontains(title, "alpha") or rating >= 4)`;
contestants.filterform = () => unwrap(compileFilter(parse(text)));

/** The same filter through the memory source, which gives every matching row. It keeps columns, never results. */
export function indexed(rows) {
  const source = createMemorySource(item, rows);
  return async () => (await source.read({ filter: parse(text) })).rows;
}

/** Runs every operator over other fields first, so the closure compilers are not flattered by single-key inline caches. */
export function pollute(rows) {
  const sample = rows.slice(0, 5000);
  for (const [field, v] of Object.entries(rows[0]))
    for (const [op, value] of [
      ['eq', v],
      ['in', [v]],
      ['between', [v, v]],
      ['gte', v],
      ['contains', 'a'],
    ]) {
      const leaf = { field, op, value };
      sample.filter(compile({ and: [{ or: [leaf, leaf] }, leaf] }));
    }
  for (const [field, v] of Object.entries(rows[0])) {
    const value = JSON.stringify(v);
    const leaves = [
      `${field} == ${value}`,
      `${field} in [${value}]`,
      `between(${field}, ${value}, ${value})`,
      `${field} >= ${value}`,
    ];
    if (item.fields.get(field).type === 'string') leaves.push(`icontains(${field}, "a")`);
    for (const leaf of leaves) sample.filter(unwrap(compileFilter(parse(`(${leaf} or ${leaf}) and ${leaf}`))));
  }
}
