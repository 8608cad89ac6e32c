// What `npm run explore` runs: the checks of agreement.ts on seeds that no test has tried.
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { checkWorld } from './agreement';
import { openDatabase } from './database';

const FILTERS_FOR_EACH_SEED = 500;
const THOROUGH_EVERY = 50;

const { values } = parseArgs({ options: { filters: { type: 'string' }, seed: { type: 'string' } } });
const wanted = Number(values.filters ?? 10_000);
const firstSeed = Number(values.seed ?? randomInt(1_000, 100_000_000));
if (!Number.isSafeInteger(wanted) || wanted < 1 || !Number.isSafeInteger(firstSeed))
  throw new Error('Give whole numbers: npm run explore -- --filters 10000 --seed 1234');

console.log(`Exploring ${wanted} filters from seed ${firstSeed}.`);
const database = await openDatabase();
const total = { filters: 0, selective: 0, failures: 0 };
for (let seed = firstSeed; total.filters < wanted; seed++) {
  const count = Math.min(FILTERS_FOR_EACH_SEED, wanted - total.filters);
  const { filters, selective, failure } = await checkWorld(database, seed, count, THOROUGH_EVERY);
  total.filters += filters;
  total.selective += selective;
  if (failure) {
    total.failures++;
    console.log(`\n${failure}\nRun it again: npm run explore -- --seed ${seed} --filters ${filters}\n`);
  }
  console.log(`Seed ${seed}: so far ${total.filters} filters, ${total.selective} selective, ${total.failures} failed.`);
}
await database.close();
process.exitCode = total.failures ? 1 : 0;
