import type { Meta, StoryObj } from '@storybook/react-vite';
import { defineFlatApi } from 'filterform';
import { useAppliedQuery, useFilterForm, useFilterResults, useFilterSettings, useFilterState } from 'filterform/react';
import { FieldFilter, FilterBar, FilterToolbar } from 'filterform/ui';
import { schema } from '../../../fixtures/strikes';
import { useStrikes } from './toolbar-demo';

export default { title: 'Fixtures/FieldFilter', id: 'fieldfilter', tags: ['!dev'] } satisfies Meta;

const COLUMNS = [
  { field: 'date', sort: 'date', label: 'Date' },
  { field: 'airport', sort: 'airport.name', label: 'Airport' },
  { field: 'phase', sort: 'phase', label: 'Phase' },
  { field: 'speed', sort: 'speed', label: 'Speed' },
] as const;

function Table() {
  const filter = useStrikes('phase == "Climb"');
  const { data } = useFilterResults(filter, { load: ['airport'] });
  const sortedBy = useFilterState(filter, (form) => form.sort[0]?.field);
  return (
    <>
      <FilterBar filter={filter} />
      <table className="demo-rows">
        <thead>
          <tr>
            {COLUMNS.map(({ field, sort, label }) => (
              <th
                key={field}
                aria-sort={sortedBy === sort ? 'ascending' : undefined}
                onClick={() => filter.setSort(sort)}
              >
                {label} {sortedBy === sort && '↑'} <FieldFilter filter={filter} field={field} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {data?.rows.map((row) => (
            <tr key={row.id}>
              {COLUMNS.map(({ field }) => (
                <td
                  key={field}
                  onDoubleClick={(event) => filter.filterBy(field, row[field], { exclude: event.altKey })}
                >
                  {field === 'airport' ? row.airport?.name : row[field]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** A click on a header sorts, and one on its button does not. Double-click a cell to filter by it, with Alt to hide it. */
export const InHeaders: StoryObj = { render: () => <Table /> };

const api = defineFlatApi({
  operators: { eq: '', in: '', greater_than_or_equal: '_gte', less_than_or_equal: '_lte', icontains: '_like' },
  search: 'q',
});

function Flat() {
  const defaultValue = 'phase == "Climb" and between(speed, 100, 200)';
  const filter = useFilterForm(schema.strike, { capabilities: api.capabilities, defaultValue });
  const query = useAppliedQuery(filter);
  const { context } = useFilterSettings(filter);
  const params = query.ok ? api.toSearchParams(query.value, context) : query;
  return (
    <>
      <FilterToolbar filter={filter} savedViews={false} />
      <p>
        <output>{params.ok ? `GET /strikes?${String(params.value)}` : 'No request'}</output>
      </p>
    </>
  );
}

/** With the capabilities of a flat REST API, no view offers groups, `or`, negation or a second condition on a field. */
export const ForAFlatApi: StoryObj = { render: () => <Flat /> };
