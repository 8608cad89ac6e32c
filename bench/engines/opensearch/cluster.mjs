// Starts three nodes on loopback, loads the flights, and kills one node while clients ask questions. One index has a
// replica of each shard, and its twin has none. Usage: [ROWS=3000000] npm run test:cluster
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { createOpenSearchSource } from 'filterform/opensearch';
import { opensearch } from '../../../scripts/engines/opensearch.js';
import { startEngine } from '../../../scripts/engines/server.js';
import { median, report } from '../../lib.mjs';
import { flight, loadFlights, readFlights, send } from './flights.mjs';
import { tallyFlights } from './questions.mjs';

const ROWS = Number(process.env.ROWS ?? 3_000_000);
const INDEXES = { replicated: 'With a replica', bare: 'Without one' };
const CLIENTS_EACH = 2;

/** Each client asks every question this often before the node is killed, and again afterwards. */
const ROUNDS = 2;

/** The cluster's replies change some seconds after a loss, when it has noticed. */
const LEAST_MS_AFTER = 20_000;
const PAUSE_MS = 50;

const waitForGreen = (url) =>
  send(url, 'GET', '_cluster/health?wait_for_status=green&wait_for_no_relocating_shards=true&timeout=4m');

/** A clone shares the files of the first index, and a replica copies them, so each flight is indexed only once. */
async function addTwin(url) {
  await send(url, 'PUT', 'bare/_settings', { 'index.blocks.write': true });
  await send(url, 'POST', 'bare/_clone/replicated', { settings: { 'index.number_of_replicas': 1 } });
  await waitForGreen(url);
}

/** A node with a shard of each index, other than the one that the clients talk to. */
async function chooseVictim(url, nodes) {
  const shards = await send(url, 'GET', '_cat/shards?format=json');
  const holds = ({ name }, index) => shards.some((shard) => shard.node === name && shard.index === index);
  const victim = nodes.find((node) => node.url !== url && Object.keys(INDEXES).every((index) => holds(node, index)));
  assert.ok(victim, 'No other node has a shard of each index.');
  return victim;
}

async function judge({ what, ask, right }, source) {
  try {
    if (isDeepStrictEqual(await ask(source), right)) return 'right';
    console.error(`${what} was answered wrongly.`);
  } catch (error) {
    if (error.errors?.[0]?.code === 'source_failed') return 'failed';
    console.error(`${what} ended in an error that is not a source's failure.`, error);
  }
  return 'wrong';
}

/** Each client waits for an answer before it asks again. An answer belongs to the phase in which it arrives. */
async function runLoad(url, questions, victim, signal) {
  const answers = [];
  let killedAt;
  const clients = Object.keys(INDEXES).flatMap((index) =>
    Array.from({ length: CLIENTS_EACH }, () => ({ index, before: 0, after: 0 })),
  );
  const haveAsked = (phase) => clients.every((client) => client[phase] >= ROUNDS * questions.length);
  const isOver = () => signal.aborted || (haveAsked('after') && Date.now() - killedAt > LEAST_MS_AFTER);
  async function run(client, first) {
    const source = createOpenSearchSource(flight, { url, index: client.index });
    for (let turn = first; !isOver(); turn++) {
      const started = performance.now();
      const verdict = await judge(questions[turn % questions.length], source);
      const phase = killedAt ? 'after' : 'before';
      answers.push({ index: client.index, phase, verdict, ms: performance.now() - started });
      client[phase]++;
      if (!killedAt && haveAsked('before')) {
        killedAt = Date.now();
        console.log(`Killing ${victim.name}.`);
        await victim.stop();
      }
      await sleep(PAUSE_MS);
    }
  }
  await Promise.all(clients.map((client, at) => run(client, 3 * at)));
  signal.throwIfAborted();
  return answers;
}

function summarise(answers, index, phase) {
  const own = answers.filter((answer) => answer.index === index && answer.phase === phase);
  const [right, failed, wrong] = ['right', 'failed', 'wrong'].map((kind) =>
    own.filter(({ verdict }) => verdict === kind),
  );
  const ms = right.length ? Math.round(median(right.map((answer) => answer.ms))) : '';
  return { right: right.length, failed: failed.length, wrong: wrong.length, ms };
}

async function runTrial({ url, nodes }, signal) {
  const { rows, questions } = tallyFlights(readFlights(ROWS));
  const seconds = await loadFlights(url, 'bare', rows, ROWS);
  await addTwin(url);
  const answers = await runLoad(url, questions(), await chooseVictim(url, nodes), signal);
  const plain = await send(url, 'POST', 'bare/_search', { size: 0, track_total_hits: true });

  const title = `${ROWS.toLocaleString('en')} flights on three nodes, loaded in ${Math.round(seconds)} s`;
  const lines = Object.entries(INDEXES).flatMap(([index, name]) =>
    ['before', 'after'].map((phase) => [
      `${name}, ${phase} the loss`,
      ...Object.values(summarise(answers, index, phase)),
    ]),
  );
  report('cluster', [title, 'Right', 'Clear failures', 'Wrong', 'Median of the right, ms'], lines);
  console.log(`Without a replica, a plain search then answered 200 with ${plain.hits.total.value} flights.`);

  assert.ok(!answers.some(({ verdict }) => verdict === 'wrong'), 'Some answers were wrong.');
  assert.ok(
    !answers.some(({ phase, verdict }) => phase === 'before' && verdict !== 'right'),
    'A whole cluster failed.',
  );
  assert.equal(
    answers.findLast(({ index }) => index === 'replicated').verdict,
    'right',
    'The replica did not take over.',
  );
  assert.ok(plain.hits.total.value < ROWS, 'The node took no rows with it, so the trial shows nothing.');
}

const interrupt = new AbortController();
console.log('Starting three nodes…');
const starting = startEngine(opensearch, { nodes: 3, signal: interrupt.signal });
for (const name of ['SIGINT', 'SIGTERM']) {
  process.once(name, () => {
    interrupt.abort();
    void starting.then((cluster) => cluster.stop()).catch(() => undefined);
  });
}
const cluster = await starting;
try {
  await runTrial(cluster, interrupt.signal);
} finally {
  await cluster.stop();
}
