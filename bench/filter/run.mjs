// Options: SIZES=100000,1000000 ONLY=label,label
import { fmt, list, median, report, rng, rotate, spread } from '../lib.mjs';
import { contestants, pollute } from './contestants.mjs';

const words =
  'Alpha bravo Charlie delta ECHO foxtrot Golf hotel India juliet Kilo lima ALPHA mike November oscar'.split(' ');
function makeRows(n) {
  const r = rng(1),
    int = (k) => Math.floor(r() * k),
    pick = (xs) => xs[int(xs.length)];
  // Through JSON, as rows from an API would be.
  return JSON.parse(
    JSON.stringify(
      Array.from({ length: n }, (_, id) => ({
        id,
        status: pick(['open', 'closed', 'draft']),
        region: `r${int(10)}`,
        price: int(100000) / 100,
        created: new Date(Date.UTC(2020, 0, 1 + int(2190))).toISOString().slice(0, 10),
        title: `${pick(words)} ${pick(words)} ${pick(words)} ${int(10000)}`,
        rating: 1 + int(5),
      })),
    ),
  );
}
function scan(rows, test) {
  const out = [];
  for (let i = 0; i < rows.length; i++) if (test(rows[i])) out.push(rows[i]);
  return out;
}

const names = [...new Set(['hand-written', ...list('ONLY', Object.keys(contestants))])],
  table = [];
for (const n of list('SIZES', [1e5, 1e6]).map(Number)) {
  const rows = makeRows(n),
    times = Object.fromEntries(names.map((k) => [k, []]));
  pollute(rows);
  const want = scan(rows, contestants['hand-written']()),
    warm = 2,
    rounds = n > 1e5 ? 9 : 21;
  for (let round = 0; round < warm + rounds; round++)
    for (const name of rotate(names, round)) {
      const t = performance.now(),
        got = scan(rows, contestants[name]()),
        ms = performance.now() - t;
      if (got.length !== want.length || got.some((r, i) => r !== want[i])) throw new Error(`${name}: different rows`);
      if (round >= warm) times[name].push(ms);
    }
  for (const name of names)
    table.push([
      n.toLocaleString('en'),
      name,
      spread(times[name]),
      fmt(median(times[name].map((t, i) => t / times['hand-written'][i]))),
      want.length,
    ]);
}
report('filter', ['Rows', 'Contestant', 'ms, median (q1–q3)', '× hand-written', 'Matches'], table);
