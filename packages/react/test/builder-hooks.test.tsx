// @vitest-environment happy-dom
// The hooks alone, as a builder in another design system uses them: no component or provider of ours is mounted.
import { act, cleanup, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { defineSchema, fromSearchParams, toParams, toQuery, toSearchParams, unwrap, type Group } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import {
  useComponentActions,
  useFieldPicker,
  useFilterForm,
  useFilterWarnings,
  useFormula,
  useGroup,
  useMemberMenu,
  useOperatorMenu,
  usePredicate,
  type Filter,
  type FilterOptions,
} from 'filterform/react';
import { afterEach, expect, test } from 'vitest';
import { useValueInput } from '../src/builder/use-value-input';

const { parcel } = defineSchema({
  parcel: {
    attributes: {
      id: { type: 'integer', primaryKey: true },
      weight: { type: 'decimal' },
      sent: { type: 'date' },
      status: { type: 'enum', values: ['open', 'lost', 'done'] },
      payment: {
        type: 'union',
        members: {
          card: { type: 'embedded', attributes: { fee: { type: 'integer' } } },
          cash: { type: 'embedded', attributes: { fee: { type: 'integer' } } },
        },
      },
    },
    relationships: { scans: { type: 'has_many', destination: 'scan', destinationAttribute: 'parcel_id' } },
  },
  scan: {
    attributes: { id: { type: 'integer', primaryKey: true }, parcel_id: { type: 'integer' }, site: { type: 'string' } },
  },
});

afterEach(() => {
  cleanup();
  localStorage.clear();
});

function filterOf(text: string, options: FilterOptions = {}) {
  const defaultValue = toParams(fromSearchParams(parcel, new URLSearchParams({ filter: text })));
  return renderHook(() => useFilterForm(parcel, { defaultValue, ...options })).result.current as Filter;
}

const textOf = (filter: Filter) => toSearchParams(filter.getForm()).get('filter');
const rootId = (filter: Filter) => filter.getForm().root.id;
const memberId = (filter: Filter, index = 0) => filter.getForm().root.components[index]!.id;

function addBySearch(filter: Filter, search: string) {
  const picker = renderHook(() => useFieldPicker(filter, rootId(filter), { add: true })).result;
  act(() => picker.current.setSearch(search));
  const [best] = picker.current.options;
  if (best?.kind !== 'field') throw new Error(`No field was found for "${search}".`);
  let id = '';
  act(() => void (id = picker.current.choose(best.choice)));
  return id;
}

function chooseOperator(filter: Filter, id: string, label: string) {
  const menu = renderHook(() => useOperatorMenu(filter, id)).result.current;
  act(() => menu.choose(menu.options.find((option) => option.label === label)!));
}

function Input({ filter, id }: { filter: Filter; id: string }) {
  const value = useValueInput(filter, id)!;
  const boxes = value.kind === 'pair' ? value.pair : [value.typed];
  return boxes.map(({ input }, index) => <input key={index} {...input} aria-invalid={!!value.error} />);
}

const type = (value: string, index = 0) =>
  fireEvent.change(screen.getAllByRole('textbox')[index]!, { target: { value } });

test.each([
  ['in a chip', (filter: Filter) => memberId(filter)],
  ['in a row of the scope', (filter: Filter) => (filter.getForm().root.components[0] as Group).components[0]!.id],
])('"is" on a to-many field, chosen %s, asks for some related record', (_, idOf) => {
  const filter = filterOf('');
  const id = addBySearch(filter, 'scans site');
  chooseOperator(filter, idOf(filter), 'is');
  expect(filter.getForm().root.components).toMatchObject([
    { scope: { path: ['scans'], quantifier: 'some' }, components: [{ id, field: 'site', operator: 'eq' }] },
  ]);
});

test('"scans.site is not dock" means that no scan is at the dock, and reads as it was chosen', async () => {
  const filter = filterOf('');
  const id = addBySearch(filter, 'scans site');
  chooseOperator(filter, memberId(filter), 'is not');
  render(<Input filter={filter} id={id} />);
  type('dock');

  expect(renderHook(() => usePredicate(filter, memberId(filter))).result.current).toMatchObject({
    id,
    scopeId: memberId(filter),
    label: 'Scans › Site',
    operatorLabel: 'is not',
  });
  const source = createMemorySource(parcel, {
    parcel: [{ id: 1 }, { id: 2 }],
    scan: [
      { id: 1, parcel_id: 1, site: 'dock' },
      { id: 2, parcel_id: 1, site: 'yard' },
      { id: 3, parcel_id: 2, site: 'yard' },
    ],
  });
  expect((await source.read(unwrap(toQuery(filter.getForm())))).rows).toMatchObject([{ id: 2 }]);
});

test('typing renders neither the row nor its group, and unreadable text is kept as an error', () => {
  const filter = filterOf('weight > 1', { locale: 'de-DE' });
  const id = memberId(filter);
  let renders = 0;
  const row = renderHook(() => {
    renders += 1;
    return [useGroup(filter, rootId(filter)), usePredicate(filter, id), useOperatorMenu(filter, id)] as const;
  }).result;
  render(<Input filter={filter} id={id} />);
  const before = renders;
  type('1.234,5');
  expect([textOf(filter), renders]).toEqual(['weight > 1234.5', before]);
  type('heavy');
  expect(filter.getComponent(id)).toMatchObject({ value: 'heavy' });
  expect(row.current[1]?.errorPart).toBe('value');
});

test('both ends of a range of days are read in the locale', () => {
  const filter = filterOf('', { locale: 'en-GB' });
  const id = addBySearch(filter, 'sent');
  chooseOperator(filter, id, 'between');
  render(<Input filter={filter} id={id} />);
  type('2/3/2031');
  type('4 March 2031', 1);
  expect(filter.getComponent(id)).toMatchObject({ value: ['2031-03-02', '2031-03-04'] });
});

test('a second tick turns "is" into "is any of", and removing it turns that back', () => {
  const filter = filterOf('status == "open"');
  const id = memberId(filter);
  const { result } = renderHook(() => ({ value: useValueInput(filter, id)!, row: usePredicate(filter, id)! }));
  expect(result.current.value.kind).toBe('list');
  act(() => result.current.value.list.setValues(['open', 'lost']));
  expect(result.current.row.operatorLabel).toBe('is any of');
  act(() => result.current.value.list.setValues(['lost']));
  expect(filter.getComponent(id)).toMatchObject({ operator: 'eq', value: 'lost' });
});

test("switching a union's member keeps the field that both have", () => {
  const filter = filterOf('payment.card.fee > 3');
  const id = memberId(filter);
  const { result } = renderHook(() => ({ menu: useMemberMenu(filter, id), row: usePredicate(filter, id)! }));
  expect(result.current.menu.options.map(({ name }) => name)).toEqual(['card', 'cash']);
  act(() => result.current.menu.choose('cash'));
  expect(filter.getComponent(id)).toMatchObject({ _union_type: 'cash', atPath: ['fee'], value: 3 });
  expect(result.current.row.union).toMatchObject({ labels: ['Payment'], inner: { labels: ['Fee'] } });
});

test('a new group takes the other operator, and none is offered past the depth limit', () => {
  const filter = filterOf('weight > 1');
  const root = renderHook(() => useGroup(filter, rootId(filter), { maxDepth: 1 })!).result;
  act(() => void root.current.addGroup());
  expect(root.current.members.map(({ kind }) => kind)).toEqual(['predicate', 'group']);
  const inner = renderHook(() => useGroup(filter, memberId(filter, 1), { maxDepth: 1 })!).result;
  expect(inner.current).toMatchObject({ match: 'any', canAddCondition: true, canAddGroup: false });
  act(() => inner.current.setMatch('none'));
  expect(filter.getComponent(inner.current.id)).toMatchObject({ operator: 'or', negated: true });
});

test('a row moves down but not up from the top', () => {
  const filter = filterOf('weight > 1 and id > 2');
  const actions = renderHook(() => useComponentActions(filter, memberId(filter))).result.current;
  expect(actions.filter(({ disabled }) => disabled).map(({ action }) => action)).toEqual(['moveUp']);
  act(() => void actions.find(({ action }) => action === 'moveDown')!.run());
  expect(textOf(filter)).toBe('id > 2 and weight > 1');
});

test('no hook edits what is under a lock', () => {
  const filter = filterOf('payment.card.fee > 3');
  act(() => {
    filter.addFormula({ text: 'weight * 2 > id' });
    filter.updateGroup(rootId(filter), { locked: true });
  });
  const id = memberId(filter);
  const before = filter.getForm();
  const hooks = renderHook(() => ({
    group: useGroup(filter, rootId(filter))!,
    picker: useFieldPicker(filter, id),
    operators: useOperatorMenu(filter, id),
    members: useMemberMenu(filter, id),
    value: useValueInput(filter, id)!,
    formula: useFormula(filter, memberId(filter, 1))!,
    actions: useComponentActions(filter, id),
  })).result.current;
  act(() => {
    hooks.group.setMatch('any');
    hooks.picker.choose({ path: [], field: 'weight' });
    hooks.operators.choose({ operator: 'less_than' });
    hooks.members.choose('cash');
    hooks.value.set(4);
    hooks.formula.setText('true');
  });
  expect(filter.getForm()).toBe(before);
  expect([hooks.actions, hooks.group.canAddCondition]).toEqual([[], false]);
});

test('a negation that drops empty rows is warned of, and mended', async () => {
  const filter = filterOf('weight != 1');
  const warnings = renderHook(() => useFilterWarnings(filter)).result;
  expect(warnings.current.losses).toMatchObject([{ field: 'Weight', cause: 'negation' }]);
  act(() => warnings.current.keepEmptyRows(memberId(filter)));
  expect(filter.getComponent(memberId(filter))).toMatchObject({ operator: 'is_not' });
  await waitFor(() => expect(warnings.current.losses).toEqual([]), { timeout: 10_000 });
});
