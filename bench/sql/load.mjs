// What one user's requests cost the others: typing over a slow query, then the costliest requests that are allowed.
// Starts a throwaway server unless TEST_DATABASE_URL names one. Options: PARTS=typing,costly.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseFilterText, unwrap } from 'filterform';
import { createHttpSource } from 'filterform/http';
import { checkTargets, fmt, list, median, report } from '../lib.mjs';
import { REQUESTS } from './costly-requests.mjs';
import { needEngines } from '../engines/harness.mjs';
import { connect } from './database.mjs';
import { schema, seed } from './shop.mjs';

await needEngines('postgres');

const TYPING = { users: 3, keys: 12, keyMs: 250, readEveryMs: 100 };
const HEAP_MB = 256;

const namespace = `bench_${process.pid}`;
const { pool } = connect(namespace);

async function runningStatements() {
  const { rows } = await pool.query(
    `select count(*)::int as count from pg_stat_activity
     where application_name = $1 and state = 'active' and backend_type = 'client backend' and pid <> pg_backend_pid()`,
    [namespace],
  );
  return rows[0].count;
}

/** Waits until the server's statements have ended, and gives the milliseconds that took. */
async function untilIdle() {
  const start = performance.now();
  while (await runningStatements()) await sleep(20);
  return performance.now() - start;
}

/** The times of quick reads, started at a steady rate whether or not earlier ones have been answered. */
async function timeQuickReads(origin) {
  const source = createHttpSource(schema.purchase, { url: `${origin}/purchase`, retries: 0 });
  const query = { filter: unwrap(parseFilterText(schema.purchase, 'basket == 7')), page: { limit: 20 } };
  const timeOne = async (_, index) => {
    await sleep(index * TYPING.readEveryMs);
    const start = performance.now();
    await source.read(query);
    return performance.now() - start;
  };
  return Promise.all(Array.from({ length: (TYPING.keys * TYPING.keyMs) / TYPING.readEveryMs }, timeOne));
}

/** Each key gives up the request before it, as the hooks do. */
async function type(url, user) {
  const source = createHttpSource(schema.waiting, { url, retries: 0 });
  await sleep((user * TYPING.keyMs) / TYPING.users);
  for (let key = 0; key < TYPING.keys; key++) {
    const signal = AbortSignal.timeout(TYPING.keyMs);
    await source.read({}, { signal }).catch(() => undefined);
    if (!signal.aborted) throw new Error(`The slow query at ${url} ended before the next key.`);
  }
}

async function measureTyping(origin) {
  async function whileTyping(path) {
    const typists = Array.from({ length: TYPING.users }, (_, user) => type(`${origin}/${path}`, user));
    const [times] = await Promise.all([timeQuickReads(origin), ...typists]);
    await untilIdle();
    return times;
  }
  await timeQuickReads(origin);
  const idle = await timeQuickReads(origin);
  const waiting = await whileTyping('waiting');
  const cases = [
    ['Nothing', idle],
    ['Three type over a query that waits for 8 s', waiting],
    ['Three type over a query that computes for 8 s', await whileTyping('computing')],
    ['The waiting query, with cancelWith: false', await whileTyping('uncancelled/waiting')],
  ];
  const ratioOf = (times) => median(times) / median(idle);
  report(
    'load-typing',
    ['Meanwhile', 'Quick read, median ms', 'Slowest, ms', 'Times idle'],
    cases.map(([name, times]) => [name, fmt(median(times)), fmt(Math.max(...times)), fmt(ratioOf(times))]),
  );
  return [{ what: 'A quick read while three users type: times idle', measured: ratioOf(waiting), most: 2 }];
}

async function measureCostly(origin, server) {
  async function takePeaks() {
    server.send('peaks');
    const [peaks] = await once(server, 'message', { signal: AbortSignal.timeout(30_000) });
    return peaks;
  }
  const results = [];
  for (const { name, path, copies, query, facets, status } of REQUESTS) {
    const body = JSON.stringify({ query: { version: 1, ...query }, facets });
    const send = async () => {
      const response = await fetch(`${origin}/${path}`, { method: 'POST', body });
      const { byteLength } = await response.arrayBuffer();
      return { got: response.status, byteLength };
    };
    await takePeaks();
    const start = performance.now();
    const replies = await Promise.all(Array.from({ length: copies }, send));
    const time = performance.now() - start;
    const lingered = await untilIdle();
    // Copies share the cores, so on a slow machine some may rightly run out of time.
    const isRight = replies.every(({ got }) => got === status || (copies > 1 && got === 504));
    results.push({ name, copies, ...replies[0], isRight, time, lingered, ...(await takePeaks()) });
  }
  report(
    'load-costly',
    ['Request', 'Status', 'Reply, MB', 'Time, ms', 'Longest stall, ms', 'Peak heap, MB'],
    results.map(({ name, got, byteLength, time, stall, heap }) => [
      name,
      got,
      ...[byteLength / 1e6, time, stall, heap / 1e6].map(fmt),
    ]),
  );
  const alone = results.filter(({ copies }) => copies === 1);
  const worst = (figure) => Math.max(...alone.map((result) => result[figure]));
  return [
    { what: 'Unexpected statuses', measured: results.filter(({ isRight }) => !isRight).length, most: 0 },
    { what: 'Longest stall of the event loop for one request, ms', measured: worst('stall'), most: 100 },
    { what: 'Slowest answer, ms', measured: worst('time'), most: 10_500 },
    { what: 'Longest that a statement outlived its answer, ms', measured: worst('lingered'), most: 500 },
  ];
}

let server;
try {
  await seed(pool, namespace);
  const execArgv = ['--expose-gc', `--max-old-space-size=${HEAP_MB}`];
  server = fork(new URL('shop-server.mjs', import.meta.url), [namespace], { execArgv });
  const [port] = await once(server, 'message', { signal: AbortSignal.timeout(60_000) });
  const origin = `http://127.0.0.1:${port}`;
  const parts = list('PARTS', ['typing', 'costly']);
  checkTargets('load-targets', [
    ...(parts.includes('typing') ? await measureTyping(origin) : []),
    ...(parts.includes('costly') ? await measureCostly(origin, server) : []),
  ]);
} finally {
  server?.kill();
  await pool.query(`drop schema if exists ${namespace} cascade`);
  await pool.end();
}
