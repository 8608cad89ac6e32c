import type { Meta, StoryObj } from '@storybook/react-vite';
import { describeFilter, fields, predicates } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import {
  useComponent,
  useComponentError,
  useFilterForm,
  useFilterResults,
  useFilterState,
  useFilterText,
  type Filter,
} from 'filterform/react';
import { schema, tables } from '../../../fixtures/strikes';

export default { title: 'Headless hooks' } satisfies Meta;

const { strike } = schema;
const source = createMemorySource(strike, tables);
const simple = fields(strike).filter(
  ({ type, arguments: args }) => /^(string|integer|enum|date)$/.test(type) && !args?.size,
);
const tall = { minBlockSize: 24 };

function Condition({ filter, id }: { filter: Filter; id: string }) {
  const predicate = useComponent(filter, id);
  const error = useComponentError(filter, id);
  const field =
    predicate?.kind === 'predicate' && !predicate.path.length && simple.find(({ name }) => name === predicate.field);
  const operators = field ? predicates(strike, field).filter(({ shape }) => shape === 'single') : [];
  const remove = (
    <button type="button" style={tall} onClick={() => filter.removeComponent(id)}>
      Remove condition
    </button>
  );
  if (!field || predicate.negated || !operators.some(({ name }) => name === predicate.operator))
    return <p>A condition that only the text can show. {remove}</p>;
  return (
    <p>
      <select
        aria-label="Field"
        style={tall}
        value={field.name}
        onChange={({ target }) => filter.updatePredicate(id, { field: target.value })}
      >
        {simple.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>{' '}
      <select
        aria-label="Operator"
        style={tall}
        value={predicate.operator}
        onChange={({ target }) => filter.updatePredicate(id, { operator: target.value })}
      >
        {operators.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>{' '}
      <input
        aria-label="Value"
        style={tall}
        aria-invalid={!!error}
        value={String(predicate.value ?? '')}
        onChange={({ target }) => filter.updatePredicate(id, { value: target.value || undefined })}
      />{' '}
      {remove} <span role="alert">{error?.message}</span>
    </p>
  );
}

function Text({ filter }: { filter: Filter }) {
  const { text, setText, errors } = useFilterText(filter);
  return (
    <p>
      <label>
        As text <input size={40} style={tall} value={text} onChange={({ target }) => setText(target.value)} />
      </label>{' '}
      <span role="alert">{errors[0]?.message}</span>
    </p>
  );
}

function Page() {
  const filter = useFilterForm(strike, {
    source,
    defaultValue: { components: [{ field: 'speed', operator: 'greater_than', value: 300 }] },
  });
  const ids = useFilterState(filter, (form) => form.root.components.map(({ id }) => id));
  const sentence = useFilterState(filter, (form) => describeFilter(form));
  const { data } = useFilterResults(filter);
  return (
    <>
      <fieldset>
        <legend>{sentence}</legend>
        {ids.map((id) => (
          <Condition key={id} filter={filter} id={id} />
        ))}
        <button type="button" style={tall} onClick={() => filter.addPredicate({ field: 'phase' })}>
          Add condition
        </button>
        <Text filter={filter} />
      </fieldset>
      <p role="status">{data && `${data.count} strikes`}</p>
      <ul>
        {data?.rows.slice(0, 8).map(({ id, date, phase, speed }) => (
          <li key={id}>{[date, phase, speed].join(' · ')}</li>
        ))}
      </ul>
    </>
  );
}

/** A working filter from `filterform/react` and native controls, with nothing from `filterform/ui`. */
export const PlainHtml: StoryObj = { render: () => <Page /> };
