import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  addPredicate,
  createFilterForm,
  defineSchema,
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
  FacetTree,
  Highlight,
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

/** An empty result says which condition to remove, and how many rows that gives. */
export const NothingMatches: StoryObj = {
  render: () => (
    <Page start='any_of(phase, ["Taxi"]) and between(speed, 200, nil)'>
      {(filter) => (
        <>
          <FacetList filter={filter} field="phase" />
          <FacetRange filter={filter} field="speed" />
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

/** Airports by their strikes: a tick is "has such a strike", and an exclusion is "has none". */
export const ToMany: StoryObj = {
  render: function ToManyStory() {
    const [source] = useState(() =>
      createMemorySource(schema.airport, { ...tables, strike: tables.strike.slice(0, 30) }),
    );
    return (
      <Page resource={schema.airport} source={source}>
        {(filter) => <FacetList filter={filter} field="strikes.species" label="Species struck" />}
      </Page>
    );
  },
};

/** With `keepZero`, values that the other conditions rule out stay in the list. */
export const ZeroCounts: StoryObj = {
  render: () => (
    <Page start='airport.state == "Texas" and not_in(airport.id, [2])'>
      {(filter) => <FacetList filter={filter} field="airport" limit={6} keepZero />}
    </Page>
  ),
};

const places = [
  ['Europe', 'France', 'Alsace'],
  ['Europe', 'France', 'Burgundy'],
  ['Europe', 'France', 'Loire'],
  ['Europe', 'Italy', 'Piedmont'],
  ['Europe', 'Italy', 'Sicily'],
  ['Europe', 'Portugal'],
  ['Americas', 'Chile'],
  ['Americas', 'Argentina', 'Mendoza'],
  ['Americas', 'Argentina', 'Salta'],
];
const { wine } = defineSchema({
  wine: { attributes: { id: 'integer', name: 'string', origin: { type: 'array', items: 'string' } } },
});
const wines = createMemorySource(
  wine,
  places
    .flatMap((place, index) => Array.from({ length: index + 2 }, () => place))
    .map((place, id) => ({
      id,
      name: `${place.at(-1)} ${2000 + id}`,
      origin: place.map((_, depth) => place.slice(0, depth + 1).join(' > ')),
    })),
);

/** Each row lists its node and that node's ancestors. Ticks of any depth make one condition. */
export const Tree: StoryObj = {
  render: () => (
    <Page resource={wine} source={wines} start='any_of(origin, ["Europe > France > Loire", "Europe > Italy"])'>
      {(filter) => <FacetTree filter={filter} field="origin" />}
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

/** On keeps the rows where the field is true. Off is no condition. */
export const Switch: StoryObj = {
  render: () => <Page>{(filter) => <FacetSwitch filter={filter} field="pilot_warned" />}</Page>,
};

/** Conditions that were made elsewhere show as ticks. One that cannot is named, kept, and still applies. */
export const MadeElsewhere: StoryObj = {
  render: () => (
    <Page start='is_not(phase, "Taxi") and time_of_day in ["Dawn", "Dusk"] and (phase == "Climb" or speed > 200)'>
      {(filter) => <FacetPanel filter={filter} fields={['phase', 'time_of_day']} />}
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

const pending: Source<unknown> = { ...strikes, key: 'pending', facets: () => new Promise(() => undefined) };

/** Before the first reply, values that the schema knows are listed without counts. */
export const Loading: StoryObj = {
  render: () => (
    <Page source={pending}>
      {(filter) => <FacetPanel filter={filter} fields={['wildlife_size', 'species', 'speed']} />}
    </Page>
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

/** `FacetPanel` with nothing but the filter: the schema decides the facets. */
export const Panel: StoryObj = {
  render: () => <Page>{(filter) => <FacetPanel filter={filter} />}</Page>,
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

/** The three wordings of `ResultCount`. Type "goose" to tell them apart. */
export const Counts: StoryObj = {
  render: () => (
    <Page start='time_of_day == "Night"'>
      {(filter) => (
        <ol>
          {(['total', 'search', 'stages'] as const).map((variant) => (
            <li key={variant}>
              <small>{variant}</small>
              <ResultCount filter={filter} variant={variant} />
            </li>
          ))}
        </ol>
      )}
    </Page>
  ),
};

/** `Highlight` marks each term of a search, ignoring case and accents. */
export const Matches: StoryObj<typeof Highlight> = {
  args: { text: 'São Paulo, Łódź and Großenhain', search: 'sao lodz gross' },
  render: (args) => (
    <p>
      <Highlight {...args} />
    </p>
  ),
};
