// Tries random schemas, rows and filters with new seeds, on TEST_DATABASE_URL or else on a throwaway PostgreSQL.
// Usage: npm run explore -- [--filters 10000] [--seed 1234]
import './install.js';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { build } = await import('esbuild');

// A bundle runs several times faster than the same files under the test runner.
const outfile = fromRoot('node_modules/.cache/explore.mjs');
await build({
  entryPoints: [fromRoot('packages/sql/test/explore.ts')],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  external: ['pg', 'kysely', '@electric-sql/pglite'],
});
const onServer = process.env.TEST_DATABASE_URL ? [] : [fromRoot('scripts/postgres.js'), process.execPath];
const { status } = spawnSync(process.execPath, [...onServer, outfile, ...process.argv.slice(2)], { stdio: 'inherit' });
process.exitCode = status ?? 1;
