// Types into the built cities page under Chromium's tracer, and reports the page's main-thread tasks.
// Usage: node bench/typing.mjs. The trace is saved as results/typing-trace.json, for the Performance panel.
import { chromium } from '@playwright/test';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { provideChromium } from '../scripts/browser.js';
import { checkTargets, fmt, quantile, report } from './lib.mjs';

/** Each search with the milliseconds between its keys. At 180, every key brings new rows and counts. */
const SEARCHES = [
  ['sao paulo', 180],
  ['santa cruz', 60],
  ['berg', 180],
  ['new york', 110],
];

const outDir = mkdtempSync(join(tmpdir(), 'filterform-typing-'));
const app = { root: fileURLToPath(new URL('../apps/search', import.meta.url)), logLevel: 'error', build: { outDir } };
await build(app);
const server = await preview({ ...app, preview: { port: 0 } });
const browser = await chromium.launch({ ...(await provideChromium()), args: ['--disable-gpu'] });

let trace;
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 973 }, locale: 'en-US' });
  page.setDefaultTimeout(120_000);
  const counted = (text) => page.locator('[data-part=result-count]', { hasText: text }).waitFor();
  await page.goto(server.resolvedUrls.local[0]);
  await counted('135,233 cities');
  await page.getByRole('searchbox', { name: 'Search cities' }).focus();

  await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  for (const [text, delay] of SEARCHES) {
    await page.keyboard.type(text, { delay });
    await counted(`“${text}”`);
    for (let left = text.length; left; left--) await page.keyboard.press('Backspace', { delay });
    await counted('135,233 cities');
  }
  trace = await browser.stopTracing();
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}

mkdirSync(new URL('results/', import.meta.url), { recursive: true });
writeFileSync(new URL('results/typing-trace.json', import.meta.url), trace);

// The main thread is the one that handled the keys. The worker's tasks are on another.
const { traceEvents } = JSON.parse(trace);
const keys = traceEvents.filter(({ name, args }) => name === 'EventDispatch' && args.data?.type === 'keydown');
const tasks = traceEvents.filter(
  ({ name, pid, tid, dur }) => name === 'RunTask' && dur && pid === keys[0]?.pid && tid === keys[0]?.tid,
);
if (!tasks.length) throw new Error('The trace has no main-thread tasks, so nothing was measured.');

// On a busy machine a task also waits for a core. Its thread time leaves that wait out.
const [elapsed, onThread] = ['dur', 'tdur'].map((clock) => tasks.map((task) => (task[clock] ?? 0) / 1000));
const row = (clock, times) => [
  clock,
  keys.length,
  times.length,
  fmt(quantile(times, 0.99)),
  fmt(Math.max(...times)),
  times.filter((ms) => ms > 50).length,
];
report(
  'typing',
  ['Clock', 'Keys', 'Tasks', '99th percentile (ms)', 'Longest (ms)', 'Over 50 ms'],
  [row('elapsed', elapsed), row('thread', onThread)],
);
checkTargets('typing-targets', [
  { what: 'longest main-thread task while typing (ms)', measured: Math.max(...elapsed), most: 50 },
]);
