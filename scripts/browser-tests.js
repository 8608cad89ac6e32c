import { join } from 'node:path';
import { build, preview } from 'vite';
import { provideChromium } from './browser.js';
import { root, run } from './run.js';

// Builds Storybook and the apps, serves each on a free loopback port, and passes any arguments on to Playwright.

// A browser that cannot be had should stop the run before the builds, not after them.
await provideChromium();

async function serve(config) {
  const server = await preview({ ...config, logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } });
  return server.resolvedUrls.local[0];
}

const app = (name) => ({ root: join(root, 'apps', name), logLevel: 'error' });
const hosts = { root: join(root, 'e2e/hosts/site'), logLevel: 'error' };

/** Its database is seeded in this process, which meanwhile serves nothing. So no test may start before it is ready. */
async function serveAdmin() {
  const url = await serve(app('admin'));
  const response = await fetch(new URL('api/strike', url));
  if (!response.ok) throw new Error(`The dashboard's API answered with ${response.status}.`);
  return url;
}

async function startApps() {
  for (const config of [app('admin'), app('search'), hosts]) await build(config);
  return {
    ADMIN_URL: await serveAdmin(),
    EDITING_URL: await serveAdmin(),
    SEARCH_URL: await serve(app('search')),
    HOSTS_URL: await serve(hosts),
  };
}

// The tests edit rows, so they get a database of their own.
delete process.env.DATABASE_URL;
process.env.DATABASE_FOLDER = 'memory://';

console.log('Building Storybook and the apps…');
const [, apps] = await Promise.all([run('storybook', ['build', '--quiet'], { quiet: true }), startApps()]);
const env = { ...apps, STORYBOOK_URL: await serve({ root, configFile: false, build: { outDir: 'storybook-static' } }) };
await run('playwright', ['test', ...process.argv.slice(2)], { env }).then(
  () => process.exit(0),
  () => process.exit(1),
);
