import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

// Importing this file installs the workspace, unless the lockfile is the one that was last installed.

if (Number(process.versions.node.split('.')[0]) < 20) {
  throw new Error(`filterform needs Node 20 or later, and this is ${process.version}.`);
}

const stamp = join(root, 'node_modules/.installed');
const wanted = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.log('Installing dependencies with pnpm. The first time, this takes about a minute…');
  // pnpm 11 does not run on Node 20. No dependency needs its install script, and the apps need no build.
  const pnpm = ['-y', 'pnpm@10.34.10', 'install', '--frozen-lockfile', '--ignore-scripts', '--prod=false'];
  await run('npx', pnpm, { env: { CI: 'true' }, quiet: true });
  writeFileSync(stamp, wanted);
}
