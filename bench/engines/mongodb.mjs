// A page with its count from the MongoDB source, against `find` and `countDocuments` as a developer would write them.
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { createMongoSource } from 'filterform/mongodb';
import { Decimal128, MongoClient, ObjectId } from 'mongodb';
import { rng } from '../lib.mjs';
import { needEngines, raceByHand, ROWS } from './harness.mjs';

await needEngines('mongodb');

const PAGE = 50;
const BATCH = 20_000;
const STATUSES = ['open', 'paid', 'sent', 'held', 'void'];
const START = Date.UTC(2024, 0, 1);
const YEAR_MS = 365 * 86_400_000;

// Only the types are declared, so every field may be nil, and the source has to find out how each is stored.
const { order } = defineSchema({
  order: {
    attributes: {
      id: 'string',
      shopId: 'string',
      status: 'string',
      reference: 'string',
      total: 'decimal',
      placedAt: 'utc_datetime',
    },
    relationships: { lines: { type: 'has_many', destination: 'line' } },
  },
  line: { attributes: { sku: 'string', quantity: 'integer' } },
});

const idOf = (number) => new ObjectId(number.toString(16).padStart(24, '0'));

async function fill(orders) {
  const random = rng(1);
  const below = (count) => Math.floor(random() * count);
  const orderOf = (number) => ({
    _id: idOf(number),
    shopId: idOf(below(20)),
    status: STATUSES[below(STATUSES.length)],
    reference: `R-${below(1e9).toString(36)}`,
    total: new Decimal128((below(100_000) / 100).toFixed(2)),
    placedAt: new Date(START + below(YEAR_MS)),
    lines: Array.from({ length: 1 + below(2) }, () => ({ sku: `sku-${below(200)}`, quantity: 1 + below(9) })),
  });
  for (let start = 0; start < ROWS; start += BATCH)
    await orders.insertMany(Array.from({ length: Math.min(BATCH, ROWS - start) }, (_, at) => orderOf(start + at)));
  await orders.createIndexes([
    { key: { status: 1, placedAt: -1, _id: 1 } },
    { key: { shopId: 1, _id: 1 } },
    { key: { total: 1, _id: 1 } },
    { key: { 'lines.sku': 1, _id: 1 } },
  ]);
}

const client = new MongoClient(process.env.TEST_MONGODB_URL);
const db = client.db(`filterform_bench_${process.pid}`);
const orders = db.collection('orders');
const source = createMongoSource(order, orders);

function indexNamesIn(plan) {
  if (typeof plan !== 'object' || plan === null) return [];
  if (plan.stage === 'COLLSCAN') return ['none'];
  if (plan.indexName) return [plan.indexName];
  return Object.entries(plan).flatMap(([key, part]) => (key === 'rejectedPlans' ? [] : indexNamesIn(part)));
}

async function indexesOf(cursors) {
  const plans = await Promise.all(cursors.map((cursor) => cursor.explain('queryPlanner')));
  return [...new Set(plans.flatMap(indexNamesIn))].sort().join(', ');
}

/** The pipelines that a source which has already seen the collection sends for a query. */
async function pipelinesOf(query) {
  const sent = [];
  const watched = createMongoSource(order, {
    aggregate(pipeline, options) {
      sent.push(pipeline);
      return orders.aggregate(pipeline, options);
    },
  });
  await watched.read({ page: { limit: 1 } });
  sent.length = 0;
  await watched.read(query);
  return sent;
}

/** `pageFilter` is the hand-written filter with a cursor's condition. */
function race(what, text, asked, { filter, sort, pageFilter = filter }) {
  const query = { filter: unwrap(parseFilterText(order, text)), page: { limit: PAGE }, ...asked };
  const findPage = () => orders.find(pageFilter, { projection: { lines: 0 }, sort, limit: PAGE });
  return {
    what,
    async ours() {
      const { rows, count } = await source.read(query);
      return { ids: rows.map(({ id }) => id), count };
    },
    async byHand() {
      const [rows, count] = await Promise.all([findPage().toArray(), orders.countDocuments(filter)]);
      return { ids: rows.map(({ _id }) => String(_id)), count };
    },
    indexes: async () => ({
      ours: await indexesOf((await pipelinesOf(query)).map((pipeline) => orders.aggregate(pipeline))),
      byHand: await indexesOf([findPage(), orders.aggregate([{ $match: filter }, { $count: 'count' }])]),
    }),
  };
}

async function laterPage() {
  const text = `shopId == "${idOf(7)}"`;
  const filter = { shopId: idOf(7) };
  const page = { limit: 1, offset: Math.floor(ROWS / 40) };
  const { rows, next } = await source.read({ filter: unwrap(parseFilterText(order, text)), page });
  const pageFilter = { ...filter, _id: { $gt: new ObjectId(rows[0].id) } };
  const asked = { page: { limit: PAGE, after: next } };
  return race('An ObjectId, from a cursor halfway', text, asked, { filter, pageFilter, sort: { _id: 1 } });
}

const sortedBy = (field, direction) => ({ sort: [{ field, direction }] });

try {
  await fill(orders);
  await raceByHand('mongodb', [
    race('A status, newest first', 'status == "open"', sortedBy('placedAt', 'desc'), {
      filter: { status: 'open' },
      sort: { placedAt: -1, _id: 1 },
    }),
    race(
      'Two statuses since a date',
      'status in ["open", "held"] and placedAt >= "2024-10-01"',
      sortedBy('placedAt', 'desc'),
      {
        filter: { status: { $in: ['open', 'held'] }, placedAt: { $gte: new Date('2024-10-01') } },
        sort: { placedAt: -1, _id: 1 },
      },
    ),
    race('A range of decimals', 'total >= 99.99 and total < 199.99', sortedBy('total', 'asc'), {
      filter: { total: { $gte: new Decimal128('99.99'), $lt: new Decimal128('199.99') } },
      sort: { total: 1, _id: 1 },
    }),
    await laterPage(),
    race(
      'A nested record',
      'exists(lines, sku == "sku-7" and quantity > 4)',
      {},
      {
        filter: { lines: { $elemMatch: { sku: 'sku-7', quantity: { $gt: 4 } } } },
        sort: { _id: 1 },
      },
    ),
    race(
      'Text anywhere, with no index on it',
      'icontains(reference, "ab")',
      {},
      {
        filter: { reference: /ab/i },
        sort: { _id: 1 },
      },
    ),
  ]);
} finally {
  await db.dropDatabase();
  await client.close();
}
