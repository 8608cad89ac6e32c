import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { apiReport } from './api-report.js';
import { createConsumer, pack, pinned, writeExamples } from './consumer.js';
import { checkBudgets } from './first-load.js';
import { root, run } from './run.js';

// Checks the package as it is installed: from the tarball or, with --git, from this repository's last commit.

const PEERS = pinned('react', 'react-dom', '@tanstack/react-query', 'react-hook-form', 'kysely');
const FOR_EXAMPLES = pinned(
  '@types/react',
  '@types/react-dom',
  '@types/node',
  '@types/pg',
  'pg',
  '@electric-sql/pglite',
  'hono',
  'drizzle-orm',
);

const STYLESHEETS = ['styles', 'unlayered', 'shadcn', 'shadcn-tailwind3', 'mui'].map((name) => `./ui/${name}.css`);

/** Functions, components, tokens and parts. Types are left to the editor's completion. */
function checkDocumented(report) {
  const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const manual = pages.map((name) => readFileSync(join(root, 'docs', name), 'utf8')).join('\n');
  const names = report.matchAll(/^(?:declare (?:function|class) (\w+)|(\w+): |(?:--ff-)?([a-z-]+)$)/gm);
  const missing = [...names]
    .map((match) => match.slice(1).find(Boolean))
    .filter((name) => !new RegExp(`[\`<{,] ?${name}(?![\\w-])`).test(manual));
  if (missing.length) throw new Error(`These are public, but no page in docs/ names them: ${missing.join(', ')}.`);
}

function compareReport(report) {
  const file = join(root, 'docs/api-report.txt');
  if (process.argv.includes('--update')) return writeFileSync(file, report);
  const before = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  if (before === report) return;
  const only = (mark, text, other) =>
    text
      .split('\n')
      .filter((line) => !other.includes(line))
      .map((line) => `${mark} ${line}`);
  const changes = [...only('-', before, report), ...only('+', report, before)].join('\n');
  throw new Error(`The public API changed:\n${changes}\nIf that is meant, run: node scripts/check-package.js --update`);
}

const folder = mkdtempSync(join(tmpdir(), 'filterform-'));
try {
  const fromGit = process.argv.includes('--git');
  const source = fromGit ? `git+${pathToFileURL(join(root, '.git')).href}` : await pack(folder);
  if (!fromGit) {
    await run('publint', ['--strict', source], { quiet: true });
    await run('attw', [source, '--profile', 'esm-only', '--exclude-entrypoints', ...STYLESHEETS], { quiet: true });
  }
  const cwd = join(folder, 'consumer');
  await createConsumer('scripts/package-check', cwd, [source, ...PEERS, ...FOR_EXAMPLES]);
  writeExamples(join(cwd, 'examples'));
  await run('tsc', ['--project', '.'], { cwd });
  await run(
    'esbuild',
    [
      'examples/README-1.tsx',
      '--bundle',
      '--format=esm',
      '--jsx=automatic',
      '--packages=external',
      '--alias:filterform/ui/styles.css=./node_modules/filterform/dist/ui/styles.css',
      '--outfile=example.js',
      '--log-level=error',
    ],
    { cwd },
  );
  await run('node', ['check.js'], { cwd });
  const report = apiReport(join(cwd, 'node_modules/filterform'));
  compareReport(report);
  checkDocumented(report);
  await checkBudgets(cwd);
  console.log(
    `The package installs from ${fromGit ? 'git' : 'its tarball'}, the examples compile, and the README's runs.`,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
