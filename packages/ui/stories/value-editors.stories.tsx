import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  addPredicate,
  createFilterForm,
  defineSchema,
  toFilterText,
  toParams,
  type FilterForm,
  type Source,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterState, type Filter } from 'filterform/react';
import { ArgumentInputs, InlineValue, ValueEditor, ValueInput } from 'filterform/ui';
import { Fragment, useState } from 'react';
import { definitions, now, tables } from '../../../fixtures/strikes';
import './value-editors.css';

const { strike } = defineSchema({
  ...definitions,
  strike: {
    ...definitions.strike,
    attributes: { ...definitions.strike.attributes, token: 'uuid', extra: 'map', logged_at: 'naive_datetime' },
  },
});

const bandedBirds = Array.from({ length: 240 }, (_, index) => ({ id: 100 + index, name: `Banded bird ${index + 1}` }));
const memory = createMemorySource(strike, tables);
const manySpecies = createMemorySource(strike, {
  ...tables,
  species: [...tables.species, ...bandedBirds],
  strike: tables.strike.map((row, index) => (index < 240 ? { ...row, species_id: 100 + index } : row)),
});

function withFacets(key: string, facets: NonNullable<Source['facets']>): Source {
  return { key, capabilities: memory.capabilities, read: (query, context) => memory.read(query, context), facets };
}

/** Answers a lookup of chosen values, and hands any request for a list to `list`. */
function unreliable(key: string, list: () => Promise<void>): Source {
  return withFacets(key, async (query, context) => {
    if (query.limit !== 0) await list();
    return memory.facets!(query, context);
  });
}

type Condition = NonNullable<Parameters<typeof addPredicate>[1]>;

interface DemoProps {
  conditions: Condition[];
  source?: Source<unknown>;
}

function useDemoFilter({ conditions, source }: DemoProps): Filter {
  const defaultValue = toParams(
    conditions.reduce<FilterForm>((form, condition) => addPredicate(form, condition), createFilterForm(strike)),
  );
  return useFilterForm(strike, {
    defaultValue,
    source,
    locale: 'en-US',
    context: { now, timeZone: 'America/Chicago' },
  });
}

function Output({ filter }: { filter: Filter }) {
  const text = useFilterState(filter, (form) => {
    const result = toFilterText(form);
    return result.ok ? result.value : 'invalid';
  });
  return <output aria-label="Filter">{text}</output>;
}

function Editor(props: DemoProps) {
  const filter = useDemoFilter(props);
  return (
    <div className="ff-root editor-demo">
      <div className="frame">
        <ValueEditor filter={filter} id="edited" />
      </div>
      <Output filter={filter} />
    </div>
  );
}

export default { title: 'Fixtures/Value editors', id: 'value-editors', tags: ['!dev'] } satisfies Meta;

type Story = StoryObj;

const editing = (condition: Condition, source: Source<unknown> | undefined): Story => ({
  render: () => <Editor conditions={[{ ...condition, id: 'edited' }]} source={source} />,
});

/** What is chosen comes first, with counts from the source. A second value turns "is" into "is any of". */
export const Options: Story = editing({ field: 'phase', operator: 'eq', value: 'Climb' }, memory);

/** Related records are searched at the source and come fifty at a time. A saved key gets its name. */
export const RelatedRecords: Story = editing({ field: 'species', operator: 'eq', value: 339 }, manySpecies);

/** Chosen values stay in place while the rest loads. */
export const Loading: Story = editing(
  { field: 'species', operator: 'eq', value: 1 },
  unreliable('never', () => new Promise(() => undefined)),
);

function Failing() {
  const [server] = useState(() => ({ up: false }));
  const source = unreliable('down', () => (server.up ? Promise.resolve() : Promise.reject(new Error('No reply.'))));
  return (
    <div onClickCapture={({ target }) => Object.assign(server, { up: !!(target as Element).closest('button') })}>
      <Editor conditions={[{ id: 'edited', field: 'species' }]} source={source} />
    </div>
  );
}

/** A failure keeps the search text and the filter. This source is down until you press Retry. */
export const Failed: Story = { render: () => <Failing /> };

/** Text suggests the values that rows have, and takes any other. */
export const SuggestedText: Story = editing({ field: 'remarks', operator: 'eq' }, memory);

/** Either end may be left blank. The histogram comes from the source. */
export const NumberRange: Story = editing({ field: 'speed', operator: 'between', value: [120, 220] }, memory);

/** Text that cannot be read is kept, and the condition is invalid until it is mended. */
export const InvalidValue: Story = editing({ field: 'speed', operator: 'greater_than', value: 'fast' }, memory);

/** A window stays relative when it is saved. The preview shows what it means today. */
export const RollingWindow: Story = editing(
  { field: 'date', operator: 'within', value: { unit: 'week', last: 6 } },
  memory,
);

/** Both end days are included, and today is outlined. Days may be typed too. */
export const DateRange: Story = editing(
  { field: 'reported_at', operator: 'between', value: ['2026-11-18', '2026-12-10'] },
  memory,
);

/** One day, or a period instead. */
export const SingleDay: Story = editing({ field: 'date', operator: 'on' }, memory);

const ROWS = [
  { field: 'phase', operator: 'any_of', value: ['Climb', 'Approach'] },
  { field: 'species', operator: 'eq', value: 1 },
  { field: 'remarks', operator: 'eq' },
  { field: 'id', operator: 'eq' },
  { field: 'total_cost', operator: 'greater_than_or_equal', value: 10000 },
  { field: 'cost_in', arguments: { currency_rate: '0.9' }, operator: 'less_than', value: '250000' },
  { field: 'speed', operator: 'between', value: [250, 120] },
  { field: 'date', operator: 'within', value: { unit: 'month', last: 12 } },
  { field: 'logged_at', operator: 'before' },
  { field: 'token', operator: 'eq' },
  { field: 'extra', operator: 'eq' },
  { field: 'operator', operator: 'eq', value: 4, locked: true },
].map((row) => ({ ...row, id: row.field }));

function Rows() {
  const filter = useDemoFilter({ conditions: ROWS, source: memory });
  return (
    <div className="ff-root editor-demo">
      <div className="rows">
        {ROWS.map((row) => (
          <Fragment key={row.id}>
            <div className="name">
              {row.id} <ArgumentInputs filter={filter} id={row.id} />
            </div>
            <InlineValue filter={filter} id={row.id} />
          </Fragment>
        ))}
      </div>
      <Output filter={filter} />
    </div>
  );
}

/** `InlineValue` and `ArgumentInputs` in a layout of your own. The last condition is locked. */
export const InRows: Story = { render: () => <Rows /> };

const FORM_FIELDS = ['remarks', 'mass', 'phase', 'pilot_warned', 'parts_struck', 'date', 'reported_at', 'local_time'];

function Inputs() {
  const [values, setValues] = useState<Record<string, unknown>>({ reported_at: '2024-04-23T09:30:00Z' });
  return (
    <div className="ff-root editor-demo">
      <div className="rows">
        {[...strike.fields.values()]
          .filter(({ name }) => FORM_FIELDS.includes(name))
          .map((field) => (
            <Fragment key={field.name}>
              <label htmlFor={field.name}>{field.label}</label>
              <ValueInput
                id={field.name}
                type={field}
                timeZone="America/Chicago"
                value={values[field.name]}
                onChange={(value) => setValues({ ...values, [field.name]: value })}
              />
            </Fragment>
          ))}
      </div>
      <output aria-label="Values">{JSON.stringify(values)}</output>
    </div>
  );
}

/** `ValueInput` edits a value of any type without a filter, for forms. */
export const WithoutAFilter: Story = { render: () => <Inputs /> };
