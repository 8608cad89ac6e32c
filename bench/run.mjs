// Usage: node bench/run.mjs [--no-build] [contest…]
// Measures the kit as users get it: built, packed and installed beside its peers.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** One contest for each file of engines/, but for the harness that they share. */
const ENGINE_CONTESTS = readdirSync(new URL('engines', import.meta.url))
  .filter((file) => file.endsWith('.mjs') && file !== 'harness.mjs')
  .map((file) => [basename(file, '.mjs'), `engines/${file}`]);

const CONTESTS = {
  core: 'core.mjs',
  picker: 'picker.mjs',
  filter: 'filter/run.mjs',
  facets: 'facets/run.mjs',
  table: 'table/run.mjs',
  size: 'size.mjs',
  ui: 'ui/run.mjs',
  sql: 'sql/run.mjs',
  load: 'sql/load.mjs',
  typing: 'typing.mjs',
  agreement: 'agreement/run.mjs',
  ...Object.fromEntries(ENGINE_CONTESTS),
};

/** Run only when named. */
const TRIALS = { cluster: 'engines/opensearch/cluster.mjs' };
const SCRIPTS = { ...CONTESTS, ...TRIALS };

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '..');

function npm(args, cwd) {
  const { status } = spawnSync('npm', [...args, '--loglevel=error'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`"npm ${args.join(' ')}" failed in ${cwd}.`);
}

function installKit() {
  const folder = mkdtempSync(join(tmpdir(), 'filterform-bench-'));
  try {
    console.log('Building, packing and installing the kit…');
    npm(['run', 'build'], root);
    npm(['pack', '--ignore-scripts', '--pack-destination', folder], root);
    // The version never changes between runs, so npm would keep the copy that it has.
    rmSync(join(here, 'node_modules/filterform'), { recursive: true, force: true });
    npm(['install', '--no-save', '--no-audit', '--no-fund', join(folder, readdirSync(folder)[0])], here);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const args = process.argv.slice(2);
const named = args.filter((arg) => arg !== '--no-build');
const unknown = named.find((name) => !Object.hasOwn(SCRIPTS, name));
if (unknown !== undefined) {
  console.error(`There is no contest named "${unknown}". Choose from: ${Object.keys(SCRIPTS).join(', ')}.`);
  process.exit(2);
}

if (!args.includes('--no-build') || !existsSync(join(here, 'node_modules/filterform'))) installKit();

const failed = (named.length ? named : Object.keys(CONTESTS)).filter((name) => {
  console.log(`\n## ${name}\n`);
  return spawnSync(process.execPath, ['--expose-gc', SCRIPTS[name]], { cwd: here, stdio: 'inherit' }).status !== 0;
});
if (failed.length) {
  console.error(`Failed, or missed a target: ${failed.join(', ')}.`);
  process.exitCode = 1;
}
