import { describeFilter, fromSearchParams, toParams, type Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import {
  useFilterForm,
  useFilterResults,
  useFilterSettings,
  useFilterState,
  type Filter,
  type FilterOptions,
} from 'filterform/react';
import { now, schema, tables } from '../../../fixtures/strikes';
import './toolbar-demo.css';

const { strike } = schema;
const source = createMemorySource(strike, tables);

export type Strikes = Filter<typeof strike>;

export const BUSY =
  'any_of(phase, ["Climb", "Approach"]) and airport.state == "Texas" and (wildlife_size == "Large" or speed >= 140)';

export const paramsOf = (filter: string, sort = '') => toParams(fromSearchParams(strike, { filter, sort, limit: '8' }));

/** `resource` is the strikes under other labels, and comes with its own `source`. */
type StrikesOptions = FilterOptions & { sort?: string; resource?: Resource };

export function useStrikes(filter = '', { sort, resource = strike, ...options }: StrikesOptions = {}) {
  const defaultValue = paramsOf(filter, sort);
  return useFilterForm<Resource>(resource, {
    source: source as FilterOptions['source'],
    context: { now },
    defaultValue,
    ...options,
  }) as Strikes;
}

/** The applied filter in words, over its first rows. */
export function Results({ filter }: { filter: Strikes }) {
  const { data } = useFilterResults(filter, { load: ['airport', 'species'] });
  const { locale, messages } = useFilterSettings(filter);
  const sentence = useFilterState(filter, (_, { applied }) => describeFilter(applied, { locale, messages }));
  const { fields, relationships } = useFilterState(filter, (_, { applied }) => applied.resource);
  return (
    <table className="demo-rows">
      <caption>{sentence}</caption>
      <thead>
        <tr>
          {['date', 'airport', 'species', 'phase', 'speed'].map((name) => (
            <th key={name}>{(fields.get(name) ?? relationships.get(name))?.label}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {data?.rows.map((row) => (
          <tr key={row.id}>
            {[row.date, row.airport?.name, row.species?.name, row.phase, row.speed].map((value, index) => (
              <td key={index}>{value ?? '–'}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
