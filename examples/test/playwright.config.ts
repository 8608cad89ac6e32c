import { defineConfig } from '@playwright/test';
import { join } from 'node:path';
import workspace from '../../playwright.config';

/** `scripts/examples.js` builds the apps in this folder, and chooses a port for each. */
const { EXAMPLES_FOLDER = '', EXAMPLE_PORTS } = process.env;
if (!EXAMPLE_PORTS) throw new Error('These tests need the built apps. Run: npm run test:examples');
const ports = Object.entries<number>(JSON.parse(EXAMPLE_PORTS));

export default defineConfig({
  ...workspace,
  outputDir: '../../test-results/examples',
  use: { ...workspace.use, launchOptions: workspace.projects?.[0].use?.launchOptions },
  projects: ports.map(([name, port]) => ({
    name,
    testMatch: `${name}.spec.ts`,
    use: { baseURL: `http://127.0.0.1:${port}` },
  })),
  webServer: ports.map(([name, port]) => ({
    command: `npm start -- ${name === 'next' ? '--hostname' : '--host'} 127.0.0.1 --port ${port}`,
    cwd: join(EXAMPLES_FOLDER, name),
    url: `http://127.0.0.1:${port}`,
    timeout: 120_000,
  })),
});
