import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

type Line = Readonly<Record<string, string>>;
type Table = Record<string, unknown>[];

const INITIALS = /^(US|UPS|ABX|DHL|PSA|ATA|KY|NY|AFB)\*?$/;

/** The reports spell airports and operators in capitals. */
function toTitle(name: string): string {
  return name.replace(/[^\s/'-]+/g, (word) =>
    INITIALS.test(word) ? word : word.charAt(0) + word.slice(1).toLowerCase(),
  );
}

/** The FAA's wildlife strike reports, read from the vega-datasets package and split into tables. */
export function readReports(): Readonly<Record<string, Table>> {
  const file = join(dirname(createRequire(import.meta.url).resolve('vega-datasets')), '../data/birdstrikes.csv');
  const lines: Line[] = parse(readFileSync(file), { columns: true, bom: true });
  const tables = { airport: [] as Table, operator: [] as Table, aircraft: [] as Table, species: [] as Table };
  const idOf = (table: Table, name = '', rest = {}): unknown =>
    table.find((row) => row.name === name)?.id ?? table.push({ id: table.length + 1, name, ...rest });

  const strike = lines.map((line, index) => {
    const level = line['Effect Amount of damage'];
    const costs = { repair_cost: Number(line['Cost Repair']), other_cost: Number(line['Cost Other']) };
    return {
      id: index + 1,
      date: line['Flight Date'],
      phase: line['Phase of flight'],
      time_of_day: line['Time of day'],
      wildlife_size: line['Wildlife Size'],
      speed: line['Speed IAS in knots'] ? Number(line['Speed IAS in knots']) : null,
      outcome: level === 'None' ? { type: 'undamaged', value: costs } : { type: 'damaged', value: { level, ...costs } },
      airport_id: idOf(tables.airport, toTitle(line['Airport Name'] ?? ''), { state: line['Origin State'] }),
      operator_id: idOf(tables.operator, toTitle(line['Aircraft Airline Operator'] ?? '')),
      aircraft_id: idOf(tables.aircraft, line['Aircraft Make Model']),
      species_id: idOf(tables.species, line['Wildlife Species']),
    };
  });
  return { ...tables, strike };
}
