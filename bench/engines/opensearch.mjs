// Six facets, and a page with its count, from the OpenSearch source against exact requests written by hand.
import assert from 'node:assert/strict';
import { parseFilterText, unwrap } from 'filterform';
import { createOpenSearchSource } from 'filterform/opensearch';
import { checkTargets, median, report, spread } from '../lib.mjs';
import { MOST_TIMES_BY_HAND, needEngines, ROWS, timeInTurn } from './harness.mjs';
import { FACETS, flight, loadFlights, readFlights, send } from './opensearch/flights.mjs';

await needEngines('opensearch');

const url = process.env.TEST_OPENSEARCH_URL;
const index = `filterform-bench-${process.pid}`;
const source = createOpenSearchSource(flight, { url, index });
const LIMIT = 10;
const PAGE = 50;

/** The ticked values are among the most frequent, so a request by hand needs nothing more to count them. */
const SELECTIONS = {
  'nothing ticked': {},
  'two facets ticked': { origin: ['ORD', 'DFW', 'ATL'], weekday: ['Mon', 'Tue', 'Fri'] },
};

function queryOf(ticks) {
  const conditions = Object.entries(ticks).map(([field, values]) => `${field} in ${JSON.stringify(values)}`);
  return conditions.length ? { filter: unwrap(parseFilterText(flight, conditions.join(' and '))) } : {};
}

function filterOf(ticks, except) {
  const others = Object.entries(ticks).filter(([field]) => field !== except);
  return { bool: { filter: others.map(([field, values]) => ({ terms: { [field]: values } })) } };
}

/** No field has 1,000 values, so every shard gives all of its own. */
const termsOf = (field) => ({ terms: { field, size: LIMIT, shard_size: 1000 } });

function toAnswer(count, aggregationOf) {
  const valuesOf = (field) => aggregationOf(field).buckets.map(({ key, doc_count }) => [key, doc_count]);
  return { count, facets: FACETS.map(valuesOf) };
}

const search = (body) => send(url, 'POST', `${index}/_search?allow_partial_search_results=false`, body);

/** One search of all rows, in which each facet has a filter of its own. */
async function oneSearch(ticks) {
  const filtered = (field) => [field, { filter: filterOf(ticks, field), aggs: { values: termsOf(field) } }];
  const aggs = Object.fromEntries(FACETS.map(filtered));
  const { hits, aggregations } = await search({ size: 0, track_total_hits: true, post_filter: filterOf(ticks), aggs });
  return toAnswer(hits.total.value, (field) => aggregations[field].values);
}

/** One search for the facets that have no ticks, and one for each that has, in one request. */
async function manySearches(ticks) {
  const ticked = Object.keys(ticks);
  const aggsOf = (fields) => Object.fromEntries(fields.map((field) => [field, termsOf(field)]));
  const bodies = [
    { query: filterOf(ticks), track_total_hits: true, aggs: aggsOf(FACETS.filter((one) => !ticked.includes(one))) },
    ...ticked.map((field) => ({ query: filterOf(ticks, field), track_total_hits: false, aggs: aggsOf([field]) })),
  ];
  const lines = bodies.map(
    (body) => `{"allow_partial_search_results":false}\n${JSON.stringify({ size: 0, ...body })}\n`,
  );
  const { responses } = await send(url, 'POST', `${index}/_msearch`, lines.join(''));
  return toAnswer(responses[0].hits.total.value, (field) => responses[ticked.indexOf(field) + 1].aggregations[field]);
}

function facetCase([name, ticks]) {
  const query = { ...queryOf(ticks), fields: FACETS, limit: LIMIT };
  async function ours() {
    const { count, facets } = await source.facets(query);
    return { count, facets: FACETS.map((field) => facets[field].values.map((one) => [one.value, one.count])) };
  }
  return { what: `Six facets, ${name}`, ours, byHand: [() => oneSearch(ticks), () => manySearches(ticks)] };
}

function pageCase(ticks) {
  const query = { ...queryOf(ticks), sort: [{ field: 'delay', direction: 'desc' }], page: { limit: PAGE } };
  async function ours() {
    const { count, rows } = await source.read(query);
    return { count, ids: rows.map(({ id }) => id) };
  }
  async function byHand() {
    const sort = [{ delay: 'desc' }, { id: 'asc' }];
    const { hits } = await search({ query: filterOf(ticks), sort, size: PAGE, track_total_hits: true });
    return { count: hits.total.value, ids: hits.hits.map(({ _source }) => _source.id) };
  }
  return { what: 'A sorted page and its count', ours, byHand: [byHand] };
}

async function race({ what, ours, byHand }) {
  const answer = await ours();
  for (const other of byHand) assert.deepEqual(answer, await other(), `${what}: the answers differ.`);
  const [ourTimes, ...handTimes] = await timeInTurn([ours, ...byHand]);
  const [fastest] = handTimes.sort((left, right) => median(left) - median(right));
  const ratio = median(ourTimes.map((time, round) => time / fastest[round]));
  return { what, ratio, cells: [answer.count, spread(ourTimes), spread(fastest)] };
}

try {
  await loadFlights(url, index, readFlights(ROWS), ROWS);
  // A merge that went on in the background would take a core from whoever ran just then.
  await send(url, 'POST', `${index}/_forcemerge?max_num_segments=4`);
  await send(url, 'POST', `${index}/_refresh`);
  const results = [];
  for (const one of [...Object.entries(SELECTIONS).map(facetCase), pageCase(SELECTIONS['two facets ticked'])])
    results.push(await race(one));
  report(
    'opensearch',
    [`${ROWS.toLocaleString('en')} flights on three shards`, 'Matches', 'filterform, ms', 'Fastest by hand, ms'],
    results.map(({ what, cells }) => [what, ...cells]),
  );
  checkTargets(
    'opensearch-targets',
    results.map(({ what, ratio }) => ({ what: `${what}: times by hand`, measured: ratio, most: MOST_TIMES_BY_HAND })),
  );
} finally {
  await send(url, 'DELETE', `${index}?ignore_unavailable=true`);
}
