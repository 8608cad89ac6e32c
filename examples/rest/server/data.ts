// 10,000 reports from the FAA Wildlife Strike Database.

import { csvParse } from 'd3-dsv';
import { readFileSync } from 'node:fs';
import type { Strike } from '../src/strike.ts';

const text = readFileSync(new URL('../node_modules/vega-datasets/data/birdstrikes.csv', import.meta.url), 'utf8');

export const strikes: Strike[] = csvParse(text, (line, index) => ({
  id: index + 1,
  date: line['Flight Date'],
  airport: line['Airport Name'],
  species: line['Wildlife Species'],
  size: line['Wildlife Size'],
  damage: line['Effect Amount of damage'],
  cost: Number(line['Cost Total $']),
}));
