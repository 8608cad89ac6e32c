import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  addPredicate,
  createFilterForm,
  FilterFailure,
  fromSearchParams,
  toParams,
  toSearchParams,
  type Resource,
  type Source,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterState, type Filter, type FilterOptions } from 'filterform/react';
import {
  ActiveFilters,
  FacetDrawer,
  FacetList,
  FacetPanel,
  FacetRange,
  FacetSwitch,
  NoResults,
  ResultCount,
  SearchBox,
} from 'filterform/ui';
import { useState, type ReactNode } from 'react';
import { now, schema, tables } from '../../../fixtures/strikes';
import './facets.css';

const strikes = createMemorySource(schema.strike, tables);

interface PageProps extends FilterOptions {
  readonly resource?: Resource;
  /** The filter to start from, as text. */
  readonly start?: string;
  readonly children: (filter: Filter) => ReactNode;
}

function Page({ resource = schema.strike, start = '', children, ...options }: PageProps) {
  const defaultValue = toParams(fromSearchParams(resource, new URLSearchParams({ filter: start })));
  const filter = useFilterForm(resource, { source: strikes, context: { now }, defaultValue, ...options });
  const text = useFilterState(filter, (form) => toSearchParams(form).get('filter'));
  return (
    <div className="facet-page">
      <aside aria-label="Filters">{children(filter)}</aside>
      <main>
        <SearchBox filter={filter} />
        <ResultCount filter={filter} />
        <ActiveFilters filter={filter} />
        <NoResults filter={filter} />
        <code data-testid="filter-text">{text}</code>
      </main>
    </div>
  );
}

const meta: Meta = { title: 'Fixtures/Facets/Components', id: 'facets-components', tags: ['!dev'] };

export default meta;

/** Tick values, or hover over one to exclude it. Each list counts under the other's choices, never under its own. */
export const List: StoryObj = {
  render: () => (
    <Page>
      {(filter) => (
        <>
          <FacetList filter={filter} field="phase" />
          <FacetList filter={filter} field="species" pluralLabel="Species" limit={4} />
        </>
      )}
    </Page>
  ),
};

/** With `multiple={false}` the values are radios. A union's values are its members. */
export const Radios: StoryObj = {
  render: () => (
    <Page start='time_of_day == "Dusk"'>
      {(filter) => (
        <>
          <FacetList filter={filter} field="time_of_day" multiple={false} />
          <FacetList filter={filter} field="outcome" multiple={false} />
        </>
      )}
    </Page>
  ),
};

/** Two ticks on an array can mean any of them, or all. */
export const AnyOrAll: StoryObj = {
  render: () => (
    <Page start='has_all(parts_struck, ["Engine", "Wing"])'>
      {(filter) => <FacetList filter={filter} field="parts_struck" />}
    </Page>
  ),
};

/** A number, a calculation on a log scale, and an instant by whole days. */
export const Ranges: StoryObj = {
  render: () => (
    <Page start="speed >= 120 and speed <= 220">
      {(filter) => (
        <>
          <FacetRange filter={filter} field="speed" />
          <FacetRange filter={filter} field="total_cost" scale="log" />
          <FacetRange filter={filter} field="reported_at" />
        </>
      )}
    </Page>
  ),
};

const dayOnly = addPredicate(createFilterForm(schema.strike), { field: 'time_of_day', value: 'Day', locked: true });

/** A locked condition shows, and cannot be changed or cleared. */
export const Locked: StoryObj = {
  render: () => (
    <Page defaultValue={toParams(dayOnly)}>
      {(filter) => <FacetPanel filter={filter} fields={['time_of_day', 'wildlife_size']} />}
    </Page>
  ),
};

/** A stale link: its error is shown, nothing is counted, and the condition can be removed. */
export const Invalid: StoryObj = {
  render: () => (
    <Page start='wingspan > 2 and phase == "Climb"'>{(filter) => <FacetList filter={filter} field="phase" />}</Page>
  ),
};

/** The first request fails, and Retry works. */
export const Failed: StoryObj = {
  render: function FailedStory() {
    const [source] = useState((): Source<unknown> => {
      let failed = false;
      return {
        ...strikes,
        key: 'failing',
        facets(query, context) {
          if (failed || !query.fields.length) return strikes.facets(query, context);
          failed = true;
          return Promise.reject(new FilterFailure([{ code: 'source_failed', message: 'The server did not answer.' }]));
        },
      };
    });
    return <Page source={source}>{(filter) => <FacetList filter={filter} field="species" />}</Page>;
  },
};

/** For narrow screens. Facets fold inside it, and closing it keeps what was chosen. */
export const Drawer: StoryObj = {
  render: function DrawerStory() {
    const filter = useFilterForm(schema.strike, { source: strikes });
    return (
      <div className="facet-page">
        <main>
          <div>
            <FacetDrawer filter={filter}>
              <FacetList filter={filter} field="operator" defaultFolded />
              <FacetList filter={filter} field="phase" limit={5} />
              <FacetRange filter={filter} field="speed" />
              <FacetSwitch filter={filter} field="pilot_warned" />
            </FacetDrawer>
          </div>
          <ResultCount filter={filter} />
          <ActiveFilters filter={filter} />
        </main>
      </div>
    );
  },
};
