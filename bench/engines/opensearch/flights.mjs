// US domestic flights of 2001 (US Department of Transportation), from vega-datasets, as flat rows for one index.
import assert from 'node:assert/strict';
import { defineSchema } from 'filterform';
import { loadOpenSearch } from 'filterform/opensearch';
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { pathOf, readAirports } from '../../sql/data.mjs';

const stateOf = new Map(readAirports().map(({ code, state }) => [code, state]));
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const required = (type, values) => ({ type, allowNil: false, ...(values && { values: [...new Set(values)] }) });

export const { flight } = defineSchema({
  flight: {
    attributes: {
      id: required('integer'),
      departed_at: required('naive_datetime'),
      weekday: required('enum', WEEKDAYS),
      hour: required('integer'),
      delay: required('integer'),
      distance: required('integer'),
      origin: required('string'),
      destination: required('string'),
      origin_state: required('enum', stateOf.values()),
      destination_state: required('enum', stateOf.values()),
    },
  },
});

export const FACETS = ['origin', 'destination', 'origin_state', 'destination_state', 'weekday', 'hour'];

/** The first `count` flights, read one row group at a time so that they are never all in memory. */
export async function* readFlights(count) {
  const file = await asyncBufferFromFile(pathOf('flights-3m.parquet'));
  const metadata = await parquetMetadataAsync(file);
  let id = 0;
  for (const { num_rows: size } of metadata.row_groups) {
    if (id === count) return;
    const range = { rowStart: id, rowEnd: Math.min(count, id + Number(size)) };
    for (const row of await parquetReadObjects({ file, metadata, compressors, ...range })) {
      const { date, origin, destination } = row;
      yield {
        id: ++id,
        departed_at: date.toJSON().slice(0, 19),
        weekday: WEEKDAYS[date.getUTCDay()],
        hour: date.getUTCHours(),
        delay: Number(row.delay),
        distance: Number(row.distance),
        origin,
        destination,
        origin_state: stateOf.get(origin),
        destination_state: stateOf.get(destination),
      };
    }
  }
}

/** Sends one request to the engine, past the kit. */
export async function send(url, method, path, body) {
  const headers = { 'content-type': 'application/json' };
  const text = typeof body === 'object' ? JSON.stringify(body) : body;
  const response = await fetch(`${url}/${path}`, { method, headers, body: text });
  if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${await response.text()}`);
  return response.json();
}

/** Fills a new index of three shards, and gives the seconds that it took. */
export async function loadFlights(url, index, rows, count) {
  const started = performance.now();
  const settings = {
    number_of_shards: 3,
    number_of_replicas: 0,
    refresh_interval: -1,
    'translog.durability': 'async',
    // A repeated question must be worked out again.
    'requests.cache.enable': false,
  };
  const onProgress = ({ loaded }) => {
    if (loaded % 250_000 === 0) console.log(`Loaded ${loaded.toLocaleString('en')} flights.`);
  };
  const report = await loadOpenSearch(flight, rows, { url, index, settings, batchSize: 10_000, onProgress });
  assert.deepEqual({ ...report, refused: report.refused.slice(0, 3) }, { loaded: count, refused: [] });
  await send(url, 'POST', `${index}/_flush`);
  return (performance.now() - started) / 1000;
}
