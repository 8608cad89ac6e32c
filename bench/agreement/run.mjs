// Does one filter select the same rows on every engine? filterform's writers beside react-querybuilder's exports.
import assert from 'node:assert/strict';
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { needEngines } from '../engines/harness.mjs';
import { checkTargets, report } from '../lib.mjs';
import { DEFINITIONS, FILTERS, ROWS } from './cases.mjs';
import { openJsonLogic, openMongo, openOpenSearch } from './documents.mjs';
import { openDrizzle, openMysql, openPostgres, openPrisma, openSqlite } from './relational.mjs';

await needEngines('postgres', 'mysql', 'mariadb', 'mongodb', 'opensearch');

/** Each contestant is held to its own answers on the first. */
const TARGETS = {
  PostgreSQL: openPostgres,
  'Drizzle on PostgreSQL': openDrizzle,
  'Prisma on PostgreSQL': openPrisma,
  SQLite: openSqlite,
  MySQL: (atEnd) => openMysql(process.env.TEST_MYSQL_URL, atEnd),
  MariaDB: (atEnd) => openMysql(process.env.TEST_MARIADB_URL, atEnd),
  MongoDB: openMongo,
  OpenSearch: openOpenSearch,
  JsonLogic: openJsonLogic,
};

const { item } = defineSchema(DEFINITIONS);
const filters = FILTERS.map(({ text }) => unwrap(parseFilterText(item, text)));

/** The ids that each filter selects, as text. */
async function answersOf(inputs, select) {
  const answers = [];
  for (const input of inputs) {
    const ids = (await select(input)).map(({ id }) => Number(id));
    answers.push(ids.sort((a, b) => a - b).join());
  }
  return answers;
}

async function ask(open) {
  const cleanUps = [];
  try {
    const { ours, theirs } = await open((cleanUp) => cleanUps.push(cleanUp));
    return {
      ours: await answersOf(filters, ours),
      theirs: await answersOf(
        FILTERS.map(({ saved }) => saved),
        theirs,
      ),
    };
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

/** The numbers, from 1, of the filters that were answered otherwise. */
const differences = (answers, reference) =>
  answers.flatMap((ids, index) => (ids === reference[index] ? [] : [index + 1]));

const results = [];
for (const [name, open] of Object.entries(TARGETS)) results.push({ name, ...(await ask(open)) });
const [reference] = results;

const memory = createMemorySource(item, ROWS);
assert.deepEqual(await answersOf(filters, async (filter) => (await memory.read({ filter })).rows), reference.ours);
for (const [index, ids] of reference.ours.entries())
  assert.ok(ids && ids.split(',').length < ROWS.length, `Filter ${index + 1} selects no row or every row.`);

const lines = results.map(({ name, ours, theirs }) => ({
  name,
  ours: differences(ours, reference.ours),
  theirs: differences(theirs, reference.theirs),
}));
const anywhere = (side) => [...new Set(lines.flatMap((line) => line[side]))].sort((a, b) => a - b);
const total = { name: 'All at once', ours: anywhere('ours'), theirs: anywhere('theirs') };
report(
  'agreement',
  [`Of ${FILTERS.length} filters, the same rows as on PostgreSQL`, 'filterform', 'react-querybuilder', 'It differs on'],
  [...lines, total].map(({ name, ours, theirs }) => [
    name,
    FILTERS.length - ours.length,
    FILTERS.length - theirs.length,
    theirs.join(', '),
  ]),
);
console.log(
  `On PostgreSQL the two differ from each other on: ${differences(reference.ours, reference.theirs).join(', ')}\n`,
);
checkTargets('agreement-targets', [
  { what: 'Filters whose rows differ between engines', measured: total.ours.length, most: 0 },
]);
