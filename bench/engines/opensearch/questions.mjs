// Questions for the cluster trial. Their right answers are tallied in plain code as the flights go by to be loaded.
import { parseFilterText, unwrap } from 'filterform';
import { FACETS, flight } from './flights.mjs';

const LIMIT = 10;
const PAGE = 20;

/** No condition is on a field that has a facet, so every facet counts the same rows. */
const FILTERS = {
  'delay > 60': ({ delay }) => delay > 60,
  'distance >= 2000': ({ distance }) => distance >= 2000,
  'delay < -15 and distance < 500': ({ delay, distance }) => delay < -15 && distance < 500,
  'not (delay <= 30 or distance > 1000)': ({ delay, distance }) => delay > 30 && distance <= 1000,
  'departed_at < "2001-01-08T00:00:00"': ({ departed_at }) => departed_at < '2001-01-08',
  'delay > 180 or distance < 80': ({ delay, distance }) => delay > 180 || distance < 80,
};

function createTally(text, passes) {
  const counts = FACETS.map(() => new Map());
  const latest = [];
  let count = 0;
  function add(row) {
    if (!passes(row)) return;
    count++;
    FACETS.forEach((field, at) => counts[at].set(row[field], (counts[at].get(row[field]) ?? 0) + 1));
    // Rows come in the order of their ids, which breaks ties.
    const place = latest.findLastIndex(({ delay }) => delay >= row.delay) + 1;
    if (place < PAGE) latest.splice(place, 0, row);
    latest.splice(PAGE);
  }
  const mostFrequent = (values) =>
    [...values]
      .sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1))
      .slice(0, LIMIT)
      .map(([value, rows]) => ({ value, count: rows }));
  const filter = unwrap(parseFilterText(flight, text));
  async function askPage(source) {
    const page = await source.read({ filter, sort: [{ field: 'delay', direction: 'desc' }], page: { limit: PAGE } });
    return { count: page.count, rows: page.rows };
  }
  async function askFacets(source) {
    const reply = await source.facets({ filter, fields: FACETS, limit: LIMIT });
    return { count: reply.count, values: FACETS.map((field) => reply.facets[field].values) };
  }
  const questions = () => [
    { what: `A page of ${text}`, ask: askPage, right: { count, rows: latest } },
    { what: `The facets of ${text}`, ask: askFacets, right: { count, values: counts.map(mostFrequent) } },
  ];
  return { add, questions };
}

/** `rows` gives the flights on. `questions` is right once they have all been read. */
export function tallyFlights(flights) {
  const tallies = Object.entries(FILTERS).map(([text, passes]) => createTally(text, passes));
  async function* rows() {
    for await (const row of flights) {
      for (const { add } of tallies) add(row);
      yield row;
    }
  }
  return { rows: rows(), questions: () => tallies.flatMap((tally) => tally.questions()) };
}
