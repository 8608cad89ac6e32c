// @vitest-environment happy-dom
// One set of gestures, made in our builder and in one written in MUI. Both must give the same form and the same rows.
import { cleanup, render, waitFor, within } from '@testing-library/react';
import { defineSchema, fromSearchParams, toParams, toQuery, toSearchParams, unwrap, type Component } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter, type FilterOptions } from 'filterform/react';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { controlsOf, DRIVERS, partOf } from './builder-drivers';
import { compileLazyParts } from './lazy-parts';

const fee = { type: 'embedded', attributes: { fee: 'integer' } } as const;

const { parcel } = defineSchema({
  parcel: {
    attributes: {
      id: 'integer',
      note: 'string',
      weight: 'decimal',
      sent: 'date',
      status: { type: 'enum', values: ['open', 'lost', 'done'] },
      payment: { type: 'union', members: { card: fee, cash: fee } },
      courier_id: 'integer',
    },
    calculations: {
      postage: {
        type: 'decimal',
        arguments: { rate: { type: 'decimal', default: '1' } },
        expression: 'weight * ^arg(:rate)',
      },
    },
    relationships: {
      courier: { type: 'belongs_to', destination: 'courier' },
      scans: { type: 'has_many', destination: 'scan' },
    },
  },
  courier: { labelField: 'name', attributes: { id: 'integer', name: 'string' } },
  scan: { attributes: { id: 'integer', parcel_id: 'integer', site: 'string' } },
});

const paid = (type: string, amount: number) => ({ type, value: { fee: amount } });

const source = createMemorySource(parcel, {
  parcel: [
    { id: 1, weight: '2', sent: '2031-03-01', status: 'open', payment: paid('card', 5), courier_id: 1 },
    { id: 2, weight: '1500.5', sent: '2031-03-03', status: 'lost', payment: paid('cash', 5), courier_id: 2 },
    { id: 3, weight: '40', sent: '2031-01-15', status: 'done', payment: paid('cash', 1), courier_id: 1 },
    { id: 4 },
  ],
  courier: [
    { id: 1, name: 'Swift' },
    { id: 2, name: 'Tortoise' },
  ],
  // Parcel 1 was at the dock and elsewhere, 2 only elsewhere, 3 only at the dock, and 4 nowhere.
  scan: [
    { id: 1, parcel_id: 1, site: 'dock' },
    { id: 2, parcel_id: 1, site: 'yard' },
    { id: 3, parcel_id: 2, site: 'yard' },
    { id: 4, parcel_id: 3, site: 'dock' },
  ],
});
const context = { now: '2031-03-10T12:00:00Z' };

beforeAll(compileLazyParts);

afterEach(() => {
  cleanup();
  localStorage.clear();
});

describe.each(DRIVERS)('$name', ({ Builder, ...user }) => {
  function show(start: string | object = '', options: FilterOptions = {}) {
    const defaultValue =
      typeof start === 'string' ? toParams(fromSearchParams(parcel, new URLSearchParams({ filter: start }))) : start;
    let filter!: Filter;
    function App() {
      filter = useFilterForm(parcel, { defaultValue, source, context, ...options }) as Filter;
      return <Builder filter={filter} />;
    }
    render(<App />);
    /** The id of the component that these positions lead to from the root. */
    function at(...positions: number[]) {
      let component: Component = filter.getForm().root;
      for (const position of positions)
        component = (component as { components: readonly Component[] }).components[position]!;
      return component.id;
    }
    async function outcome() {
      const form = filter.getForm();
      const { rows } = await source.read(unwrap(toQuery(form)), context);
      return [toSearchParams(form).get('filter'), rows.map(({ id }) => id)];
    }
    return { filter, at, outcome };
  }

  test('a number is read in the locale', async () => {
    const { at, outcome } = show('', { locale: 'de-DE' });
    await user.addCondition(at(), 'weight');
    await user.select(at(0), 'Operator', 'at least');
    await user.type(at(0), '1.500,5');
    expect(await outcome()).toEqual(['weight >= 1500.5', [2]]);
  });

  test('a range takes both ends, and an operator keeps what it can of the value', async () => {
    const { at, outcome } = show('weight > 1');
    await user.select(at(0), 'Operator', 'between');
    await user.type(at(0), '2', '40');
    expect(await outcome()).toEqual(['between(weight, 2, 40)', [1, 3]]);
  });

  test('days are read in the locale', async () => {
    const { at, outcome } = show('', { locale: 'en-GB' });
    await user.addCondition(at(), 'sent');
    await user.select(at(0), 'Operator', 'between');
    await user.type(at(0), '2/3/2031', '4 March 2031');
    expect(await outcome()).toEqual(['between(sent, "2031-03-02", "2031-03-04")', [2]]);
  });

  test('a window counts back from today', async () => {
    const { at, outcome } = show('sent == "2031-03-01"');
    await user.select(at(0), 'Operator', 'in the last');
    await user.type(at(0), '2');
    await user.select(at(0), 'Unit', 'weeks');
    expect(await outcome()).toEqual(['within(sent, unit: "week", last: 2)', [1, 2]]);
  });

  test('a second tick turns "is" into "is any of", and "(Empty)" can be one', async () => {
    const { at, outcome } = show();
    await user.addCondition(at(), 'status');
    await user.tick(at(0), /^open/);
    expect(await outcome()).toEqual(['status == "open"', [1]]);
    await user.tick(at(0), /Empty/);
    expect(await outcome()).toEqual(['any_of(status, ["open", nil])', [1, 4]]);
  });

  test('a related record is picked, and then shown, by its name', async () => {
    const { at, outcome } = show('courier.id == 2');
    await waitFor(() => expect(partOf(at(0)).textContent).toContain('Tortoise'));
    await user.tick(at(0), /^Swift/);
    expect(await outcome()).toEqual(['any_of(courier.id, [2, 1])', [1, 2, 3]]);
  });

  test('a new group takes the other operator, and can match none', async () => {
    const { at, outcome } = show('id > 0');
    await user.addGroup(at(), 'weight');
    await user.type(at(1, 0), '2');
    await user.addCondition(at(1), 'weight');
    await user.type(at(1, 1), '40');
    expect(await outcome()).toEqual(['id > 0 and (weight == 2 or weight == 40)', [1, 3]]);
    await user.select(at(1), 'Match', 'none');
    expect(await outcome()).toEqual(['id > 0 and not (weight == 2 or weight == 40)', [2]]);
  });

  test('a to-many field gets a scope, whose quantifier can change', async () => {
    const { at, outcome } = show();
    await user.addCondition(at(), 'scans site');
    await user.select(at(0, 0), 'Operator', 'is');
    await user.type(at(0, 0), 'dock');
    expect(await outcome()).toEqual(['exists(scans, site == "dock")', [1, 3]]);
    await user.select(at(0), 'How many', 'All');
    expect((await outcome())[1]).toEqual([3, 4]);
    await user.select(at(0), 'How many', 'None');
    expect(await outcome()).toEqual(['not exists(scans, site == "dock")', [2, 4]]);
  });

  test('`scans.site is not "dock"` means that no scan is at the dock, when the operator comes last', async () => {
    const { at, outcome } = show('scans.site == "dock"');
    await user.select(at(0), 'Operator', 'is not');
    expect(await outcome()).toEqual(['not exists(scans, site == "dock")', [2, 4]]);
  });

  test('`scans.site is not "dock"` means the same when the field comes last', async () => {
    const { at, outcome } = show('is_not(note, "dock")');
    await user.changeField(at(0), 'scans site');
    expect(await outcome()).toEqual(['not exists(scans, site == "dock")', [2, 4]]);
  });

  test("switching a union's member keeps the inner field and the value", async () => {
    const { filter, at, outcome } = show('payment.card.fee > 3');
    await user.select(at(0), 'Type', 'Cash');
    expect(filter.getComponent(at(0))).toMatchObject({ _union_type: 'cash', atPath: ['fee'] });
    expect(await outcome()).toEqual(['payment.cash.fee > 3', [2]]);
  });

  test('a calculation takes its arguments', async () => {
    const { at, outcome } = show('postage > 100');
    await user.typeArgument(at(0), 'Rate', '3');
    expect(await outcome()).toEqual(['postage(rate: 3) > 100', [2, 3]]);
  });

  test('unreadable text is kept, shown as an error, and gives no query', async () => {
    const { filter, at, outcome } = show('weight > 1');
    await user.type(at(0), 'heavy');
    expect(filter.getComponent(at(0))).toMatchObject({ value: 'heavy' });
    expect(toQuery(filter.getForm()).ok).toBe(false);
    expect(controlsOf(at(0), 'input[aria-invalid=true]')).toHaveLength(1);
    expect((await within(partOf(at(0))).findByRole('alert')).textContent).toMatch(/number|decimal/);
    await user.type(at(0), '39');
    expect(within(partOf(at(0))).queryByRole('alert')).toBeNull();
    expect(await outcome()).toEqual(['weight > 39', [2, 3]]);
  });

  test('a saved field that is gone is named, and can be replaced', async () => {
    const { at, outcome } = show({ components: [{ field: 'mass', operator: 'greater_than', value: 39 }] });
    expect(partOf(at(0)).textContent).toMatch(/"mass"/);
    await user.changeField(at(0), 'weight');
    expect(await outcome()).toEqual(['weight > 39', [2, 3]]);
  });

  test('a row moves into a group, is disabled, and is removed', async () => {
    const { at, outcome } = show('id == 1 and (id == 2 or id == 3)');
    await user.runAction(at(0), 'Move down');
    expect(await outcome()).toEqual(['(id == 1 or id == 2 or id == 3)', [1, 2, 3]]);
    await user.runAction(at(0, 1), 'Disable');
    expect((await outcome())[1]).toEqual([1, 3]);
    await user.runAction(at(0, 2), 'Remove');
    expect((await outcome())[1]).toEqual([1]);
  });

  test('a locked row offers no edit, fixes the match around it, and outlives "Clear"', async () => {
    const { at, outcome } = show({
      components: [
        { field: 'weight', operator: 'greater_than', value: 10, locked: true },
        { field: 'id', operator: 'eq', value: 2 },
      ],
    });
    const usable = 'button:not(:disabled), input:not(:disabled), [role=combobox]:not([aria-disabled], :disabled)';
    expect(controlsOf(at(0), usable)).toEqual([]);
    expect(controlsOf(at(1), usable)).not.toEqual([]);
    expect(controlsOf(at(), usable).filter((each) => each.getAttribute('aria-label')?.startsWith('Match'))).toEqual([]);
    await user.runAction(at(), 'Clear');
    expect((await outcome())[1]).toEqual([2, 3]);
  });
});
