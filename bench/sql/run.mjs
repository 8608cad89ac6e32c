// The PostgreSQL source against SQL written by hand, then the handler under concurrent clients.
// Starts a throwaway server unless TEST_DATABASE_URL names one. Options: ROUNDS, SECONDS_OF_LOAD.
import { deepStrictEqual } from 'node:assert';
import { createSqlSource } from 'filterform/sql';
import { checkTargets, fmt, median, quantile, report, rotate, spread } from '../lib.mjs';
import { runClients } from './clients.mjs';
import { seed } from './data.mjs';
import { needEngines } from '../engines/harness.mjs';
import { connect } from './database.mjs';
import { FIXED_COST, QUERIES } from './queries.mjs';

await needEngines('postgres');

const ROUNDS = Number(process.env.ROUNDS ?? 41);
const LOAD = { clients: 50, seconds: Number(process.env.SECONDS_OF_LOAD ?? 30) };

const namespace = `bench_${process.pid}`;
let lastStatement;
const { pool, kysely } = connect(namespace, ({ query }) => (lastStatement = query));

/** The indexes that a statement reads, and how many times it reads all of `flight`. */
async function explain({ sql, parameters }) {
  const { rows } = await pool.query(`explain (format json) ${sql}`, parameters);
  const flatten = (node) => [node, ...(node.Plans ?? []).flatMap(flatten)];
  const nodes = flatten(rows[0]['QUERY PLAN'][0].Plan).filter((node) =>
    /^flight/.test(node['Index Name'] ?? node['Relation Name']),
  );
  return {
    indexes: [...new Set(nodes.flatMap((node) => node['Index Name'] ?? []))],
    fullScans: nodes.filter((node) => node['Node Type'] === 'Seq Scan').length,
  };
}

/** From the call to the rows in hand. Of several ways to write it by hand, the fastest counts. */
async function compare({ name, resource, options, query, byHand, parameters, agree }) {
  const source = createSqlSource(resource, kysely, options);
  const kit = { run: () => (query.fields ? source.facets(query) : source.read(query)), times: [] };
  const hands = byHand.map((sql) => ({ sql, parameters, run: () => pool.query(sql, parameters), times: [] }));
  const reply = agree.kit(await kit.run());
  const plan = await explain(lastStatement);
  for (const { run } of hands)
    deepStrictEqual(reply, agree.hand((await run()).rows), `The replies differ for: ${name}`);
  for (let round = -5; round < ROUNDS; round++) {
    for (const { run, times } of rotate([kit, ...hands], round + 5)) {
      const start = performance.now();
      await run();
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  const [hand] = hands.sort((a, b) => median(a.times) - median(b.times));
  return { name, kit, hand, plan, handPlan: await explain(hand), ratio: median(kit.times) / median(hand.times) };
}

try {
  console.log('Loading 1,000,000 flights…');
  const data = await seed(pool, namespace);
  const results = [];
  for (const query of [...QUERIES, FIXED_COST]) results.push(await compare(query));
  report(
    'sql',
    [
      'Query',
      'filterform, ms',
      'By hand, ms',
      'Ratio',
      "Indexes of flight in filterform's plan",
      'Full scans (by hand)',
    ],
    results.map(({ name, kit, hand, ratio, plan, handPlan }) => [
      name,
      spread(kit.times),
      spread(hand.times),
      ratio.toFixed(2),
      plan.indexes.join(', '),
      `${plan.fullScans} (${handPlan.fullScans})`,
    ]),
  );

  const { times, wrong, failed } = await runClients(namespace, data, LOAD);
  report(
    'sql-clients',
    ['Clients', 'Seconds', 'Replies', 'Wrong', 'Failed', 'Median, ms', '99th percentile, ms'],
    [[LOAD.clients, LOAD.seconds, times.length, wrong, failed, fmt(median(times)), fmt(quantile(times, 0.99))]],
  );

  const typical = results.slice(0, QUERIES.length);
  checkTargets('sql-targets', [
    ...typical.map(({ name, ratio }) => ({ what: `${name}: times SQL by hand`, measured: ratio, most: 1.2 })),
    {
      what: 'Queries that use no index of flight',
      measured: typical.filter(({ plan }) => !plan.indexes.length).length,
      most: 0,
    },
    { what: 'Wrong or failed replies', measured: wrong + failed, most: 0 },
  ]);
} finally {
  await pool.query(`drop schema if exists ${namespace} cascade`);
  await pool.end();
}
