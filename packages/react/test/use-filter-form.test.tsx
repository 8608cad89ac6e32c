// @vitest-environment happy-dom
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { addPredicate, createFilterForm, defineSchema, setSearch, toParams, type FilterParams } from 'filterform';
import {
  useAppliedQuery,
  useComponent,
  useComponentError,
  useFilterForm,
  useFilterSettings,
  useFilterState,
  type Filter,
} from 'filterform/react';
import { StrictMode, useState } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { order, pass } from './form-support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const two = toParams(
  addPredicate(addPredicate(createFilterForm(order), { id: 'a', field: 'name', value: 'x' }), {
    id: 'b',
    field: 'total',
    value: 5,
  }),
);
const searching = (text: string) => toParams(setSearch(createFilterForm(order), text));

describe('the store', () => {
  it('is stable, and never renders its caller', async () => {
    const seen: Filter[] = [];
    const { rerender } = renderHook(() =>
      seen.push(useFilterForm(order, { context: { tenant: { id: 1 } }, url: true })),
    );
    act(() => void seen[0]!.addPredicate({ field: 'total', value: 1 }));
    await pass();
    expect(seen).toHaveLength(1);
    rerender();
    expect(seen[1]).toBe(seen[0]);
    history.replaceState(null, '', '/');
  });

  it('renders only the row that changed, also when controlled through JSON', () => {
    const renders: string[] = [];
    let filter!: Filter;
    function Row({ id }: { id: string }) {
      useComponent(filter, id);
      useComponentError(filter, id);
      renders.push(id);
      return null;
    }
    const rows = [<Row key="a" id="a" />, <Row key="b" id="b" />];
    function App() {
      const [value, setValue] = useState(JSON.stringify(two));
      filter = useFilterForm(order, {
        value: JSON.parse(value),
        onValueChange: (next) => setValue(JSON.stringify(next)),
      });
      return rows;
    }
    render(<App />);
    renders.length = 0;
    act(() => filter.updatePredicate('a', { value: 'xy' }));
    expect(renders).toEqual(['a']);
  });

  it('keeps a row up to date through moves, wrapping, errors, undo and removal', () => {
    const filter = renderHook(() => useFilterForm(order, { defaultValue: two })).result.current;
    const { result } = renderHook(() => [useComponent(filter, 'b'), useComponentError(filter, 'b')?.code]);
    let group = '';
    const steps: [() => unknown, string?][] = [
      [() => (group = filter.wrapComponent('b'))],
      [() => filter.removeComponent('a')],
      [() => filter.updatePredicate('b', { value: 'many' }), 'invalid_value'],
      [() => filter.updateGroup(group, { enabled: false })],
      [() => filter.undo(), 'invalid_value'],
      [() => filter.removeComponent(group)],
    ];
    for (const [step, code] of steps) {
      act(() => void step());
      expect(result.current).toEqual([filter.getComponent('b'), code]);
    }
  });

  it('lets a selector build an object', () => {
    const { result } = renderHook(() => {
      const filter = useFilterForm(order);
      return { filter, slice: useFilterState(filter, ({ search, sort }) => ({ search, sort })) };
    });
    const { filter, slice } = result.current;
    act(() => void filter.addPredicate({ field: 'total' }));
    expect(result.current.slice).toBe(slice);
    act(() => filter.setSearch('a'));
    expect(result.current.slice.search).toBe('a');
  });

  it('keeps the filter for an equal schema, and makes a new one for another', () => {
    const { result, rerender } = renderHook(
      ({ type }) => useFilterForm(defineSchema({ item: { attributes: { id: type } } }).item),
      {
        initialProps: { type: 'integer' },
      },
    );
    const first = result.current;
    rerender({ type: 'integer' });
    expect(result.current).toBe(first);
    rerender({ type: 'string' });
    expect(result.current.resource.fields.get('id')?.type).toBe('string');
  });

  it('keeps settings that are written inline, and follows real changes', () => {
    const { result, rerender } = renderHook(
      ({ tenant }) =>
        useFilterSettings(
          useFilterForm(order, {
            context: { tenant, now: new Date() },
            messages: { text: { fix: (text: string) => text } },
          }),
        ),
      { initialProps: { tenant: 1 } },
    );
    const first = result.current;
    vi.advanceTimersByTime(20);
    rerender({ tenant: 1 });
    expect(result.current).toBe(first);
    rerender({ tenant: 2 });
    expect(result.current.context.tenant).toBe(2);
    expect(result.current.messages).toBe(first.messages);
  });

  it('rewords errors by code', () => {
    const { result } = renderHook(() => {
      const messages = { errors: { invalid_value: () => 'Falsch' } };
      const filter = useFilterForm(order, { defaultValue: two, messages });
      return { filter, error: useComponentError(filter, 'b') };
    });
    expect(result.current.error).toBeUndefined();
    act(() => result.current.filter.updatePredicate('b', { value: 'many' }));
    expect(result.current.error).toMatchObject({ code: 'invalid_value', id: 'b', message: 'Falsch' });
  });

  it('keeps a manual draft to itself until it is applied', () => {
    const onValueChange = vi.fn();
    const { result } = renderHook(() => useFilterForm(order, { apply: 'manual', onValueChange }));
    act(() => void result.current.addPredicate({ field: 'total', value: 1 }));
    expect(onValueChange).not.toHaveBeenCalled();
    act(() => void result.current.apply());
    const form = result.current.getForm();
    expect(onValueChange.mock.calls).toEqual([[toParams(form), { form, reason: 'apply' }]]);
  });
});

describe('a controlled value', () => {
  function setUp(answer: (params: FilterParams, set: (params: FilterParams) => void) => void) {
    const changes: string[] = [];
    const hook = renderHook(
      () => {
        const [value, setValue] = useState(searching(''));
        const filter = useFilterForm(order, {
          value,
          onValueChange(params) {
            changes.push(params.search);
            answer(params, setValue);
          },
        });
        return { filter, setValue, applied: useAppliedQuery(filter) };
      },
      { wrapper: StrictMode },
    );
    const { filter, setValue } = hook.result.current;
    return { filter, setValue, changes, applied: () => hook.result.current.applied };
  }

  it('takes an echo without loading it', () => {
    const { filter } = setUp((params, set) => set(params));
    const reasons: string[] = [];
    filter.subscribe((_, reason) => reasons.push(reason));
    act(() => filter.setSearch('a'));
    expect(reasons).toEqual(['search']);
  });

  it('follows the parent without calling it back, and keeps equal parts', () => {
    const { filter, setValue, changes } = setUp(() => undefined);
    act(() => setValue(two));
    const before = filter.getComponent('a');
    expect(before).toMatchObject({ value: 'x' });
    act(() => setValue({ ...structuredClone(two), search: 'q' }));
    expect(filter.getForm().search).toBe('q');
    expect(filter.getComponent('a')).toBe(before);
    expect(changes).toEqual([]);
  });

  it('yields to a parent that changes it', () => {
    const { filter } = setUp((params, set) => set({ ...params, search: params.search.toUpperCase() }));
    act(() => filter.setSearch('a'));
    expect(filter.getForm().search).toBe('A');
  });

  it('yields to a parent that refuses it, and never applies the refused value', async () => {
    const { filter, applied } = setUp(() => undefined);
    const before = applied();
    act(() => filter.setSearch('a'));
    await pass(400);
    expect(applied()).toBe(before);
    await pass(600);
    expect(filter.getForm().search).toBe('');
    expect(applied()).toBe(before);
  });

  it.each([
    ['the same object', (params: FilterParams) => params],
    ['a copy', (params: FilterParams) => structuredClone(params)],
  ])('loses no typing to a late echo of %s', async (_, echo) => {
    const { filter, applied } = setUp((params, set) => void setTimeout(() => set(echo(params)), 300));
    for (const text of ['a', 'ab', 'a', '', 'c', 'cd']) {
      act(() => filter.setSearch(text));
      await pass(120);
      expect(filter.getForm().search).toBe(text);
    }
    await pass(200);
    await pass(1000);
    expect(applied()).toEqual({ ok: true, value: { search: 'cd' } });
  });
});
