// Counts the script that a browser has fetched by the time a first option is ticked in a new bar.
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { provideChromium } from '../scripts/browser.js';
import { bundle } from '../scripts/first-load.js';

const APP = `
  import { defineSchema, toFilterMap } from 'filterform';
  import { useFilterForm } from 'filterform/react';
  import { FilterBar } from 'filterform/ui';
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  const { order } = defineSchema({
    order: { attributes: { status: { type: 'enum', values: ['open', 'paid'] }, total: 'decimal', placed: 'date' } },
  });
  const onValueChange = (_, { form }) => (document.title = JSON.stringify(toFilterMap(form)));
  const App = () => createElement(FilterBar, { filter: useFilterForm(order, { onValueChange }) });
  createRoot(document.getElementById('root')).render(createElement(App));`;

const REACT = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client'];

/** React is not counted, so it reaches the page apart: as one script, and an import map that leads to its parts. */
async function pageWithReact(folder, entry) {
  const require = createRequire(`${folder}/`);
  const { outputFiles } = await build({
    stdin: { contents: `window.parts = [${REACT.map((name) => `require('${name}')`)}];`, resolveDir: folder },
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const moduleOf = (name, index) =>
    `data:text/javascript,export default parts[${index}]; export const {${Object.keys(require(name))}} = parts[${index}];`;
  const imports = Object.fromEntries(REACT.map((name, index) => [name, moduleOf(name, index)]));
  const html = `<!doctype html><meta charset=utf-8><div id=root></div><script src="/react.js"></script>
    <script type=importmap>${JSON.stringify({ imports })}</script><script type=module src="/${entry}"></script>`;
  return { html, react: outputFiles[0].text };
}

/** The scripts of the kit in `folder` that were fetched, idle time's included, joined as a first load's are. */
export async function firstTick(folder) {
  const { files } = await bundle(APP, folder);
  const { html, react } = await pageWithReact(folder, 'stdin.js');
  const fetched = new Set();
  const browser = await chromium.launch(await provideChromium());
  try {
    const page = await browser.newPage();
    await page.route('**/*', (route) => {
      const name = basename(new URL(route.request().url()).pathname);
      if (!name.endsWith('.js')) return route.fulfill({ contentType: 'text/html', body: html });
      fetched.add(name);
      return route.fulfill({ contentType: 'text/javascript', body: files.get(name) ?? react });
    });
    await page.goto('http://127.0.0.1/');
    const add = page.getByRole('button', { name: 'Add filter' });
    await add.waitFor();
    // Idle callbacks run in order, so the kit has asked for its own chunks by the time this one runs.
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
    await add.click();
    await page.getByRole('option', { name: 'Status' }).click();
    await page.getByRole('option', { name: 'Paid' }).click();
    await page.waitForFunction(() => document.title.includes('paid'));
    return Buffer.concat([...files].flatMap(([name, code]) => (fetched.has(name) ? [code] : [])));
  } finally {
    await browser.close();
  }
}
