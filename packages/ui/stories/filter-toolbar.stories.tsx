import type { Meta, StoryObj } from '@storybook/react-vite';
import type { SavedView, ViewStore } from 'filterform/react';
import { FilterToolbar, SavedViewsMenu, SearchBox, SortEditor, type FilterToolbarProps } from 'filterform/ui';
import { useState } from 'react';
import { ARABIC, GERMAN, JAPANESE } from './languages-demo';
import { BUSY, paramsOf, Results, useStrikes } from './toolbar-demo';

export default { title: 'Fixtures/FilterToolbar', id: 'filtertoolbar', tags: ['!dev'] } satisfies Meta;

type DemoProps = Omit<FilterToolbarProps, 'filter'> & { text?: string; options?: Parameters<typeof useStrikes>[1] };

function Demo({ text = BUSY, options, lang, dir, ...props }: DemoProps) {
  const filter = useStrikes(text, { sort: '-date', ...options });
  return (
    <section lang={lang} dir={dir}>
      <FilterToolbar filter={filter} {...props} />
      <Results filter={filter} />
    </section>
  );
}

/** Search, count, sort, saved views and the three views of one filter. `/` searches and `F` adds a filter. */
export const Basic: StoryObj = { render: () => <Demo shortcuts /> };

/** Two filters keep their own keys in the URL. Open the story in its own tab to try Back, Forward and reload. */
export const TwoFiltersInTheUrl: StoryObj = {
  render: () => (
    <>
      <Demo text='phase == "Climb"' options={{ url: true }} savedViews={false} />
      <Demo text="" options={{ url: { prefix: 'b_' } }} savedViews={false} />
    </>
  ),
};

const view = (id: string, name: string, filter: string): SavedView => ({
  version: 1,
  id,
  name,
  params: paramsOf(filter),
});

function createServerStore(room: number, ...others: unknown[]): ViewStore {
  const views = new Map(
    [
      view('1', 'Fast', 'speed > 250'),
      view('2', 'Night in Texas', 'time_of_day == "Night" and airport.state == "Texas"'),
    ].map((each) => [each.id, each]),
  );
  const reply = () => new Promise((resolve) => setTimeout(resolve, 150));
  return {
    list: () => reply().then(() => [...views.values(), ...others]),
    remove: (id) => reply().then(() => views.delete(id)),
    async save(saved) {
      await reply();
      if (views.size >= room && !views.has(saved.id)) throw new DOMException('No room', 'QuotaExceededError');
      views.set(saved.id, saved);
    },
  };
}

function Stored({ room, others = [] }: { room: number; others?: unknown[] }) {
  const [store] = useState(() => createServerStore(room, ...others));
  return <Demo savedViews={store} />;
}

/** This store is full and holds a damaged entry. Both give a message, and nothing is lost. */
export const FullAndDamagedStore: StoryObj = { render: () => <Stored room={2} others={['{"version":1,"na']} /> };

function Parts() {
  const filter = useStrikes('', { sort: 'airport.name,-speed' });
  return (
    <>
      <div style={{ display: 'flex', gap: 8 }}>
        <SortEditor filter={filter} />
        <SearchBox filter={filter} placeholder="Airport, operator, aircraft or species" style={{ flex: 1 }} />
        <SavedViewsMenu filter={filter} />
      </div>
      <Results filter={filter} />
    </>
  );
}

/** `SearchBox`, `SortEditor` and `SavedViewsMenu` work alone, in any layout. */
export const SeparateParts: StoryObj = { render: () => <Parts /> };

function HostForm() {
  const [submitted, setSubmitted] = useState(0);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setSubmitted(submitted + 1);
      }}
    >
      <Demo />
      <button>Submit</button> <output>Submitted {submitted} times</output>
    </form>
  );
}

/** No key or button of the toolbar submits a form around it. */
export const InAHostForm: StoryObj = { render: () => <HostForm /> };

/** Model-translated wording, with German numbers and dates. Field labels come from the schema. */
export const German: StoryObj = {
  render: () => <Demo lang="de" text={`${BUSY} and total_cost >= 1500`} options={GERMAN} />,
};

/** Model-translated wording. */
export const Japanese: StoryObj = {
  render: () => <Demo lang="ja" options={JAPANESE} />,
};

/** Model-translated Arabic. The layout follows `dir`. Filter text stays left to right, as code does. */
export const RightToLeft: StoryObj = { render: () => <Demo dir="rtl" lang="ar" options={ARABIC} /> };
