// A page with its count through `createPrismaSource`, against the same two Prisma calls written by hand.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { createPrismaSource, fromPrisma } from 'filterform/prisma';
import { generateClient } from '../../packages/prisma/test/generate.js';
import { needEngines, raceByHand, ROWS } from './harness.mjs';

await needEngines('postgres');

// Prisma is the workspace's own, which needs no install script.
const require = createRequire(new URL('../../packages/prisma/package.json', import.meta.url));
const { PrismaPg } = require('@prisma/adapter-pg');
const { Pool } = createRequire(require.resolve('@prisma/adapter-pg'))('pg');

const MODELS = `
model Customer {
  id      Int     @id
  name    String
  country String
  orders  Order[]
}

model Order {
  id         Int      @id
  status     String
  total      Decimal  @db.Decimal(10, 2)
  placedAt   DateTime
  note       String?
  customerId Int
  customer   Customer @relation(fields: [customerId], references: [id])
}`;

const NAMESPACE = `filterform_prisma_${process.pid}`;
const pool = new Pool({ connectionString: process.env.TEST_DATABASE_URL, options: `-c search_path=${NAMESPACE}` });
const { PrismaClient } = await import(pathToFileURL(await generateClient(MODELS, 'postgresql', 7, 'prisma-client-js')));
const prisma = new PrismaClient({ adapter: new PrismaPg(pool, { schema: NAMESPACE }) });
const { order } = defineSchema(unwrap(fromPrisma(MODELS, { models: '*' })));
const source = createPrismaSource(order, prisma);

async function seed() {
  await pool.query(`
    create schema ${NAMESPACE};
    select setseed(0.5);
    create table "Customer" as
      select id, 'Customer ' || id as name, 'C' || id % 40 as country from generate_series(1, 5000) id;
    create table "Order" as
      select id, (array['open', 'paid', 'sent', 'held', 'lost'])[1 + floor(random() ^ 2 * 5)] as status,
        (random() * 1000)::decimal(10, 2) as total,
        ('2024-01-01'::timestamp + random() * interval '365 days')::timestamp(3) as "placedAt",
        case when random() < 0.5 then md5(id::text) end as note,
        1 + floor(random() * 5000)::int as "customerId"
      from generate_series(1, ${ROWS}) id;
    alter table "Customer" add primary key (id);
    alter table "Order" add primary key (id);
    create index by_status on "Order" (status, total);
    create index by_time on "Order" ("placedAt");
    create index by_customer on "Order" ("customerId")`);
  await pool.query('vacuum analyze "Order", "Customer"');
}

/** The indexes in the plans of the statements that `run` sends. */
async function indexesOf(run) {
  const sent = [];
  const send = pool.query.bind(pool);
  pool.query = (statement, values) => {
    sent.push([statement.text, values ?? statement.values]);
    return send(statement, values);
  };
  await run();
  delete pool.query;
  const plans = await Promise.all(sent.map(([text, values]) => pool.query(`explain (format json) ${text}`, values)));
  const names = [...JSON.stringify(plans.map(({ rows }) => rows)).matchAll(/"Index Name":"(\w+)"/g)];
  return [...new Set(names.map(([, name]) => name))].sort().join(', ');
}

function contest(what, text, [field, direction], where) {
  const answer = (rows, count) => ({ ids: rows.map(({ id }) => id), count });
  async function ours() {
    const filter = unwrap(parseFilterText(order, text));
    const { rows, count } = await source.read({ filter, sort: [{ field, direction }], page: { limit: 50 } });
    return answer(rows, count);
  }
  async function byHand() {
    const page = prisma.order.findMany({ where, orderBy: [{ [field]: direction }, { id: 'asc' }], take: 50 });
    return answer(...(await Promise.all([page, prisma.order.count({ where })])));
  }
  return {
    what,
    ours,
    byHand,
    indexes: async () => ({ ours: await indexesOf(ours), byHand: await indexesOf(byHand) }),
  };
}

try {
  await seed();
  await raceByHand('prisma', [
    contest('Open orders over 500, dearest first', 'status == "open" and total > 500', ['total', 'desc'], {
      status: 'open',
      total: { gt: 500 },
    }),
    contest(
      'A month, with text in the note',
      'placedAt >= "2024-03-01T00:00:00Z" and placedAt < "2024-04-01T00:00:00Z" and icontains(note, "ab")',
      ['placedAt', 'desc'],
      {
        placedAt: { gte: new Date('2024-03-01'), lt: new Date('2024-04-01') },
        note: { contains: 'ab', mode: 'insensitive' },
      },
    ),
    contest("By the customer's country, newest first", 'customer.country == "C7"', ['placedAt', 'desc'], {
      customer: { country: 'C7' },
    }),
  ]);
} finally {
  await pool.query(`drop schema if exists ${NAMESPACE} cascade`);
  await pool.end();
}
