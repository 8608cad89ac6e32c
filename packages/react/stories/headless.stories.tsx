import type { Meta, StoryObj } from '@storybook/react-vite';
import { describeFilter } from 'filterform';
import { formatValue, joinLabels, valueKey } from 'filterform/headless';
import { createMemorySource } from 'filterform/memory';
import {
  useFieldOptions,
  useFieldPicker,
  useFilterForm,
  useFilterResults,
  useFilterState,
  useFilterText,
  useFormatOptions,
  useGroup,
  useOperatorMenu,
  usePredicate,
  useValueInput,
  type Filter,
  type ValueInputState,
} from 'filterform/react';
import type { ComponentProps } from 'react';
import { schema, tables } from '../../../fixtures/strikes';

export default { title: 'Fixtures/Headless hooks', id: 'headless-hooks', tags: ['!dev'] } satisfies Meta;

const source = createMemorySource(schema.strike, tables);
const tall = { minBlockSize: 24, marginInlineEnd: 4 };

interface Part {
  filter: Filter;
  id: string;
}

interface SelectProps<Option> extends Pick<ComponentProps<'select'>, 'aria-label'> {
  options: readonly Option[];
  labelOf: (option: Option) => string;
  selected?: Option;
  /** Shown while no option is selected. */
  prompt?: string;
  onChoose: (option: Option) => void;
}

function Select<Option>({ options, labelOf, selected, prompt, onChoose, ...select }: SelectProps<Option>) {
  const index = options.findIndex((option) => option === selected);
  return (
    <select {...select} style={tall} value={index} onChange={({ target }) => onChoose(options[Number(target.value)]!)}>
      {index < 0 && <option value={-1}>{prompt}</option>}
      {options.map((option, position) => (
        <option key={position} value={position}>
          {labelOf(option)}
        </option>
      ))}
    </select>
  );
}

/** The resource's own fields. The MUI story goes inside relationships too. */
function AddCondition({ filter, id }: Part) {
  const { options, choose } = useFieldPicker(filter, id, { add: true });
  return (
    <Select
      aria-label="Add condition"
      prompt="Add condition…"
      options={options.flatMap((option) => (option.kind === 'field' ? [option] : []))}
      labelOf={({ labels }) => joinLabels(labels)}
      onChoose={({ choice }) => choose(choice)}
    />
  );
}

/** A tick box for each value that the schema or the source knows. */
function Ticks({ filter, value: { id, list } }: { filter: Filter; value: ValueInputState }) {
  const { options } = useFieldOptions(filter, id, { limit: 10 });
  const format = useFormatOptions(filter);
  const offered = options.filter(({ value }) => value !== null || list.canChooseEmpty);
  return offered.map(({ value, label }) => {
    const key = valueKey(list.type, value);
    const others = list.values.filter((other) => valueKey(list.type, other) !== key);
    const ticked = others.length < list.values.length;
    const withValue = list.multiple ? [...others, value] : [value];
    return (
      <label key={key} style={{ ...tall, display: 'inline-block' }}>
        <input type="checkbox" checked={ticked} onChange={() => list.setValues(ticked ? others : withValue)} />
        {label ?? formatValue(list.type, value, format)}
      </label>
    );
  });
}

function Value({ filter, id }: Part) {
  const value = useValueInput(filter, id);
  if (!value || value.kind === 'none') return null;
  if (value.kind === 'list') return <Ticks filter={filter} value={value} />;
  const box = { style: tall, 'aria-invalid': !!value.error };
  if (value.kind === 'typed') return <input {...box} {...value.typed.input} aria-label="Value" />;
  if (value.kind === 'pair')
    return value.pair.map(({ input }, end) => <input key={end} {...box} {...input} aria-label={end ? 'To' : 'From'} />);
  const { parts, change, units, amount } = value.window;
  return (
    <>
      {parts.direction !== 'current' && <input {...box} {...amount.input} size={4} aria-label="Amount" />}
      <Select
        aria-label="Unit"
        options={units}
        labelOf={String}
        selected={parts.unit}
        onChoose={(unit) => change({ unit })}
      />
    </>
  );
}

function Condition({ filter, id }: Part) {
  const predicate = usePredicate(filter, id);
  const { options, choose } = useOperatorMenu(filter, id);
  return (
    <p>
      {predicate ? (
        <>
          {predicate.negated && 'Not '}
          <b>{predicate.label}</b>{' '}
          <Select
            aria-label="Operator"
            options={options}
            labelOf={({ label }) => label}
            selected={options.find(({ selected }) => selected)}
            onChoose={choose}
          />
          <Value filter={filter} id={predicate.id} />
        </>
      ) : (
        'A group or formula, which the text shows. '
      )}
      <button type="button" style={tall} onClick={() => filter.removeComponent(id)}>
        Remove condition
      </button>
      <span role="alert">{predicate?.error?.message}</span>
    </p>
  );
}

function Text({ filter }: { filter: Filter }) {
  const { text, setText, errors } = useFilterText(filter);
  return (
    <p>
      <label>
        As text <input size={40} style={tall} value={text} onChange={({ target }) => setText(target.value)} />
      </label>
      <span role="alert">{errors[0]?.message}</span>
    </p>
  );
}

function Page() {
  const filter = useFilterForm(schema.strike, {
    source,
    defaultValue: { components: [{ field: 'speed', operator: 'greater_than', value: 300 }] },
  });
  const rootId = useFilterState(filter, (form) => form.root.id);
  const root = useGroup(filter, rootId);
  const sentence = useFilterState(filter, (form) => describeFilter(form));
  const { data } = useFilterResults(filter);
  return (
    <>
      <fieldset>
        <legend>{sentence}</legend>
        {root?.members.map(({ id }) => (
          <Condition key={id} filter={filter} id={id} />
        ))}
        <AddCondition filter={filter} id={rootId} />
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

/** A flat filter from the builder's hooks and native controls, with nothing from `filterform/ui`. */
export const PlainHtml: StoryObj = { render: () => <Page /> };
