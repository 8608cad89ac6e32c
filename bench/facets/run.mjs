// Options: SIZES=100000,1000000 ONLY=label,label
import { fork } from 'node:child_process';
import { checkTargets, fmt, list, median, report, rotate, spread } from '../lib.mjs';
import { contestants } from './contestants.mjs';

const LIMIT = 90_000,
  REF = 'naive loop';
/** The child's next message, or null if it dies or exceeds the limit. */
const ask = (child, message) =>
  new Promise((resolve) => {
    const done = (v) => {
      clearTimeout(timer);
      child.off('message', done).off('exit', died);
      resolve(v);
    };
    const died = () => done(null),
      timer = setTimeout(() => {
        child.kill('SIGKILL');
        done(null);
      }, LIMIT);
    child.on('message', done).on('exit', died);
    if (message) child.send(message);
  });

const [KIT, ORAMA] = ['filterform', '@orama/orama'];
const table = [];
const runs = new Map();
for (const n of list('SIZES', [1e5, 1e6]).map(Number)) {
  const all = [...new Set([REF, ...list('ONLY', Object.keys(contestants))])].map((name) => ({
    name,
    builds: [],
    times: [],
    same: true,
  }));
  for (let pass = 0; pass < 3; pass++)
    // each build is cold, in a new process; the last one serves the queries
    for (const c of rotate(all, pass).filter((c) => !c.out)) {
      c.child?.kill();
      c.child = fork(new URL('worker.mjs', import.meta.url), [c.name, n], {
        execArgv: ['--expose-gc', '--max-old-space-size=8192'],
      });
      c.built = (await ask(c.child)) && (await ask(c.child, {}));
      if (c.built) c.builds.push(c.built.ms);
      else c.out = true;
    }
  const warm = 3,
    rounds = n > 1e5 ? 11 : 22,
    totals = [];
  for (let round = 0; round < warm + rounds; round++) {
    for (const c of rotate(all, round).filter((c) => !c.out))
      if (!(c.last = await ask(c.child, { round }))) c.out = true;
    totals.push(all[0].last.total);
    for (const c of all.filter((c) => !c.out)) {
      c.same &&= c.last.total === all[0].last.total && c.last.counts === all[0].last.counts;
      if (round >= warm) c.times.push(c.last.ms);
    }
  }
  console.log(`${n} rows: ${fmt(all[0].built.rowsMb)} MB, median matches ${median(totals)}`);
  runs.set(n, Object.fromEntries(all.filter((c) => !c.out).map((c) => [c.name, c])));
  if (all.some((c) => c.name === KIT && (c.out || !c.same))) process.exitCode = 1;
  for (const c of all) {
    c.child.kill();
    table.push([
      n.toLocaleString('en'),
      c.name,
      ...(c.out
        ? ['died or over 90 s', '', '', '', '']
        : [
            fmt(median(c.builds)),
            spread(c.times),
            fmt(median(c.times.map((t, i) => t / all[0].times[i]))),
            Math.max(0, c.built.mb).toFixed(1),
            c.same ? 'yes' : 'NO',
          ]),
    ]);
  }
}
report(
  'facets',
  ['Rows', 'Contestant', 'Build and first query ms', 'Query ms, median (q1–q3)', '× naive', 'Index MB', 'Same counts'],
  table,
);

const ratioOfQueries = (kit, peer) => median(kit.times.map((ms, round) => ms / peer.times[round]));
const ratioOfBuilds = (kit, peer) => median(kit.builds) / median(peer.builds);

/** A peer that was left out, or did not finish, gives no ratio. */
function against(rows, name, what, ratioOf, most) {
  const { [KIT]: kit, [name]: peer } = runs.get(rows) ?? {};
  return kit && peer ? [{ what, measured: ratioOf(kit, peer), most }] : [];
}

const [small, kit] = [runs.get(1e5)?.[KIT], runs.get(1e6)?.[KIT]];
checkTargets('facets-targets', [
  ...against(1e6, 'crossfilter2', 'six facets ÷ crossfilter2', ratioOfQueries, 0.015),
  ...against(1e5, 'typed-array prototype', 'six facets on 100,000 rows ÷ the prototype', ratioOfQueries, 1.5),
  ...against(1e6, ORAMA, 'six facets ÷ Orama', ratioOfQueries, 0.01),
  ...against(1e6, ORAMA, 'build and first query ÷ Orama', ratioOfBuilds, 0.1),
  ...(kit ? [{ what: 'index memory, MB', measured: kit.built.mb, most: 60 }] : []),
  ...(kit && small
    ? [
        { what: 'query time at ten times the rows', measured: median(kit.times) / median(small.times), most: 15 },
        { what: 'build time at ten times the rows', measured: median(kit.builds) / median(small.builds), most: 15 },
        { what: 'index memory at ten times the rows', measured: kit.built.mb / small.built.mb, most: 15 },
      ]
    : []),
]);
