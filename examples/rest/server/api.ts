// Stands for the API that you already have. It knows nothing of filterform.
//   GET /api/strikes?damage=Minor&damage=Medium&cost_gte=5000&species_like=gull&sort=-cost&limit=12&offset=24

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Strike, StrikePage } from '../src/strike.ts';
import { strikes } from './data.ts';

type Test = (strike: Strike, value: string) => boolean;

const holds = (text: string, part: string) => text.toLowerCase().includes(part.toLowerCase());

/** A row must pass every key. A key that is repeated asks for any of its values. */
const TESTS = new Map<string, Test>([
  ['q', (strike, words) => words.split(' ').every((word) => holds(`${strike.airport} ${strike.species}`, word))],
  ['date', (strike, value) => strike.date === value],
  ['date_gte', (strike, value) => strike.date >= value],
  ['date_lte', (strike, value) => strike.date <= value],
  ['airport', (strike, value) => strike.airport === value],
  ['airport_like', (strike, value) => holds(strike.airport, value)],
  ['species', (strike, value) => strike.species === value],
  ['species_like', (strike, value) => holds(strike.species, value)],
  ['size', (strike, value) => strike.size === value],
  ['damage', (strike, value) => strike.damage === value],
  ['cost', (strike, value) => strike.cost === Number(value)],
  ['cost_gte', (strike, value) => strike.cost >= Number(value)],
  ['cost_lte', (strike, value) => strike.cost <= Number(value)],
]);

const ORDERS = new Map<string, (a: Strike, b: Strike) => number>([
  ['date', (a, b) => a.date.localeCompare(b.date)],
  ['cost', (a, b) => a.cost - b.cost],
]);

function find(params: URLSearchParams): StrikePage | { error: string } {
  const { sort, limit = '50', offset = '0', ...conditions } = Object.fromEntries(params);
  let rows = strikes;
  for (const key of Object.keys(conditions)) {
    const test = TESTS.get(key);
    if (!test) return { error: `There is no parameter named "${key}".` };
    rows = rows.filter((strike) => params.getAll(key).some((value) => test(strike, value)));
  }
  for (const term of sort ? sort.split(',').reverse() : []) {
    const descending = term.startsWith('-');
    const compare = ORDERS.get(descending ? term.slice(1) : term);
    if (!compare) return { error: `Strikes cannot be sorted by "${term}".` };
    rows = rows.toSorted((a, b) => (descending ? compare(b, a) : compare(a, b)));
  }
  return { rows: rows.slice(Number(offset), Number(offset) + Number(limit)), count: rows.length };
}

export function listStrikes(request: IncomingMessage, response: ServerResponse) {
  const reply = find(new URL(request.url ?? '', 'http://localhost').searchParams);
  response.writeHead('error' in reply ? 400 : 200, { 'content-type': 'application/json' });
  response.end(JSON.stringify(reply));
}
