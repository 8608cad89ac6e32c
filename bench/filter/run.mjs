// Options: SIZES=100000,1000000 ONLY=label,label
import { checkTargets, fmt, list, median, report, rng, rotate, spread } from '../lib.mjs';
import { contestants, indexed, pollute } from './contestants.mjs';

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

const [HAND, BUILT, KIT, INDEX] = [
  'hand-written',
  'json-logic-engine (build)',
  'filterform',
  'filterform (warm index)',
];
const names = [...new Set([HAND, BUILT, KIT, INDEX, ...list('ONLY', Object.keys(contestants))])];
const table = [];
const runs = new Map();
for (const n of list('SIZES', [1e5, 1e6]).map(Number)) {
  const rows = makeRows(n);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  pollute(rows);
  const want = scan(rows, contestants[HAND]());
  const query = indexed(rows);
  const [warm, rounds] = [3, n > 1e5 ? 11 : 21];
  for (let round = 0; round < warm + rounds; round++)
    for (const name of rotate(names, round)) {
      const start = performance.now();
      const got = name === INDEX ? await query() : scan(rows, contestants[name]());
      const ms = performance.now() - start;
      if (got.length !== want.length || got.some((r, i) => r !== want[i])) throw new Error(`${name}: different rows`);
      if (round >= warm) times[name].push(ms);
    }
  const ratio = (name, to) => median(times[name].map((ms, round) => ms / times[to][round]));
  for (const name of names)
    table.push([n.toLocaleString('en'), name, spread(times[name]), fmt(ratio(name, HAND)), want.length]);
  runs.set(n, ratio);
}
report('filter', ['Rows', 'Contestant', 'ms, median (q1–q3)', '× hand-written', 'Matches'], table);

const ratio = runs.get(1e6);
if (ratio)
  checkTargets('filter-targets', [
    { what: 'compileFilter scan ÷ json-logic-engine’s built function', measured: ratio(KIT, BUILT), most: 1 },
    { what: 'warm index ÷ hand-written scan', measured: ratio(INDEX, HAND), most: 0.33 },
  ]);
