// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { fromSearchParams, toParams, toSearchParams, type Capabilities, type Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter } from 'filterform/react';
import { FilterBar, FilterInput, FilterToolbar } from 'filterform/ui';
import type { ComponentType } from 'react';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { schema, tables } from '../../../fixtures/strikes';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

afterEach(() => {
  cleanup();
  localStorage.clear();
});

const PATIENT = { timeout: 10_000 };

function show(
  resource: Resource,
  text: string,
  capabilities?: Capabilities,
  View: ComponentType<{ filter: Filter }> = FilterBar,
) {
  const source = capabilities && { ...createMemorySource(resource, tables), capabilities };
  const defaultValue = toParams(fromSearchParams(resource, new URLSearchParams({ filter: text })));
  let filter!: Filter;
  function App() {
    filter = useFilterForm(resource, { defaultValue, source });
    return <View filter={filter} />;
  }
  render(<App />);
  return { filter, text: () => toSearchParams(filter.getForm()).get('filter') };
}

const find = (role: string, name: string | RegExp) => screen.findByRole(role, { name }, PATIENT);
const pick = async (role: string, name: string | RegExp) => fireEvent.click(await find(role, name));
const press = (name: string | RegExp, index = 0) => fireEvent.click(screen.getAllByRole('button', { name })[index]!);
const menuLabels = async () => (await screen.findByRole('menu', {}, PATIENT)).textContent;

async function search(words: string) {
  const input = await screen.findByRole('combobox', {}, PATIENT);
  fireEvent.change(input, { target: { value: words } });
  fireEvent.keyDown(input, { key: 'Enter' });
}

describe('related records', () => {
  const TAXI = 'exists(strikes, phase == "Taxi")';
  const FAST = 'exists(strikes, speed > 100)';
  const BOTH = 'exists(strikes, phase == "Taxi" and speed > 100)';

  test('a chip says how many must match, and that can be changed', async () => {
    const { text } = show(schema.airport, FAST);
    for (const [from, choice, name, expected] of [
      ['Any', 'None of the strikes', 'No', 'not exists(strikes, speed > 100)'],
      ['No', 'All of the strikes', 'All', 'every(strikes, speed > 100)'],
    ] as const) {
      press(`How many: ${from}`);
      await pick('menuitemradio', choice);
      expect(text()).toBe(expected);
      expect(screen.getByRole('group', { name: `${name} Strikes › Speed more than 100 kt` })).toBeTruthy();
    }
  });

  test.each([
    ['None of the strikes', `not ${TAXI}`],
    ['Any of the strikes', 'exists(strikes, is_not(phase, "Taxi"))'],
  ])('"is not" under "Any" asks what was meant: %s', async (answer, expected) => {
    const { text } = show(schema.airport, TAXI);
    press('is');
    await pick('menuitemradio', 'is not');
    await pick('button', answer);
    expect(text()).toBe(expected);
    expect(document.querySelector('[data-part=denial-question]')).toBeNull();
  });

  test('only the quantifiers that the source runs are offered', async () => {
    show(schema.airport, FAST, { scopes: ['some', 'none'] });
    press('How many: Any');
    expect(await menuLabels()).toBe('Any of the strikesNone of the strikes');
  });

  test('a relationship that comes up again asks for the same record, in one undo step, and can be parted', async () => {
    const { filter, text } = show(schema.airport, `${TAXI} and id > 0 and ${FAST}`);
    await pick('button', 'The same record');
    expect(text()).toBe(`${BOTH} and id > 0`);
    expect(document.querySelector('[data-part=chip-group]')?.textContent).toBe(
      'One of the strikes:PhaseisTaxiandSpeedmore than100 kt',
    );
    expect(document.querySelector('[data-part=same-record]')).toBeNull();
    expect(document.activeElement?.textContent).toBe('One of the strikes:');
    press('One of the strikes:');
    await pick('menuitem', 'Separate records');
    expect(text()).toBe(`${TAXI} and ${FAST} and id > 0`);
    act(() => filter.undo());
    act(() => filter.undo());
    expect(text()).toBe(`${TAXI} and id > 0 and ${FAST}`);
  });

  test('declining changes nothing, and the choice stays in the menu', async () => {
    const { text } = show(schema.airport, `${TAXI} and ${FAST}`);
    await pick('button', 'Separate records');
    expect(document.querySelector('[data-part=same-record]')).toBeNull();
    expect(text()).toBe(`${TAXI} and ${FAST}`);
    press('How many: Any', 1);
    await pick('menuitem', 'The same record');
    expect(text()).toBe(BOTH);
  });

  test.each([`${TAXI} and not ${FAST}`, `${TAXI} or ${FAST}`, `${TAXI} and disabled(${FAST})`])(
    'the same record is not offered where it would mean something else: %s',
    async (text) => {
      show(schema.airport, text);
      press('How many: Any');
      expect(await menuLabels()).not.toContain('The same record');
    },
  );
});

describe('groups', () => {
  test('a short one is spelled out, and a long one is counted', () => {
    show(schema.strike, '(speed > 1 or mass > 2) and (id == 1 or id == 2 or id == 3 or id == 4)');
    expect(screen.getByRole('group', { name: 'Any of 2 conditions' }).textContent).toMatch(/1 ktorMass/);
    expect(screen.getByRole('button', { name: 'Any of 4 conditions' })).toBeTruthy();
  });

  test('its word can be changed, and its frame goes with its last chip', async () => {
    const { filter, text } = show(schema.strike, 'id > 0 and (speed > 1 or remarks == "a")');
    press('Match: or');
    await pick('menuitemradio', 'and');
    expect(text()).toBe('id > 0 and (speed > 1 and remarks == "a")');
    press(/^Remove filter: Speed/);
    press(/^Remove filter: Remarks/);
    expect(filter.getForm().root.components).toHaveLength(1);
  });

  test('a key in the operator menu starts an "or", and goes on to the field', async () => {
    const { filter } = show(schema.strike, 'phase == "Climb" and id > 0');
    press('is');
    fireEvent.keyDown(await find('menuitem', 'Or…'), { key: '|' });
    await search('remarks');
    expect(filter.getForm().root.components).toMatchObject([
      { operator: 'or', components: [{ field: 'phase' }, { field: 'remarks' }] },
      { field: 'id' },
    ]);
  });

  test.each([[''], ['remarks']])('an "or" that Escape leaves blank goes again (field: "%s")', async (field) => {
    const { filter } = show(schema.strike, 'phase == "Climb" and id > 0');
    const { root } = filter.getForm();
    press('is');
    await pick('menuitem', 'Or…');
    const picker = await screen.findByRole('combobox', {}, PATIENT);
    if (field) await search(field);
    const open = field ? await screen.findByRole('textbox', {}, PATIENT) : picker;
    fireEvent.keyDown(open, { key: 'Escape' });
    await waitFor(() => expect(filter.getForm().root).toEqual(root), PATIENT);
  });

  test('neither "or" nor a field as the value is offered to a source that cannot run it', async () => {
    show(schema.strike, 'speed > 1', { or: false, formulas: false });
    press('more than');
    expect(await menuLabels()).not.toMatch(/Or…|Compare/);
  });
});

describe('another field as the value', () => {
  test('is chosen from a list, stored as a formula, and can become a value again', async () => {
    const { filter, text } = show(schema.strike, 'repair_cost > 5');
    press('more than');
    await pick('menuitem', 'Compare with a field…');
    const options = (await screen.findAllByRole('option', {}, PATIENT)).map((option) => option.textContent);
    expect(options).toContain('Speed');
    expect(options).not.toContain('Remarks');
    expect(options).not.toContain('Repair cost');
    expect(text()).toBe('repair_cost > 5');
    await search('total cost');
    expect(text()).toBe('repair_cost > total_cost');
    await find('group', 'Repair cost more than Total cost');
    press('more than');
    await pick('menuitemradio', 'at most');
    expect(text()).toBe('repair_cost <= total_cost');
    press('at most');
    await pick('menuitem', 'Compare with a value…');
    expect(filter.getForm().root.components).toMatchObject([{ field: 'repair_cost', operator: 'less_than_or_equal' }]);
  });

  test('a formula that says more stays as text', async () => {
    show(schema.strike, 'repair_cost > total_cost and repair_cost > total_cost + 1');
    await find('group', 'Repair cost more than Total cost');
    expect(screen.getByRole('group', { name: 'repair_cost > total_cost + 1' })).toBeTruthy();
  });
});

test('each chip is one tab stop', () => {
  show(schema.strike, 'speed > 1 and (mass > 2 or id > 3) and exists(airport.strikes, speed > 1) and phase == "Taxi"');
  const stops = within(screen.getByRole('group', { name: 'Filters' }))
    .getAllByRole('button')
    .filter((button) => button.getAttribute('tabindex') !== '-1');
  expect(stops.map(({ dataset }) => dataset.part)).toEqual([...Array<string>(5).fill('field'), 'add-filter', 'clear']);
});

describe('typing', () => {
  beforeAll(() => import('../src/text/formula-suggestions'), 90_000);

  function type(box: HTMLElement, value: string) {
    box.focus();
    fireEvent.change(box, { target: { value } });
  }

  test("a formula is completed with the fields of its scope's records", async () => {
    const { text } = show(schema.airport, 'exists(strikes, speed * 2 > 1)');
    press('speed * 2 > 1');
    const box = await find('textbox', 'Formula');
    type(box, 'speed * 2 > 1 or repair');
    expect((await screen.findAllByRole('option', {}, PATIENT))[0]?.textContent).toBe('repair_cost Repair cost');
    fireEvent.keyDown(box, { key: 'Tab' });
    expect((box as HTMLInputElement).value).toBe('speed * 2 > 1 or repair_cost ');
    expect(text()).toContain('repair_cost');
  });

  test("the text view reads the chips' words, and places errors and fixes in what was typed", async () => {
    const { text } = show(schema.strike, '', undefined, FilterInput);
    const box = screen.getByRole('textbox');
    type(box, 'Phase is Climb and speed more than 120');
    expect(text()).toBe('phase == "Climb" and speed > 120');
    type(box, 'Phase is any of Climb, Taxi and state == "Texas"');
    fireEvent.blur(box);
    expect(document.querySelector('.ff-text-mirror [data-invalid]')?.textContent).toBe('state');
    press('Use airport.state');
    expect(text()).toBe('any_of(phase, ["Climb", "Taxi"]) and airport.state == "Texas"');
  });

  test('switching to the text puts the caret at its end', () => {
    show(schema.strike, 'speed > 1', undefined, FilterToolbar);
    press('Text');
    expect(document.activeElement).toMatchObject({ value: 'speed > 1', selectionStart: 9 });
  });

  test('Tab completes a field, and then its operator', async () => {
    show(schema.strike, '', undefined, FilterInput);
    const box = screen.getByRole<HTMLTextAreaElement>('textbox');
    type(box, 'pha');
    fireEvent.keyDown(box, { key: 'Tab' });
    fireEvent.keyDown(box, { key: 'Tab' });
    expect(box.value).toBe('phase == ');
  });
});
