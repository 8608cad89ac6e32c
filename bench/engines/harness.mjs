// What the contests on engines share: their servers, and a race between a source and the hand-written query.
import assert from 'node:assert/strict';
import { enginesToStart, runBeside } from '../../scripts/engines/index.js';
import { checkTargets, median, report, rotate, spread } from '../lib.mjs';

export const ROWS = Number(process.env.ROWS ?? 1_000_000);
const ROUNDS = Number(process.env.ROUNDS ?? 15);
const WARM_UPS = 3;
export const MOST_TIMES_BY_HAND = 1.2;

/** Unless settings name these engines' servers, runs the script again beside throwaway ones, and exits as it does. */
export async function needEngines(...names) {
  if (!enginesToStart(names).length) return;
  process.exit(await runBeside(names, [process.execPath, ...process.execArgv, ...process.argv.slice(1)]));
}

/** Milliseconds for each round of each run. The runs take turns at going first. */
export async function timeInTurn(runs) {
  const entrants = runs.map((run) => ({ run, times: [] }));
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    for (const { run, times } of rotate(entrants, round + WARM_UPS)) {
      const started = performance.now();
      await run();
      if (round >= 0) times.push(performance.now() - started);
    }
  }
  return entrants.map(({ times }) => times);
}

/**
 * Races each case, reports as results/<name>.md, and fails the run when one takes over 1.2 times the hand-written query.
 * A case is `{ what, ours, byHand, indexes }`. `ours` and `byHand` each give `{ ids, count }`, which must be equal.
 * `indexes` gives `{ ours, byHand }`: the index in each one's plan, as text, which must be equal too.
 */
export async function raceByHand(name, cases) {
  const results = [];
  for (const { what, ours, byHand, indexes } of cases) {
    const answer = await byHand();
    assert.ok(answer.ids.length, `${what}: the hand-written query found no rows.`);
    assert.deepEqual(await ours(), answer, `${what}: the answers differ.`);
    const used = await indexes();
    assert.equal(used.ours, used.byHand, `${what}: the plans use different indexes.`);
    const [ourTimes, handTimes] = await timeInTurn([ours, byHand]);
    // The two runs of a round meet the same load, so their ratio is steadier than either time.
    const ratio = median(ourTimes.map((time, round) => time / handTimes[round]));
    results.push({ what, ratio, cells: [answer.count, used.ours, spread(ourTimes), spread(handTimes)] });
  }
  report(
    name,
    [`A page and its count, of ${ROWS.toLocaleString('en')} rows`, 'Matches', 'Index', 'filterform, ms', 'By hand, ms'],
    results.map(({ what, cells }) => [what, ...cells]),
  );
  checkTargets(
    `${name}-targets`,
    results.map(({ what, ratio }) => ({ what: `${what}: times by hand`, measured: ratio, most: MOST_TIMES_BY_HAND })),
  );
}
