// Every .jsx file in contestants/ is a contestant. Options: ONLY=name,name CASES=100x50 (rules x fields) ROUNDS=5 CHROMIUM=path SHOTS=1
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { provideChromium } from '../../scripts/browser.js';
import { checkTargets, fmt, hasKit, list, median, quantile, report, rotate, spread } from '../lib.mjs';

const here = import.meta.dirname,
  dist = join(here, '../dist'),
  files = new Map();
const found = readdirSync(join(here, 'contestants'))
  .filter((f) => f.endsWith('.jsx'))
  .map((f) => f.slice(0, -4))
  .filter((name) => hasKit || name !== 'filterform');
const names = [...new Set(['floor', ...list('ONLY', found)])];
for (const name of names) {
  await build({
    stdin: {
      contents: `import * as c from './contestants/${name}.jsx'; import { install } from './page.jsx'; install(c);`,
      resolveDir: here,
    },
    bundle: true,
    minify: true,
    jsx: 'automatic',
    outfile: join(dist, `${name}.js`),
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const css = join(dist, `${name}.css`);
  files.set(`/${name}`, [
    'text/html',
    `<!doctype html><meta charset=utf-8><style>${existsSync(css) ? readFileSync(css) : ''}</style><div id=root></div><script src="/${name}.js"></script>`,
  ]);
  files.set(`/${name}.js`, ['text/javascript', readFileSync(join(dist, `${name}.js`))]);
}
// Cross-origin isolation gives performance.now() a resolution of 5 µs.
const server = createServer((req, res) => {
  const [type, body] = files.get(req.url) ?? ['text/plain', ''];
  res
    .writeHead(200, {
      'content-type': type,
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    })
    .end(body);
});
await new Promise((r) => server.listen(0, '127.0.0.1', r));
const browser = await chromium.launch({
  ...(await provideChromium()),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
});
console.log('Chromium', browser.version());

/** Rules x fields, measure, a rival, and the most that filterform may take of that rival's time. */
const TARGETS = [
  ['100x50', 'cold', 'react-querybuilder', 0.33],
  ['100x2000', 'cold', 'react-querybuilder', 0.05],
  ['100x50', 'key', 'react-querybuilder', 0.8],
  ['1000x50', 'key', 'react-querybuilder', 0.25],
  ['1000x50', 'add', 'react-querybuilder', 1],
  ['100x50', 'cold', 'floor', 2.4],
  ['100x50', 'add', 'floor', 3],
  ['1000x50', 'add', 'floor', 3],
];
const MEASURES = { cold: 'Cold mount', key: 'Keystroke', add: 'Add a condition' };
const targets = [];
const table = [];
try {
  for (const [rules, fields] of list('CASES', ['10x50', '100x50', '1000x50', '100x2000']).map((c) =>
    c.split('x').map(Number),
  )) {
    const runs = Object.fromEntries(names.map((n) => [n, []]));
    for (let round = 0; round < Number(process.env.ROUNDS ?? 5); round++)
      for (const name of rotate(names, round)) {
        const page = await browser.newPage({ viewport: { width: 1280, height: 800 } }); // a new context each time
        page.on('pageerror', (e) => console.error(name, e.message));
        await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
        runs[name].push(await page.evaluate((o) => window.bench(o), { rules, fields, keys: 15, adds: 5 }));
        if (process.env.SHOTS) await page.screenshot({ path: join(dist, `${name}-${rules}x${fields}.png`) });
        await page.close();
      }
    const get = (name, k, part = 'ms') => runs[name].flatMap((r) => r[k].map((t) => t[part]));
    for (const [size, measure, rival, most] of TARGETS)
      if (size === `${rules}x${fields}` && runs.filterform && runs[rival])
        targets.push({
          what: `${MEASURES[measure]}, ${rules} conditions, ${fields} fields, against ${rival === 'floor' ? 'bare React' : rival}`,
          measured: median(get('filterform', measure)) / median(get(rival, measure)),
          most,
        });
    for (const n of names)
      table.push([
        `${fmt(rules).replace(/\.0$/, '')} / ${fmt(fields).replace(/\.0$/, '')}`,
        n,
        spread(get(n, 'cold')),
        fmt(median(get(n, 'warm'))),
        fmt(median(get(n, 'key'))),
        fmt(quantile(get(n, 'key'), 0.95)),
        fmt(median(get(n, 'key', 'script'))),
        fmt(median(get(n, 'add'))),
        runs[n][0].nodes.toLocaleString('en'),
        ['cold', 'key', 'add'].map((k) => (median(get(n, k)) / median(get('floor', k))).toFixed(1)).join(' / '),
      ]);
  }
} finally {
  await browser.close();
  server.close();
}
report(
  'ui',
  [
    'Rules / fields',
    'Contestant',
    'Cold mount ms (q1–q3)',
    'Remount ms',
    'Key ms',
    'Key p95',
    'Key, before layout',
    'Add ms',
    'Elements',
    '× floor: mount / key / add',
  ],
  table,
);
if (targets.length) checkTargets('ui-targets', targets);
