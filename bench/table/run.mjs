// Types into a table of 10,000 rows in Chromium: `useRowFilter` beside TanStack Table's own filtering and sorting.
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { provideChromium } from '../../scripts/browser.js';
import { checkTargets, fmt, median, quantile, report, rng, rotate, spread } from '../lib.mjs';

const [KIT, PEER] = ['filterform', 'TanStack Table'];
const [WARM_ROUNDS, ROUNDS] = [1, 3];
const FRAME_MS = 1000 / 60;
const SCENES = {
  'sorted by a number': { sort: 'total' },
  'sorted by text': { sort: 'title' },
  'sorted by text, a new array on each render': { sort: 'title', inline: true },
};

function makeRows(size) {
  const random = rng(1);
  const pick = (text) => text.split(' ')[Math.floor(random() * text.split(' ').length)];
  const word = () => pick('Alpha bravo Charlie delta Echo foxtrot Golf hotel India juliet Kilo lima');
  return Array.from({ length: size }, (_, id) => ({
    id,
    title: `${word()} ${word()} ${Math.floor(random() * size)}`,
    customer: `${pick('Ada Alan Grace Linus Margaret René Søren')} ${word()}son ${id % 500}`,
    city: pick('Berlin Kraków Lima Madrid Oslo Toronto Zürich'),
    total: Math.floor(random() * 100_000) / 100,
    placed: Date.UTC(2020, 0, 1) + Math.floor(random() * 1e11),
  }));
}

/** Each word is typed and then deleted, a letter at a time. */
const texts = ['alpha', 'rené', '42'].flatMap((word) => {
  const typed = [...word].map((_, index) => word.slice(0, index + 1));
  return [...typed, ...typed.slice(0, -1).reverse(), ''];
});

const { outputFiles } = buildSync({
  entryPoints: [fileURLToPath(new URL('page.jsx', import.meta.url))],
  bundle: true,
  minify: true,
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
  write: false,
});

const rows = JSON.stringify(makeRows(10_000));
const browser = await chromium.launch({ ...(await provideChromium()), args: ['--disable-gpu'] });
const [table, targets] = [[], []];
try {
  const page = await browser.newPage({ locale: 'en-US' });
  await page.addScriptTag({ content: outputFiles[0].text });
  for (const [label, scene] of Object.entries(SCENES)) {
    const runs = { [KIT]: [], [PEER]: [] };
    for (let round = 0; round < WARM_ROUNDS + ROUNDS; round++) {
      for (const name of rotate([KIT, PEER], round)) {
        const run = await page.evaluate((given) => window.measure(given), { name, rows, texts, ...scene });
        if (round >= WARM_ROUNDS) runs[name].push(run);
      }
    }
    const shown = (name) => JSON.stringify(runs[name][0].keys.map(({ count, ids }) => [count, ids]));
    if (shown(KIT) !== shown(PEER)) throw new Error(`The contestants show different rows when ${label}.`);
    // A key's time is its median over the rounds, so the slowest is one that is slow every time, such as the first.
    const keyTimes = (name) => texts.map((_, key) => median(runs[name].map(({ keys }) => keys[key].ms)));
    for (const name of [KIT, PEER]) {
      const mount = median(runs[name].map((run) => run.mount.ms));
      table.push([label, name, fmt(mount), spread(keyTimes(name)), fmt(quantile(keyTimes(name), 1))]);
    }
    targets.push(
      { what: `slowest key, ${label} (ms)`, measured: quantile(keyTimes(KIT), 1), most: Number(FRAME_MS.toFixed(1)) },
      { what: `a key ÷ TanStack Table’s, ${label}`, measured: median(keyTimes(KIT)) / median(keyTimes(PEER)), most: 1 },
    );
  }
} finally {
  await browser.close();
}
report('table', ['Table', 'Contestant', 'Mount (ms)', 'A key (ms), median (q1–q3)', 'Slowest key (ms)'], table);
checkTargets('table-targets', targets);
