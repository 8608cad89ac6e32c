import { fromSearchParams, toParams, toSearchParams, type FilterParams, type Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterState, type Filter, type FilterOptions } from 'filterform/react';
import type { ReactNode } from 'react';
import { now, schema, tables } from '../../../fixtures/strikes';
import './conditions.css';

const sources = new Map<Resource, FilterOptions['source']>(
  [schema.strike, schema.airport].map((resource) => [resource, createMemorySource<Resource>(resource, tables)]),
);

/** Saved params from filter text, which may hold disabled, unfinished and invalid conditions. The first `locks` are locked. */
export function paramsOf(resource: Resource, text: string, locks = 0): FilterParams {
  const params = toParams(fromSearchParams(resource, new URLSearchParams({ filter: text })));
  const components = params.root.components.map((component, index) => ({ ...component, locked: index < locks }));
  return { ...params, root: { ...params.root, components } };
}

function Applied({ filter }: { filter: Filter }) {
  const text = useFilterState(filter, (_, { applied }) => toSearchParams(applied).get('filter'));
  return (
    <pre className="conditions-output" data-testid="applied" dir="ltr">
      {text}
    </pre>
  );
}

export interface DemoProps extends Omit<FilterOptions, 'defaultValue'> {
  resource?: Resource;
  text?: string;
  locks?: number;
  children: (filter: Filter) => ReactNode;
}

/** A filter on the sample rows, with the applied filter printed under it. */
export function Demo({ resource = schema.strike, text = '', locks, children, ...options }: DemoProps) {
  const defaultValue = paramsOf(resource, text, locks);
  const filter = useFilterForm(resource, { defaultValue, source: sources.get(resource), context: { now }, ...options });
  return (
    <div className="conditions-demo">
      {children(filter)}
      <Applied filter={filter} />
    </div>
  );
}

export const STRIKES =
  'any_of(phase, ["Climb", "Approach"]) and airport.state == "Texas" and total_cost >= 10000 and (wildlife_size == "Large" or speed >= 140)';

/** What links, imports and older schemas can bring. */
export const UNUSUAL = [
  'not (speed > 100)',
  'not (phase == "Climb" and pilot_warned == true)',
  'repair_cost * 2 > other_cost',
  'wingspan == 3',
  'like(remarks, "%goose_")',
  'airport.strikes.speed > 200',
  'not exists(operator.strikes)',
].join(' or ');
