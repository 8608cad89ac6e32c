// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { defineSchema, fromSearchParams, toFilterExpression, toParams, toSearchParams, unwrap } from 'filterform';
import type { Capabilities, Component, FilterParams, Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter, type FilterOptions } from 'filterform/react';
import { FilterBar, FilterBuilder, type CustomEditorProps, type FilterBuilderProps } from 'filterform/ui';
import { StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { randomForm } from '@filterform/testing/internal';
import { schema, tables } from '../../../fixtures/strikes';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

afterEach(() => {
  cleanup();
  localStorage.clear();
  vi.restoreAllMocks();
});

const PATIENT = { timeout: 10_000 };
const paramsOf = (resource: Resource, filter: string) =>
  toParams(fromSearchParams(resource, new URLSearchParams({ filter })));

interface Setup extends FilterOptions, Pick<FilterBuilderProps, 'maxDepth'> {
  resource?: Resource;
  capabilities?: Capabilities;
}

function show(
  View: typeof FilterBuilder,
  text: string,
  { resource = schema.strike, capabilities, maxDepth, ...options }: Setup = {},
) {
  const source = capabilities && { ...createMemorySource(resource, tables), capabilities };
  let filter!: Filter;
  function App() {
    filter = useFilterForm(resource, { defaultValue: paramsOf(resource, text), source, ...options });
    return <View filter={filter} maxDepth={maxDepth} />;
  }
  render(<App />);
  return { filter, text: () => toSearchParams(filter.getForm()).get('filter') };
}

const press = (name: string | RegExp) => fireEvent.click(screen.getByRole('button', { name }));
const pick = async (role: string, name: string | RegExp) =>
  fireEvent.click(await screen.findByRole(role, { name }, PATIENT));

async function menuOf(name: string | RegExp) {
  press(name);
  const menu = await screen.findByRole('menu', {}, PATIENT);
  const labels = [...menu.querySelectorAll('[role^=menuitem]:not([aria-disabled]) > .ff-truncate')].map(
    (item) => item.textContent,
  );
  press(name);
  return labels;
}

async function pickField(trigger: string | RegExp, search: string) {
  press(trigger);
  const input = await screen.findByRole('combobox', {}, PATIENT);
  fireEvent.change(input, { target: { value: search } });
  fireEvent.keyDown(input, { key: 'Enter' });
}

test('a written `in` reads as "is any of", once in its menu, and can take "(Empty)"', async () => {
  const { text } = show(FilterBuilder, 'phase in ["Climb", "Approach"]');
  expect(await menuOf('Operator: is any of')).toEqual(['is any of', 'is none of', 'is empty', 'is not empty']);
  fireEvent.click(document.querySelector('button[data-part=value]')!);
  await pick('option', /Empty/);
  expect(text()).toBe('any_of(phase, ["Climb", "Approach", nil])');
});

test('unticking a value of `in` does not turn its nil into "(Empty)"', async () => {
  const { text } = show(FilterBar, 'phase in ["Climb", "Taxi", "Approach", nil]');
  fireEvent.click(document.querySelector('button[data-part=value]')!);
  await pick('option', /Taxi/);
  expect(text()).toBe('any_of(phase, ["Climb", "Approach"])');
});

test.each(['code == "a"', 'code in ["a", "b"]'])(
  'a field that lists both list operators offers one: %s',
  async (text) => {
    const { item } = defineSchema({
      item: { attributes: { code: { type: 'string', operators: ['eq', 'in', 'any_of'] } } },
    });
    show(FilterBuilder, text, { resource: item });
    expect(await menuOf(/^Operator/)).toEqual(['is', 'is any of']);
  },
);

describe('rendering', () => {
  test('typing in one condition renders no other, in a controlled form', () => {
    const rendered: string[] = [];
    function Counting({ label, value, onChange }: CustomEditorProps) {
      rendered.push(label);
      return <input aria-label={label} value={String(value)} onChange={({ target }) => onChange(target.value)} />;
    }
    const editors = { types: { string: Counting, integer: Counting } };
    function App() {
      const [value, setValue] = useState<FilterParams>(() =>
        paramsOf(schema.strike, 'speed > 1 and (remarks == "a" or total_cost > 2) and (id > 3 or repair_cost > 4)'),
      );
      return (
        <FilterBuilder filter={useFilterForm(schema.strike, { value, onValueChange: setValue })} editors={editors} />
      );
    }
    render(<App />);
    expect(new Set(rendered.splice(0)).size).toBe(5);
    fireEvent.change(screen.getByRole('textbox', { name: 'Remarks' }), { target: { value: 'ab' } });
    expect(rendered.splice(0)).toEqual(['Remarks']);
    fireEvent.click(screen.getAllByRole('button', { name: 'Add condition' })[0]!);
    expect(document.querySelectorAll('[data-part=predicate]')).toHaveLength(6);
    expect(rendered).toEqual([]);
  });

  test('hydrates without ids, warnings or inline styles', async () => {
    const defaultValue = {
      components: [
        { field: 'speed', operator: 'gt', value: 1200 },
        { operator: 'or', components: [{ field: 'phase', operator: 'eq', value: 'Climb' }] },
      ],
    };
    function App() {
      const filter = useFilterForm(schema.strike, { defaultValue, apply: 'manual' });
      return (
        <StrictMode>
          <FilterBar filter={filter} />
          <FilterBuilder filter={filter} />
        </StrictMode>
      );
    }
    const html = renderToString(<App />);
    expect(html).toContain('1,200 kt');
    expect(html).not.toMatch(/style=|<style/);
    const complaints = vi.spyOn(console, 'error');
    const host = Object.assign(document.createElement('div'), { innerHTML: html });
    const root = await act(async () => hydrateRoot(host, <App />, { onRecoverableError: console.error }));
    act(() => root.unmount());
    expect(complaints.mock.calls).toEqual([]);
  });

  test.each([
    ['not (speed > 1)', 'Not Speed more than 1 kt'],
    ['not_in(phase, ["Taxi"])', 'Phase is not Taxi'],
    ['phase != "Taxi"', 'Phase has a value other than Taxi'],
    ['not is_empty(remarks)', 'Remarks is not empty'],
    ['within(date, unit: "week", last: 6)', 'Date in the last 6 weeks'],
    ['between(speed, 120, nil)', 'Speed is 120 kt or more'],
    ['between(date, ~D[1999-03-15], nil)', 'Date is Mar 15, 1999 or later'],
    ['wingspan == 3', 'wingspan is 3'],
    ['speed * 2 > mass', 'speed * 2 > mass'],
    ['exists(airport.strikes, speed > 1)', 'Any Airport › Strikes › Speed more than 1 kt'],
    ['not exists(airport.strikes, phase == "Taxi")', 'No Airport › Strikes › Phase is Taxi'],
    ['not exists(airport.strikes, speed > 1)', 'No Airport › Strikes › Speed more than 1 kt'],
    ['exists(airport.strikes, is_not(phase, "Taxi"))', 'Any Airport › Strikes › Phase is not Taxi'],
    ['not (exists(airport.strikes, speed > 1 and mass > 1))', 'Not Some Airport › Strikes with 2 conditions'],
  ])('the chip of %s reads "%s"', (text, name) => {
    show(FilterBar, `id > 0 and ${text}`);
    expect(screen.getByRole('group', { name }).dataset.part).toBe('chip');
  });

  test.each([
    [{ operator: 'or' }, 'Match: any'],
    [{ operator: 'or', negated: true }, 'Match: none'],
    [{ negated: true }, 'Match: not all'],
    [{ enabled: false }, 'Enable'],
    [{ scope: { path: 'airport.strikes', quantifier: 'every' } }, 'How many: All'],
  ] as const)('both views say what a root with %j does', (patch, name) => {
    for (const View of [FilterBar, FilterBuilder]) {
      const { filter } = show(View, 'speed > 1 and mass > 1');
      act(() => filter.updateGroup(filter.getForm().root.id, patch));
    }
    expect(screen.getAllByRole('button', { name })).toHaveLength(2);
  });
});

test('any form shows every one of its conditions, and showing it changes nothing', () => {
  const leaves = (component: Component): string[] =>
    component.kind === 'group' ? component.components.flatMap(leaves) : [component.id];
  const complaints = vi.spyOn(console, 'error');
  for (let seed = 1; seed <= 40; seed++) {
    const form = randomForm(seed);
    const onValueChange = vi.fn();
    const options = { resource: form.resource, defaultValue: toParams(form), onValueChange };
    const idsOf = (selector: string) =>
      [...document.querySelectorAll<HTMLElement>(selector)].map(({ dataset }) => dataset.scopeId ?? dataset.id);
    show(FilterBar, '', options);
    show(FilterBuilder, '', options);
    expect(idsOf('[data-part=filter-bar] > :is([data-part=chip], [data-part=chip-group])'), `seed ${seed}`).toEqual(
      form.root.components.map(({ id }) => id),
    );
    expect(idsOf('[data-part=predicate], [data-part=formula]'), `seed ${seed}`).toEqual(leaves(form.root));
    expect(onValueChange).not.toHaveBeenCalled();
    cleanup();
  }
  expect(complaints.mock.calls).toEqual([]);
});

describe('operators', () => {
  test('follow the type, and include the one that was loaded', async () => {
    show(FilterBuilder, 'total_cost >= 1 and like(remarks, "a%") and phase == "Taxi"');
    expect(await menuOf('Operator: at least')).toEqual([
      'is',
      'is not',
      'more than',
      'at least',
      'less than',
      'at most',
      'between',
      'not between',
      'is empty',
      'is not empty',
    ]);
    expect(await menuOf('Operator: matches pattern')).toContain('matches pattern');
    expect(await menuOf('Operator: is')).toEqual(['is', 'is not', 'is empty', 'is not empty']);
  });

  test('are only those that the source can run, as are scopes and formulas', async () => {
    show(FilterBuilder, 'name == "a"', {
      resource: schema.airport,
      capabilities: { operators: ['eq', 'contains'], scopes: [], formulas: false },
    });
    expect(await menuOf('Operator: is')).toEqual(['contains exactly', 'is']);
    press('Field: Name');
    const options = (await screen.findAllByRole('option', {}, PATIENT)).map((option) => option.textContent).join();
    expect(options).toContain('State');
    expect(options).not.toMatch(/Strikes|Formula/);
  });

  test('carry the value to a range and back, and set their own for flags and windows', async () => {
    const { text } = show(FilterBuilder, 'speed == 5 and before(date, ~D[2026-01-02])');
    for (const [from, to, expected] of [
      ['is', 'between', 'between(speed, 5, nil)'],
      ['between', 'at most', 'speed <= 5'],
      ['at most', 'is not empty', 'not is_empty(speed)'],
      ['before', 'in the next', 'within(date, unit: "day", next: 30)'],
    ] as const) {
      press(`Operator: ${from}`);
      await pick('menuitemradio', to);
      expect(text()).toContain(expected);
    }
  });
});

describe('fields', () => {
  test('a to-many field becomes a scope, and "is not" becomes none of the positive', async () => {
    const { filter, text } = show(FilterBar, 'is_not(name, "x")', { resource: schema.airport });
    await pickField('Name', 'strikes remarks');
    expect(text()).toBe('not exists(strikes, remarks == "x")');
    press('is');
    await pick('menuitemradio', 'contains');
    expect(text()).toBe('not exists(strikes, icontains(remarks, "x"))');
    press('How many: No');
    await pick('menuitemradio', 'Any of the strikes');
    expect(text()).toBe('exists(strikes, icontains(remarks, "x"))');
    await pickField('Strikes › Remarks', 'name');
    expect(text()).toBe('icontains(name, "x")');
    act(() => filter.undo());
    expect(text()).toBe('exists(strikes, icontains(remarks, "x"))');
  });

  test("one record's key is not carried to another kind of record", async () => {
    const { filter } = show(FilterBuilder, 'airport.id == 3');
    await pickField('Field: Airport', 'species');
    expect(filter.getForm().root.components[0]).toMatchObject({ path: ['species'], field: 'id' });
    expect(filter.getForm().root.components[0]).not.toHaveProperty('value');
  });

  test("a union's member keeps an inner field that it has, and asks for one that it lacks", async () => {
    const { text } = show(FilterBuilder, 'outcome.damaged.repair_cost > 5');
    press('Type: as Damaged');
    await pick('menuitemradio', 'Undamaged');
    expect(text()).toBe('outcome.undamaged.repair_cost > 5');
    cleanup();
    const other = show(FilterBuilder, 'outcome.damaged.level == "Minor"');
    press('Type: as Damaged');
    await pick('menuitemradio', 'Undamaged');
    await pick('option', 'Other cost');
    expect(other.filter.getForm().root.components).toMatchObject([
      { _union_type: 'undamaged', atPath: ['other_cost'] },
    ]);
  });

  test('corrupt recents are ignored', async () => {
    localStorage.setItem('filterform:recent-fields:strike', '["airport_id", 5, "gone.away", "mass"]');
    show(FilterBar, '');
    press('Add filter');
    const options = await screen.findAllByRole('option', {}, PATIENT);
    expect(options.slice(0, 2).map((option) => option.textContent)).toEqual(['Mass', 'Report number']);
  });
});

describe('limits', () => {
  test('nothing around a locked condition can undo it', async () => {
    const { filter, text } = show(FilterBuilder, '(speed > 1 and mass > 2) and id > 3');
    const id = screen.getByRole('group', { name: 'Speed' }).dataset.id!;
    act(() => filter.updatePredicate(id, { locked: true }));
    expect(within(screen.getByRole('group', { name: 'Speed' })).queryAllByRole('button')).toEqual([]);
    expect(screen.queryAllByRole('button', { name: /^Match/ })).toEqual([]);
    const [rootMenu, groupMenu] = screen.getAllByRole('button', { name: 'Actions for All of 2 conditions' });
    fireEvent.keyDown(groupMenu!, { key: 'Delete' });
    fireEvent.keyDown(groupMenu!, { key: 'ArrowDown', altKey: true });
    expect(text()).toBe('(speed > 1 and mass > 2) and id > 3');
    fireEvent.click(rootMenu!);
    expect((await screen.findAllByRole('menuitem', {}, PATIENT)).map((item) => item.textContent)).toEqual([
      'Add formula',
      'Clear',
    ]);
  });

  test('the depth limit holds for adding, wrapping and moving', async () => {
    const { text } = show(FilterBuilder, '(speed > 1 or mass > 2) and (id > 3 or id < 1 or id == 2)', { maxDepth: 1 });
    expect(screen.getAllByRole('button', { name: 'Add group' })).toHaveLength(1);
    expect(await menuOf('Actions for Speed')).not.toContain('Wrap in a group');
    fireEvent.keyDown(screen.getByRole('button', { name: 'Actions for Any of 2 conditions' }), {
      key: 'ArrowDown',
      altKey: true,
    });
    expect(text()).toBe('(id > 3 or id < 1 or id == 2) and (speed > 1 or mass > 2)');
  });

  test('a row stays on the resource that it tests', () => {
    const { text } = show(FilterBuilder, 'name == "a" and exists(strikes, speed > 1)', { resource: schema.airport });
    for (const name of ['Actions for Name', 'Actions for Speed'])
      fireEvent.keyDown(screen.getByRole('button', { name }), { key: 'ArrowDown', altKey: true });
    expect(text()).toBe('exists(strikes, speed > 1) and name == "a"');
  });
});

describe('warnings', () => {
  const source = createMemorySource(schema.strike, tables);
  const countOf = async (filter: Filter) =>
    (await source.read({ filter: unwrap(toFilterExpression(filter.getForm())) })).count;

  test.each([
    ['phase == nil', [null]],
    ['phase in ["Climb", nil]', ['Climb', null]],
  ])('%s does not read as "(Empty)", and can be made to mean it', async (text, phases) => {
    const { filter } = show(FilterBar, text);
    expect(document.querySelector('[data-part=value]')!.textContent).toMatch(/nil$/);
    await pick('button', 'Keep them');
    expect(await countOf(filter)).toBe(tables.strike.filter(({ phase }) => phases.includes(phase)).length);
    expect(document.querySelector('[data-part=value]')!.textContent).toMatch(/\(Empty\)$/);
  });

  test.each(['not (phase == "Climb")', 'phase != "Climb"', 'not (phase == "Climb" or id < 0)'])(
    '%s can keep the rows without a value',
    async (text) => {
      const { filter } = show(FilterBuilder, text);
      const others = tables.strike.filter(({ phase }) => phase !== 'Climb').length;
      expect(await countOf(filter)).toBeLessThan(others);
      await pick('button', 'Keep them');
      expect(await countOf(filter)).toBe(others);
      await waitFor(() => expect(screen.queryByText(/leaves out rows/)).toBeNull(), PATIENT);
    },
  );

  test('only an impossible filter and a lossy negation are warned of', async () => {
    show(
      FilterBar,
      'speed > 2 and speed < 1 and is_not(phase, "Taxi") and not (date > ~D[2020-01-01]) and not exists(airport.strikes, mass > 1)',
    );
    await screen.findByText(/can never all hold/, {}, PATIENT);
    expect(document.querySelectorAll('[data-part=warning]')).toHaveLength(1);
  });
});
