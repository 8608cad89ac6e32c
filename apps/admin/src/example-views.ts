// The saved views that a new user starts with. They are ordinary views, to be changed, renamed or deleted.
import { fromSearchParams, toParams, type Resource } from 'filterform';
import { createLocalViewStore } from 'filterform/react';
import { schema } from './schema';

const EXAMPLES: readonly (readonly [Resource, name: string, filter: string, sort: string])[] = [
  [schema.strike, 'Costly at night', 'time_of_day == "Night" and total_cost > 10000', '-total_cost'],
  [schema.strike, 'Large birds on climb', 'wildlife_size == "Large" and phase == "Climb"', '-date'],
  [
    schema.strike,
    'Texas and California, 1999',
    'any_of(airport.state, ["Texas", "California"]) and between(date, "1999-01-01", "1999-12-31")',
    '-date',
  ],
  [schema.airport, 'Over $1M in costs', 'total_cost > 1000000', '-total_cost'],
  [schema.airport, 'Struck while taxiing', 'exists(strikes, phase == "Taxi")', '-strike_count'],
];

const ADDED = 'airfield-safety:example-views';

/** Once for each browser, so that a deleted example stays deleted. Without storage there are none. */
export async function addExampleViews(): Promise<void> {
  try {
    if (localStorage.getItem(ADDED)) return;
    for (const [index, [resource, name, filter, sort]] of EXAMPLES.entries()) {
      const params = toParams(fromSearchParams(resource, { filter, sort }));
      await createLocalViewStore(resource.name).save({ version: 1, id: `example-${index}`, name, params });
    }
    localStorage.setItem(ADDED, 'added');
  } catch (error) {
    console.warn('The example views could not be saved.', error);
  }
}
