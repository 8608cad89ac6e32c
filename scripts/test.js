import './install.js';
import { run } from './run.js';

const node = (...args) => run('node', args);

const STEPS = {
  format: () => run('prettier', ['--check', '--log-level', 'warn', '.']),
  links: () => node('scripts/check-links.js'),
  lint: () => run('eslint', ['--max-warnings', '0', '.']),
  types: () => run('tsc', ['--project', 'tsconfig.json']),
  unit: () => run('vitest', ['run']),
  package: () => node('scripts/check-package.js'),
  browser: () => node('scripts/browser-tests.js'),
  postgres: () => node('scripts/postgres.js', 'vitest', 'run', 'packages/sql', 'packages/http'),
  engines: () => node('scripts/engines.js', 'vitest', 'run', '--mode', 'engines'),
  'git-install': () => node('scripts/check-package.js', '--git'),
};

/** The steps of one stage use a core each, so they run side by side. */
const EVERYTHING = [['format', 'links', 'types'], ['lint', 'package'], ['unit'], ['browser']];

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) throw new Error(`There is no step named "${unknown}". Use any of: ${Object.keys(STEPS).join(', ')}.`);

for (const stage of chosen.length ? chosen.map((name) => [name]) : EVERYTHING) {
  console.log(`\n▶ ${stage.join(' and ')}`);
  const started = Date.now();
  const failures = (await Promise.allSettled(stage.map((name) => STEPS[name]()))).filter(
    ({ status }) => status === 'rejected',
  );
  for (const { reason } of failures) console.error(reason.message);
  if (failures.length) process.exit(1);
  console.log(`✓ ${stage.join(' and ')} (${Math.round((Date.now() - started) / 1000)} s)`);
}
