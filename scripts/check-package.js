import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { checkComments, describeEntries, exampleModules, referencePages } from './api-reference.js';
import { apiReport, readApi } from './api-report.js';
import { createConsumer, install, pack, pinned } from './consumer.js';
import { write, writeExamples } from './doc-examples.js';
import { checkEntries, entries, stylesheets } from './entries.js';
import { checkFirstLoads } from './first-load.js';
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
  '@hono/node-server',
  'drizzle-orm',
  'mongodb',
  'mongoose',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
);

/** These appear in the docs, and nowhere else in the workspace. */
const FOR_GUIDES = ['@tanstack/react-table@~8.21.3', 'react-router@^7'];

const TOOLS = [
  ...pinned('vitest'),
  'jest@~30.5.0',
  'jest-environment-jsdom@~30.5.0',
  'typescript-5.0@npm:typescript@~5.0.4',
];

/** The app's test goes to Jest as CommonJS, as the app's own Babel would give it. Nothing transforms the package. */
async function checkTestRunners(cwd) {
  const compile = (format, outfile) =>
    buildSync({ absWorkingDir: cwd, entryPoints: ['app.test.jsx'], jsx: 'automatic', format, outfile });
  compile('cjs', 'app.test.cjs');
  compile('esm', 'app.test.mjs');
  const node = (...args) => run('node', args, { cwd, quiet: true });
  await node('node_modules/jest/bin/jest.js', '--runInBand', 'entries.test.cjs');
  await node('node_modules/jest/bin/jest.js', '--runInBand', '--env=jsdom', 'test.cjs');
  await node('node_modules/vitest/vitest.mjs', 'run', '--environment=jsdom', '--globals', 'app.test.mjs');
}

/** A bundler must take the ES modules and the real stylesheets even for `require`, or an app could hold two copies. */
function checkRequireInBundles(cwd) {
  const targets = [...entries, ...stylesheets];
  const { metafile } = buildSync({
    absWorkingDir: cwd,
    stdin: {
      contents: targets.map(({ subpath }) => `require('filterform${subpath.slice(1)}');`).join(''),
      resolveDir: cwd,
    },
    bundle: true,
    external: ['node:*'],
    outdir: 'bundle',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const missed = targets.filter(({ built }) => !metafile.inputs[posix.join('node_modules/filterform', built)]);
  if (missed.length) throw new Error(`A bundler did not take ${missed.map(({ built }) => built).join(', ')}.`);
}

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

/** Runs the examples that show results, each of which then asserts them. */
async function checkResults(cwd, files) {
  const stdin = { contents: files.map((file) => `await import(${JSON.stringify(file)});`).join('\n'), resolveDir: cwd };
  const outfile = join(cwd, 'results.js');
  buildSync({ stdin, outfile, bundle: true, format: 'esm', jsx: 'automatic', packages: 'external', sourcemap: true });
  await run('node', ['--enable-source-maps', outfile], { cwd });
}

/** The lines that only one of two texts has. */
function differences(before, after) {
  const only = (mark, text, other) =>
    text
      .split('\n')
      .filter((line) => !other.includes(line))
      .map((line) => `${mark} ${line}`);
  return [...only('-', before, after), ...only('+', after, before)].join('\n');
}

/** Fails when a committed file is not what the package now gives, or with --update writes it. */
function compareGenerated(files) {
  for (const [path, text] of files) {
    const file = join(root, path);
    if (process.argv.includes('--update')) write(file, text);
    const before = existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
    if (before === text) continue;
    const wayOut = 'If that is meant, run: node scripts/check-package.js --update';
    throw new Error(`The public API changed, and ${path} with it:\n${differences(before, text)}\n${wayOut}`);
  }
}

checkEntries();
const folder = mkdtempSync(join(tmpdir(), 'filterform-'));
try {
  const fromGit = process.argv.includes('--git');
  const source = fromGit ? `git+${pathToFileURL(join(root, '.git')).href}` : await pack(folder);
  if (!fromGit) {
    await run('publint', ['--strict', source], { quiet: true });
    await run('attw', [source, '--exclude-entrypoints', ...stylesheets.map(({ subpath }) => subpath)], { quiet: true });
  }
  const cwd = join(folder, 'consumer');
  await createConsumer('scripts/package-check', cwd, [
    ...(fromGit ? [] : ['--strict-allow-scripts']),
    source,
    ...PEERS,
  ]);
  await install(cwd, ['--ignore-scripts', ...FOR_EXAMPLES, ...FOR_GUIDES, ...(fromGit ? [] : TOOLS)]);
  const api = readApi(join(cwd, 'node_modules/filterform'));
  const described = describeEntries(api);
  const showingResults = writeExamples(join(cwd, 'examples'));
  for (const [name, code] of exampleModules(described)) write(join(cwd, 'examples/hovers', name), code);
  await run('tsc', ['--project', '.'], { cwd });
  await checkResults(cwd, showingResults);
  await run(
    'esbuild',
    [
      'example=examples/readme/1.tsx',
      'released-example=examples/docs-released-examples/1.tsx',
      '--bundle',
      '--format=esm',
      '--jsx=automatic',
      '--packages=external',
      '--alias:filterform/ui/styles.css=./node_modules/filterform/dist/ui/styles.css',
      '--outdir=.',
      '--log-level=error',
    ],
    { cwd },
  );
  await run('node', ['check.js'], { cwd });
  if (!fromGit) {
    checkRequireInBundles(cwd);
    await run('node', ['old-typescript.js'], { cwd });
    await checkTestRunners(cwd);
  }
  // Last, so that a stale report or page hides no fault in the package.
  const report = apiReport(api);
  compareGenerated(new Map([['docs/api-report.txt', report], ...referencePages(described)]));
  checkComments(described);
  checkDocumented(report);
  await checkFirstLoads(cwd);
  console.log(
    `The package installs from ${fromGit ? 'git' : 'its tarball'}, the examples compile, and the README's runs.`,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
