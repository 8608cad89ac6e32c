import { defineSchema, type RowOf } from 'filterform';

const name = { type: 'string', allowNil: false } as const;
const dollars = {
  type: 'integer',
  format: { currency: 'USD' },
  allowNil: false,
  default: 0,
  constraints: { min: 0 },
} as const;
const strikes = { type: 'has_many', destination: 'strike' } as const;
const strike_count = { kind: 'count', path: 'strikes', label: 'Total strikes' } as const;

const STATES = [
  ...([
    'Arizona',
    'California',
    'Colorado',
    'DC',
    'Florida',
    'Georgia',
    'Hawaii',
    'Illinois',
    'Indiana',
    'Kentucky',
  ] as const),
  ...([
    'Louisiana',
    'Maryland',
    'Massachusetts',
    'Michigan',
    'Minnesota',
    'Missouri',
    'Nebraska',
    'New Jersey',
  ] as const),
  ...([
    'New York',
    'North Carolina',
    'Ohio',
    'Oklahoma',
    'Oregon',
    'Pennsylvania',
    'South Carolina',
    'Tennessee',
  ] as const),
  ...(['Texas', 'Utah', 'Washington'] as const),
] as const;

export const definitions = {
  strike: {
    search: ['airport.name', 'operator.name', 'species.name', 'aircraft.name'],
    attributes: {
      id: { type: 'integer', label: 'Report number', primaryKey: true },
      date: { type: 'date', allowNil: false },
      phase: {
        type: 'enum',
        values: ['Parked', 'Taxi', 'Take-off run', 'Climb', 'Descent', 'Approach', 'Landing Roll'],
        labels: { 'Landing Roll': 'Landing roll' },
        description: 'Phase of flight',
      },
      time_of_day: { type: 'enum', values: ['Dawn', 'Day', 'Dusk', 'Night'] },
      wildlife_size: { type: 'enum', values: ['Small', 'Medium', 'Large'] },
      speed: {
        type: 'integer',
        format: { unit: 'kt' },
        description: 'Indicated airspeed',
        constraints: { min: 0, max: 700 },
      },
      outcome: {
        type: 'union',
        allowNil: false,
        members: {
          damaged: {
            type: 'embedded',
            attributes: {
              level: {
                type: 'enum',
                label: 'Damage level',
                // By severity. The classes are the military's, and B is the worse.
                values: ['Minor', 'Medium', 'Substantial', 'C', 'B'],
                ordered: true,
                labels: { B: 'Class B', C: 'Class C' },
                allowNil: false,
              },
              repair_cost: { ...dollars, exposedAs: 'repair_cost' },
              other_cost: { ...dollars, exposedAs: 'other_cost' },
            },
          },
          undamaged: {
            type: 'embedded',
            attributes: {
              repair_cost: { ...dollars, exposedAs: 'repair_cost' },
              other_cost: { ...dollars, exposedAs: 'other_cost' },
            },
          },
        },
      },
      airport_id: { type: 'integer', filterable: false, sortable: false, allowNil: false },
      operator_id: { type: 'integer', filterable: false, sortable: false, allowNil: false },
      aircraft_id: { type: 'integer', filterable: false, sortable: false, allowNil: false },
      species_id: { type: 'integer', filterable: false, sortable: false, allowNil: false },
    },
    calculations: {
      total_cost: { type: 'integer', format: dollars.format, expression: 'repair_cost + other_cost' },
      repair_cost: {
        type: 'integer',
        format: dollars.format,
        expression: 'outcome.damaged.repair_cost || outcome.undamaged.repair_cost',
      },
      other_cost: {
        type: 'integer',
        format: dollars.format,
        expression: 'outcome.damaged.other_cost || outcome.undamaged.other_cost',
      },
      cost_in: {
        type: 'decimal',
        description: 'Needs a currency rate',
        arguments: { currency_rate: { type: 'decimal', allowNil: false } },
        expression: 'total_cost * ^arg(:currency_rate)',
      },
    },
    relationships: {
      airport: { type: 'belongs_to', destination: 'airport' },
      operator: { type: 'belongs_to', destination: 'operator' },
      aircraft: { type: 'belongs_to', destination: 'aircraft' },
      species: { type: 'belongs_to', destination: 'species' },
    },
  },
  airport: {
    labelField: 'name',
    attributes: { id: { type: 'integer', label: 'Number' }, name, state: { type: 'enum', values: STATES } },
    aggregates: {
      strike_count,
      damaging_count: {
        kind: 'count',
        path: 'strikes',
        filter: 'type_in(outcome, ["damaged"])',
        label: 'Damaging strikes',
      },
      total_cost: { kind: 'sum', path: 'strikes', field: 'total_cost', type: 'integer' },
      last_strike: { kind: 'max', path: 'strikes', field: 'date', type: 'date' },
    },
    relationships: { strikes },
  },
  operator: {
    labelField: 'name',
    attributes: { id: 'integer', name },
    aggregates: { strike_count },
    relationships: { strikes },
  },
  aircraft: {
    pluralLabel: 'Aircraft',
    labelField: 'name',
    attributes: { id: 'integer', name: { ...name, label: 'Model' } },
    aggregates: { strike_count },
    relationships: { strikes },
  },
  species: {
    labelField: 'name',
    attributes: { id: 'integer', name },
    aggregates: { strike_count },
    relationships: { strikes },
  },
} as const;

export const schema = defineSchema(definitions);

export type Strike = RowOf<typeof schema.strike>;
export type Airport = RowOf<typeof schema.airport>;

/** What the edit dialog shows, and all that the server lets it change. */
export const EDITABLE: readonly string[] = [
  'date',
  'species',
  'phase',
  'time_of_day',
  'wildlife_size',
  'speed',
  'outcome',
];
