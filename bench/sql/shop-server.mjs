// Handlers with the default limits on a pool of ten, in a process that watches its own heap and event loop.
import { serve } from '@hono/node-server';
import { createHandler } from 'filterform/http';
import { createSqlSource } from 'filterform/sql';
import { Hono } from 'hono';
import { connect } from './database.mjs';
import { schema } from './shop.mjs';

const { kysely } = connect(process.argv[2]);
const app = new Hono();
for (const [name, resource] of Object.entries(schema)) {
  const loadLists = name === 'purchase' ? ['lines'] : [];
  const handler = createHandler(createSqlSource(resource, kysely), { loadLists });
  const uncancelled = createHandler(createSqlSource(resource, kysely, { cancelWith: false }));
  app.all(`/${name}`, (c) => handler(c.req.raw)).all(`/uncancelled/${name}`, (c) => uncancelled(c.req.raw));
}

function clocks() {
  const { user, system } = process.cpuUsage();
  return { wall: performance.now(), cpu: (user + system) / 1000 };
}

let peak = { stall: 0, heap: 0 };
let last = clocks();
setInterval(() => {
  const now = clocks();
  // A gap is this process's doing only as far as it was computing, and not waiting for a core.
  const stall = Math.min(now.wall - last.wall, now.cpu - last.cpu);
  peak = { stall: Math.max(peak.stall, stall), heap: Math.max(peak.heap, process.memoryUsage().heapUsed) };
  last = now;
}, 2);

// Any message asks for the peaks since the one before.
process.on('message', () => {
  process.send(peak);
  globalThis.gc();
  peak = { stall: 0, heap: 0 };
  last = clocks();
});
serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }, ({ port }) => process.send(port));
process.on('disconnect', () => process.exit());
