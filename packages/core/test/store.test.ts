import { createFilterStore, toSearchParams, type ChangeReason, type FilterForm } from 'filterform';
import { afterEach, expect, test, vi } from 'vitest';
import { formOf } from './support';

const linkOf = (form: FilterForm): string => [...toSearchParams(form).values()].join(' | ');

function setUp(text = '', apply?: 'manual') {
  const store = createFilterStore(formOf(text), { apply });
  const reasons: ChangeReason[] = [];
  const stop = store.subscribe((_, reason) => reasons.push(reason));
  return {
    store,
    reasons,
    stop,
    draft: () => linkOf(store.getForm()),
    applied: () => linkOf(store.getState().applied),
  };
}

afterEach(() => vi.useRealTimers());

test('adders return the new id, and listeners hear why', () => {
  const { store, reasons, stop } = setUp();
  const group = store.addGroup();
  const id = store.addPredicate({ field: 'id', value: 1, to: group });
  const ids = [group, id, store.duplicateComponent(id), store.wrapComponent(id), store.addFormula()];
  expect(ids.map((one) => store.getComponent(one)?.kind)).toEqual([
    'group',
    'predicate',
    'predicate',
    'group',
    'formula',
  ]);
  store.updatePredicate(id, { value: 1 });
  store.removeSorter(store.addSorter({ field: 'id' }));
  stop();
  store.clear();
  expect(reasons).toEqual(['add', 'add', 'add', 'add', 'add', 'sort', 'sort']);
});

test('a batch is one notification and one undo step, or nothing if it throws', () => {
  const { store, reasons, draft } = setUp();
  store.batch(() => [1, 2].map((value) => store.addPredicate({ field: 'id', value })));
  const state = store.getState();
  expect(() => store.batch(() => store.removeComponent(store.addGroup() + 'x'))).toThrow();
  expect(store.getState()).toBe(state);
  expect([reasons, draft()]).toEqual([['batch'], 'id == 1 and id == 2']);
  store.undo();
  expect([draft(), store.getState().canUndo]).toEqual(['', false]);
});

test('quick typing is one undo step, and a new edit ends redo', () => {
  vi.useFakeTimers();
  const { store, draft } = setUp('label == ""');
  for (const value of ['a', 'ab']) store.updatePredicate('c2', { value });
  vi.advanceTimersByTime(5000);
  store.updatePredicate('c2', { value: 'abc' });
  const seen = [store.undo, store.undo, store.undo, store.redo].map((step) => (step(), draft()));
  expect(seen).toEqual(['label == "ab"', 'label == ""', 'label == ""', 'label == "ab"']);
  store.setSearch('x');
  expect(store.getState().canRedo).toBe(false);
});

test('in manual mode conditions wait for apply, and search does not', () => {
  const { store, draft, applied } = setUp('id == 1', 'manual');
  store.setPage({ offset: 5 });
  store.updatePredicate('c2', { value: 'x' });
  expect(applied()).toBe('id == 1 | 5');
  store.setSearch('glass');
  expect(store.apply()).toMatchObject([{ code: 'invalid_value', id: 'c2' }]);
  expect([applied(), store.getState().dirty]).toEqual(['id == 1 | glass', true]);
  store.reset();
  expect([draft(), store.getState().dirty]).toEqual(['id == 1 | glass', false]);
  store.updatePredicate('c2', { value: 2 });
  expect([store.apply(), applied()]).toEqual([[], 'id == 2 | glass']);
});

test('an edit that leaves the conditions as they are keeps the page', () => {
  const { store } = setUp('id > 1');
  store.setPage({ offset: 50 });
  const id = store.addPredicate({ field: 'weight' });
  store.updatePredicate(id, { operator: 'between' });
  expect(store.getForm().page).toEqual({ offset: 50 });
  store.updatePredicate(id, { value: [1, 2] });
  expect(store.getForm().page).toEqual({});
});

test('clear keeps what is locked, and load is no undo step', () => {
  const { store, draft, reasons } = setUp('id == 1 and id == 2');
  store.updatePredicate('c3', { locked: true });
  store.clear();
  expect(draft()).toBe('id == 2');
  const other = setUp().store;
  other.load(store.getForm());
  expect([other.getState().applied, other.getState().canUndo, reasons]).toEqual([
    store.getForm(),
    false,
    ['update', 'clear'],
  ]);
});

test('getComponent follows every kind of edit', () => {
  const { store } = setUp('weight > 1 and (weight > 2 or weight > 3) and weight > 4');
  const all = (component: any): any[] => [component, ...(component.components ?? []).flatMap(all)];
  const [, first, group, second, , last] = all(store.getForm().root).map(({ id }) => id);
  const seen = new Set<string>();
  for (const edit of [
    () => store.updatePredicate(second, { value: 20 }),
    () => store.moveComponent(last, { index: 0 }),
    () => store.updateGroup(group, { negated: true }),
    () => store.batch(() => [store.removeComponent(second), store.addFormula({ to: group, index: 0 })]),
    () => store.undo(),
    () => store.wrapComponent(first),
    () => store.removeComponent(group),
  ]) {
    edit();
    const present = all(store.getForm().root);
    for (const { id } of present) seen.add(id);
    for (const id of seen) expect(store.getComponent(id)).toBe(present.find((each) => each.id === id));
  }
});

test.each(['undo', 'redo'] as const)('a batch that throws after %s restores the history', (step) => {
  const { store, draft } = setUp();
  for (const value of [1, 2]) store.addPredicate({ field: 'id', value });
  store.undo();
  const failing = () => {
    store[step]();
    throw new Error('Changed my mind');
  };
  expect(() => store.batch(failing)).toThrow('Changed my mind');
  const seen = [store.redo, store.undo, store.undo].map((move) => (move(), draft()));
  expect(seen).toEqual(['id == 1 and id == 2', 'id == 1', '']);
});

test('a batch that throws inside another is undone alone, and one that undoes loses no earlier step', () => {
  const { store, draft } = setUp();
  store.addPredicate({ field: 'id', value: 1 });
  store.batch(() => {
    store.undo();
    store.addPredicate({ field: 'id', value: 2 });
    expect(() =>
      store.batch(() => store.removeComponent(store.addPredicate({ field: 'id', value: 3 }) + 'x')),
    ).toThrow();
  });
  const seen = [draft(), ...[store.undo, store.undo].map((move) => (move(), draft()))];
  expect(seen).toEqual(['id == 2', 'id == 1', '']);
});
