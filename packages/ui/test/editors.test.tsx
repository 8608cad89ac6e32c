// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { addGroup, addPredicate, createFilterForm, defineSchema, formErrors, toParams } from 'filterform';
import type { FilterForm, Json, Predicate, Source } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter, type FilterOptions } from 'filterform/react';
import { ArgumentInputs, CustomValues, InlineValue, ValueEditor, ValueInput, ValueLabel } from 'filterform/ui';
import { useState, type ComponentType } from 'react';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

afterEach(cleanup);

const { item } = defineSchema(
  {
    item: {
      attributes: {
        id: 'integer',
        code: 'string',
        weight: 'decimal',
        made: 'date',
        seen: 'utc_datetime',
        fragile: 'boolean',
        extra: 'map',
        colour: 'colour',
        zone: { type: 'enum', values: ['-5C', 'a*b', 'warm'], labels: { warm: 'Room' } },
        size: { type: 'enum', values: ['S', 'M'], operators: ['eq'] },
        tags: { type: 'array', items: { type: 'enum', values: ['new', 'sale'] } },
        maker_id: 'integer',
      },
      calculations: { scaled: { type: 'decimal', arguments: { rate: { type: 'decimal', default: '2' } } } },
      relationships: { maker: { type: 'belongs_to', destination: 'maker' } },
    },
    maker: { labelField: 'name', attributes: { id: 'integer', name: 'string', founded: 'float' } },
  },
  {
    types: { colour: { cast: (value) => (/^#\w{3}$/.test(String(value)) ? String(value).toLowerCase() : undefined) } },
    operators: {
      near: {
        types: ['decimal'],
        value: { type: 'embedded', attributes: { target: 'decimal', tolerance: 'decimal' } },
        memory: () => true,
      },
    },
  },
);

type Condition = NonNullable<Parameters<typeof addPredicate>[1]>;
type Part = ComponentType<{ filter: Filter; id: string }>;

function mount(
  Part: Part,
  condition: Condition,
  options: FilterOptions = {},
  form: FilterForm = createFilterForm(item),
) {
  const defaultValue = toParams(addPredicate(form, { ...condition, id: 'p' }));
  const context = { now: '2026-12-21T15:00:00Z', timeZone: 'America/New_York' };
  const changed = vi.fn();
  const made = vi.fn<(filter: Filter) => void>();
  function Host() {
    const filter = useFilterForm(item, { defaultValue, locale: 'en-US', context, onValueChange: changed, ...options });
    made(filter);
    return <Part filter={filter} id="p" />;
  }
  const { container } = render(<Host />);
  const filter = made.mock.calls[0]![0];
  const predicate = () => filter.getComponent('p') as Predicate;
  return { container, filter, changed, predicate, state: () => [predicate().operator, predicate().value] };
}

const box = (name?: RegExp) => screen.getByRole<HTMLInputElement>('textbox', { name });
const tick = (name: string | RegExp) => userEvent.click(screen.getByRole('option', { name }));

describe('typed values', () => {
  test('a half-typed number stays, typing is one undo step, and clearing deletes the value', async () => {
    const { filter, predicate } = mount(InlineValue, { field: 'weight' });
    await userEvent.type(box(), '4.');
    expect([box().value, predicate().value]).toEqual(['4.', '4']);
    await userEvent.keyboard('7');
    expect(predicate().value).toBe('4.7');
    act(filter.undo);
    expect([box().value, filter.getState().canUndo]).toEqual(['', false]);
    await userEvent.keyboard('0');
    expect(predicate().value).toBe('0');
    await userEvent.clear(box());
    expect(predicate()).not.toHaveProperty('value');
  });

  test.each([
    ['id', 'en-US', '9007199254740993', '9007199254740993', '9007199254740993'],
    ['weight', 'fr', '13,37', '13.37', '13,37'],
    ['weight', 'en-US', '10000.50', '10000.50', '10,000.50'],
    ['code', 'en-US', '00123', '00123', '00123'],
    ['colour', 'en-US', '#ABC', '#abc', '#abc'],
  ])('%s in %s: %s', async (field, locale, typed, value, shown) => {
    const { predicate } = mount(InlineValue, { field }, { locale });
    await userEvent.type(box(), typed);
    await userEvent.tab();
    expect([predicate().value, box().value]).toEqual([value, shown]);
  });

  test('says how an ambiguous number was read', async () => {
    const { predicate } = mount(InlineValue, { field: 'weight' }, { locale: 'de' });
    await userEvent.type(box(), '1.234');
    expect([predicate().value, screen.getByRole('status').textContent]).toEqual(['1234', 'Read as 1234.']);
  });

  test.each(['fast', '1.2.3'])('%s in German is kept and invalid', async (typed) => {
    const { filter, predicate } = mount(InlineValue, { field: 'weight' }, { locale: 'de' });
    await userEvent.type(box(), typed);
    expect([box().value, predicate().value]).toEqual([typed, typed]);
    expect(formErrors(filter.getForm())).toMatchObject([{ code: 'invalid_value' }]);
    expect((await screen.findByRole('alert', undefined, { timeout: 10_000 })).textContent).toBe(
      'Enter a number, such as 12,5.',
    );
  });

  test('an untouched instant is never rewritten, nor the other end of a range', async () => {
    const from = '2024-04-23T11:30:00.000123+02:00';
    const { changed, predicate } = mount(ValueEditor, { field: 'seen', operator: 'between', value: [from, null] });
    await userEvent.click(box(/From/));
    await userEvent.tab();
    expect(box(/From/).value).toBe('Apr 23, 2024 5:30:00.000123 AM');
    expect(changed).not.toHaveBeenCalled();
    await userEvent.keyboard('2024-05-01');
    expect(predicate().value).toEqual([from, '2024-05-01']);
  });

  test('a value stays editable on the way to a range and back', async () => {
    const { filter, predicate } = mount(InlineValue, { field: 'weight', value: '5' });
    act(() => filter.updatePredicate('p', { operator: 'between' }));
    await userEvent.type(box(/To/), '9');
    expect(predicate().value).toEqual(['5', '9']);
    act(() => filter.updatePredicate('p', { operator: 'eq' }));
    await userEvent.type(box(), '0');
    expect(predicate().value).toBe('50');
  });

  test('half-composed text changes neither the filter nor the input', () => {
    const { predicate } = mount(InlineValue, { field: 'weight' });
    fireEvent.input(box(), { target: { value: 'ｊ' }, isComposing: true });
    expect([box().value, box().getAttribute('aria-invalid'), predicate().value]).toEqual(['ｊ', null, undefined]);
    fireEvent.input(box(), { target: { value: '１０' }, isComposing: true });
    fireEvent.compositionEnd(box());
    expect(predicate().value).toBe('10');
  });

  test('cells pasted where one value fits are never run together', async () => {
    const { filter, state } = mount(InlineValue, { field: 'weight', operator: 'less_than' });
    await userEvent.click(box());
    await userEvent.paste('1\t200\n');
    expect(state()).toEqual(['less_than', '1; 200']);
    expect(formErrors(filter.getForm())).toHaveLength(1);
  });

  test('maps are JSON, and an embedded value has an input for each attribute', async () => {
    const map = mount(ValueEditor, { field: 'extra' });
    fireEvent.change(box(), { target: { value: '{"a": 1}' } });
    expect(map.predicate().value).toEqual({ a: 1 });
    cleanup();
    const near = mount(ValueEditor, { field: 'weight', operator: 'near' });
    await userEvent.type(box(/Tolerance/), '0.5');
    expect(near.predicate().value).toEqual({ tolerance: '0.5' });
    await userEvent.clear(box(/Tolerance/));
    expect(near.predicate()).not.toHaveProperty('value');
  });

  test('an argument shows its default and leaves the value alone', async () => {
    const { predicate } = mount(ArgumentInputs, { field: 'scaled', value: '7' }, { locale: 'de' });
    expect(box().placeholder).toBe('2');
    await userEvent.type(box(), '0,9');
    expect(predicate()).toMatchObject({ arguments: { rate: '0.9' }, value: '7' });
  });

  test('a field inside a scope has the type that it has there', async () => {
    const form = addGroup(createFilterForm(item), { id: 'g', scope: { path: 'maker' } });
    const { predicate } = mount(InlineValue, { field: 'founded', to: 'g' }, {}, form);
    await userEvent.type(box(), '12');
    expect(predicate().value).toBe(12);
  });

  test.each([InlineValue, ValueEditor, ArgumentInputs])('%o has no control in a locked group', (Part) => {
    const form = addGroup(createFilterForm(item), { id: 'g', locked: true });
    const { container } = mount(Part, { field: 'scaled', arguments: { rate: 7 }, value: 7, to: 'g' }, {}, form);
    expect(container.textContent).toContain('7');
    expect(container.querySelector('input, button')).toBeNull();
  });
});

describe('lists', () => {
  test.each([
    ['eq', 'any_of'],
    ['is_not', 'not_in'],
  ])('%s becomes %s and back, and options are literal', async (one, many) => {
    const { state } = mount(ValueEditor, { field: 'zone', operator: one });
    await tick('-5C');
    expect(state()).toEqual([one, '-5C']);
    await tick('a*b');
    expect(state()).toEqual([many, ['-5C', 'a*b']]);
    await tick('-5C');
    expect(state()).toEqual([one, 'a*b']);
    await tick('a*b');
    expect(state()).toEqual([one, undefined]);
    await tick('(Empty)');
    expect(state()).toEqual([many, [null]]);
  });

  test('a choice replaces the last where the schema or the source has no list operator', async () => {
    const source: Source = {
      key: 'eq',
      capabilities: { operators: ['eq'] },
      read: () => Promise.resolve({ rows: [] }),
    };
    for (const [field, options, from, to] of [
      ['size', {}, 'S', 'M'],
      ['zone', { source }, 'warm', 'a*b'],
    ] as const) {
      const { state } = mount(ValueEditor, { field, value: from }, options);
      await tick(to);
      expect(state()).toEqual(['eq', to]);
      expect(screen.queryByText('(Empty)')).toBeNull();
      cleanup();
    }
  });

  test('one item of an array never becomes a test of the whole array', async () => {
    const { state } = mount(ValueEditor, { field: 'tags', operator: 'any_of', value: ['new', 'sale'] });
    await tick('new');
    expect(state()).toEqual(['any_of', ['sale']]);
  });

  test('false is a value', async () => {
    const { state } = mount(ValueEditor, { field: 'fragile', value: true });
    await tick('No');
    expect(state()).toEqual(['eq', false]);
  });

  test('a pasted column is matched by label, and what is unknown stays until it is unticked', async () => {
    const { filter, state } = mount(ValueEditor, { field: 'zone' });
    await userEvent.click(screen.getByRole('combobox'));
    await userEvent.paste('room\r\n\r\n-5c\r\nRoom\r\nhot\r\n');
    expect(state()).toEqual(['any_of', ['warm', '-5C', 'hot']]);
    expect(formErrors(filter.getForm())).toHaveLength(1);
    await tick(/hot Not valid/);
    expect(formErrors(filter.getForm())).toEqual([]);
  });

  test('Enter after a paste unticks nothing, until a row is walked to', async () => {
    const { state } = mount(ValueEditor, { field: 'id', operator: 'any_of' });
    await userEvent.click(screen.getByRole('combobox'));
    await userEvent.paste('5\n7\n9');
    await userEvent.keyboard('{Enter}');
    expect(state()).toEqual(['any_of', [5, 7, 9]]);
    await userEvent.keyboard('{ArrowDown}{Enter}');
    expect(state()).toEqual(['any_of', [7, 9]]);
  });

  test('Enter adds what was typed, not a longer value that contains it', async () => {
    const { state } = mount(ValueEditor, { field: 'code', operator: 'any_of', value: ['A12'] });
    await userEvent.type(screen.getByRole('combobox'), 'A1{Enter}Smith, Jo{Enter}');
    expect(state()).toEqual(['any_of', ['A12', 'A1', 'Smith, Jo']]);
  });

  test('a long pasted column is kept whole and drawn in part', async () => {
    const { predicate } = mount(ValueEditor, { field: 'id', operator: 'any_of' });
    const ids = Array.from({ length: 5000 }, (_, index) => index);
    await userEvent.click(screen.getByRole('combobox'));
    await userEvent.paste(ids.join('\n'));
    expect(predicate().value).toEqual(ids);
    expect(screen.queryAllByRole('option').length).toBeLessThan(60);
  });

  test('a saved key is shown by name, and one that is gone as it is', async () => {
    const source = createMemorySource(item, { item: [{ id: 1, maker_id: 4 }], maker: [{ id: 4, name: 'Acme' }] });
    mount(ValueLabel, { field: 'maker', operator: 'any_of', value: [4, 9] }, { source });
    expect(await screen.findByText('Acme, 9', undefined, { timeout: 10_000 })).toBeTruthy();
  });
});

describe('windows', () => {
  const preview = () => [...document.querySelectorAll('dt + dd')].slice(0, 2).map((cell) => cell.textContent);

  test('neighbouring calendar weeks have seven days each and share none', async () => {
    const { predicate } = mount(ValueEditor, {
      field: 'made',
      operator: 'within',
      value: { unit: 'week', offset: -16 },
    });
    expect(preview()).toEqual(['Mon, Aug 31, 2026', 'Sun, Sep 6, 2026']);
    await userEvent.type(box(), '{Backspace}7');
    expect(predicate().value).toEqual({ unit: 'week', offset: -17 });
    expect(preview()).toEqual(['Mon, Aug 24, 2026', 'Sun, Aug 30, 2026']);
    expect(screen.getByText('7 days')).toBeTruthy();
  });

  test('today can be left out', async () => {
    mount(ValueEditor, { field: 'made', operator: 'within', value: { unit: 'day', last: 7 } });
    await userEvent.click(screen.getByRole('checkbox'));
    expect(preview()).toEqual(['Mon, Dec 14, 2026', 'Sun, Dec 20, 2026']);
  });

  test('a blank amount clears the value and keeps the unit for the next one', async () => {
    const { predicate } = mount(InlineValue, { field: 'made', operator: 'within', value: { unit: 'year', next: 2 } });
    await userEvent.clear(box());
    expect(predicate()).not.toHaveProperty('value');
    await userEvent.keyboard('3');
    expect(predicate().value).toEqual({ unit: 'year', next: 3 });
  });

  test('"before" offers no preset, which would change the question', () => {
    mount(ValueEditor, { field: 'made', operator: 'before' });
    expect([box().value, screen.queryByRole('radio')]).toEqual(['', null]);
  });
});

test("a field's editor wins over its type's, and keeps its own state through renders", async () => {
  function useCounter() {
    const [clicks, setClicks] = useState(0);
    return <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>;
  }
  const Part: Part = (props) => {
    const [, setRenders] = useState(0);
    const editors = { types: { string: () => 'by type' }, fields: { code: useCounter.bind(null) } };
    return (
      <div onClickCapture={() => setRenders((count) => count + 1)}>
        <CustomValues editors={editors}>
          <InlineValue {...props} />
        </CustomValues>
      </div>
    );
  };
  mount(Part, { field: 'code' });
  await userEvent.dblClick(screen.getByRole('button'));
  expect(document.activeElement?.textContent).toBe('2');
});

test('ValueInput gives canonical values, null when cleared, and never submits a form', async () => {
  const [values, submit] = [[] as Json[], vi.fn()];
  function Host() {
    const [value, setValue] = useState<Json>(null);
    values.push(value);
    return (
      <form onSubmit={submit}>
        <ValueInput
          type={{ type: 'utc_datetime' }}
          locale="de"
          timeZone="Europe/Berlin"
          value={value}
          onChange={setValue}
        />
      </form>
    );
  }
  render(<Host />);
  await userEvent.type(box(), '1.7.2024 14:30{Enter}');
  expect(values.at(-1)).toBe('2024-07-01T12:30:00Z');
  await userEvent.clear(box());
  expect(values.at(-1)).toBeNull();
  expect(submit).not.toHaveBeenCalled();
});
