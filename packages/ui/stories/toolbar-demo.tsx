import { describeFilter, fromSearchParams, toParams } from 'filterform';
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

export function useStrikes(filter = '', { sort, ...options }: FilterOptions<typeof strike> & { sort?: string } = {}) {
  return useFilterForm(strike, { source, context: { now }, defaultValue: paramsOf(filter, sort), ...options });
}

/** The applied filter in words, over its first rows. */
export function Results({ filter }: { filter: Strikes }) {
  const { data } = useFilterResults(filter, { load: ['airport', 'species'] });
  const { locale, messages } = useFilterSettings(filter);
  const sentence = useFilterState(filter, (_, { applied }) => describeFilter(applied, { locale, messages }));
  return (
    <table className="demo-rows">
      <caption>{sentence}</caption>
      <thead>
        <tr>
          {['Date', 'Airport', 'Species', 'Phase', 'Speed'].map((name) => (
            <th key={name}>{name}</th>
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
