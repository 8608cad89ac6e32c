// 2,000 US flights of early 2001 (Bureau of Transportation Statistics) and the FAA's airports, to seed a database with.

import { csvParse } from 'd3-dsv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Departure {
  /** Such as `2001/01/31 06:55`. */
  date: string;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}

const folder = join(process.cwd(), 'node_modules/vega-datasets/data');

export function readAirports() {
  const lines = csvParse(readFileSync(join(folder, 'airports.csv'), 'utf8'));
  return lines.map(({ iata, name, city, state }) => ({ id: iata, name, city, state }));
}

export function readFlights() {
  const departures: Departure[] = JSON.parse(readFileSync(join(folder, 'flights-2k.json'), 'utf8'));
  return departures.map(({ date, delay, distance, origin, destination }, index) => ({
    id: index + 1,
    date: date.slice(0, 10).replaceAll('/', '-'),
    delay,
    distance,
    originId: origin,
    destinationId: destination,
  }));
}
