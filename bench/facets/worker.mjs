// One process for each contestant, so that heaps do not mix. Driven by run.mjs.
import { contestants } from './contestants.mjs';
import { keys, makeRows, selection } from './data.mjs';

const [name, n] = process.argv.slice(2);
async function heap() {
  for (let i = 0; i < 3; i++) {
    globalThis.gc();
    await new Promise((r) => setTimeout(r, 10));
  }
  const m = process.memoryUsage();
  return (m.heapUsed + m.arrayBuffers) / 1e6;
}
const empty = await heap();
globalThis.rows = makeRows(Number(n));
const before = await heap();
let query;
process.on('message', async ({ round }) => {
  const t = performance.now();
  if (!query) {
    query = contestants[name](globalThis.rows);
    await query(selection(1000)); // an index built on first use belongs to the build
    return process.send({ ms: performance.now() - t, mb: (await heap()) - before, rowsMb: before - empty });
  }
  const { total, counts } = await query(selection(round)),
    ms = performance.now() - t;
  process.send({
    ms,
    total,
    counts: JSON.stringify(
      keys.map((k) =>
        counts[k]
          .filter(([, c]) => c)
          .map(String)
          .sort(),
      ),
    ),
  });
});
process.send('ready');
