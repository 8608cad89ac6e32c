// Installs the tarball into each app of examples/, outside the checkout, builds it, and uses it in a browser.
//   node scripts/examples.js [name…] [--keep <folder>]

import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { provideChromium } from './browser.js';
import { createConsumer, pack } from './consumer.js';
import './install.js';
import { root, run } from './run.js';

const env = { NEXT_TELEMETRY_DISABLED: '1' };
// Prisma would download a native engine, which generating a client never runs, unless it is given a file in its place.
Object.assign(process.env, { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: join(root, 'package.json') });
const EXAMPLES = readdirSync(join(root, 'examples')).filter((name) =>
  existsSync(join(root, 'examples', name, 'package.json')),
);

/** A block of the docs whose fence names a file must be that file, since only the file is compiled and run. */
function checkRecipes() {
  const read = (file) => readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
  for (const [, file, code] of read('docs/examples.md').matchAll(/^```tsx? (\S+)\n(.*?)^```/gms)) {
    if (code !== read(file)) throw new Error(`docs/examples.md shows an old copy of ${file}. Paste the file in.`);
  }
}

async function build(name, folder, tarball) {
  const cwd = join(folder, name);
  await createConsumer(`examples/${name}`, cwd, [tarball]);
  await run('npm', ['run', 'build'], { cwd, env, quiet: true });
  console.log(`The ${name} example installs, type-checks and builds.`);
}

/** Builds two at a time, and lets both finish before it fails. */
async function buildAll(names, folder, tarball) {
  const waiting = [...names];
  async function work() {
    while (waiting.length) await build(waiting.shift(), folder, tarball);
  }
  const failure = (await Promise.allSettled([work(), work()])).find(({ status }) => status === 'rejected');
  if (failure) throw failure.reason;
}

async function freePorts(names) {
  const servers = names.map(() => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = Object.fromEntries(names.map((name, index) => [name, servers[index].address().port]));
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { keep: { type: 'string' } } });
const unknown = positionals.find((name) => !EXAMPLES.includes(name));
if (unknown) throw new Error(`There is no example named "${unknown}". Use any of: ${EXAMPLES.join(', ')}.`);
const names = positionals.length ? [...new Set(positionals)] : EXAMPLES;

checkRecipes();
// A browser that cannot be had should stop the run before the builds, not after them.
await provideChromium();

const folder = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), 'filterform-'));
mkdirSync(folder, { recursive: true });
try {
  await buildAll(names, folder, await pack(folder));
  const EXAMPLE_PORTS = JSON.stringify(await freePorts(names));
  await run('playwright', ['test', '--config', 'examples/test'], {
    env: { ...env, EXAMPLES_FOLDER: folder, EXAMPLE_PORTS },
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  if (!values.keep) rmSync(folder, { recursive: true, force: true });
}
