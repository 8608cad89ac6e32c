// Concurrent clients, each reply checked against the answer that plain array code gives.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { parseFilterText, unwrap } from 'filterform';
import { createHttpSource } from 'filterform/http';
import { rng } from '../lib.mjs';
import { flight } from './data.mjs';

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))).push(item);
  return groups;
}

/** A question about one airport's day, drawn by how busy that day is, and its right answer. */
function createQuestions({ flights, airports }) {
  const random = rng(7);
  const dayOf = (row) => `${row.origin_code} ${row.departed_at.slice(0, 10)}`;
  const days = groupBy(flights, dayOf);
  const airportOf = new Map(airports.map((row) => [row.code, row]));
  return () => {
    const day = dayOf(flights[Math.floor(random() * flights.length)]);
    const [origin, date] = day.split(' ');
    const delay = Math.floor(random() * 40) - 10;
    const text = `origin.code == "${origin}" and on(departed_at, "${date}") and delay > ${delay}`;
    const filter = unwrap(parseFilterText(flight, text));
    const found = days.get(day).filter((row) => row.delay > delay);
    if (random() < 0.7) {
      const query = {
        filter,
        sort: [{ field: 'delay', direction: 'desc' }],
        page: { limit: 20 },
        load: ['destination'],
      };
      const first = found.sort((a, b) => b.delay - a.delay || a.id - b.id).slice(0, 20);
      return {
        ask: (source) => source.read(query).then(({ rows, count }) => ({ rows, count })),
        answer: {
          rows: first.map((row) => ({ ...row, destination: airportOf.get(row.destination_code) })),
          count: found.length,
        },
      };
    }
    const states = groupBy(found, (row) => airportOf.get(row.destination_code).state);
    return {
      ask: (source) =>
        source
          .facets({ filter, fields: ['destination.state'] })
          .then(({ facets }) => facets['destination.state'].values),
      answer: [...states]
        .map(([value, rows]) => ({ value, count: rows.length }))
        .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1)),
    };
  };
}

export async function runClients(namespace, data, { clients, seconds }) {
  const nextQuestion = createQuestions(data);
  const server = fork(new URL('server.mjs', import.meta.url), [namespace]);
  try {
    const [port] = await once(server, 'message', { signal: AbortSignal.timeout(60_000) });
    const outcome = { times: [], wrong: 0, failed: 0 };
    const end = performance.now() + seconds * 1000;
    const runClient = async () => {
      // No retries, so that every failure is counted.
      const source = createHttpSource(flight, { url: `http://127.0.0.1:${port}/flights`, retries: 0 });
      while (performance.now() < end) {
        const { ask, answer } = nextQuestion();
        const start = performance.now();
        try {
          if (!isDeepStrictEqual(await ask(source), answer)) outcome.wrong++;
        } catch (error) {
          if (!outcome.failed++) console.error(error);
        }
        outcome.times.push(performance.now() - start);
      }
    };
    await Promise.all(Array.from({ length: clients }, runClient));
    return outcome;
  } finally {
    server.kill();
  }
}
