// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react';
import {
  addPredicate,
  createFilterForm,
  formErrors,
  fromSearchParams,
  toParams,
  toSearchParams,
  type FilterForm,
} from 'filterform';
import { useAppliedQuery, useFilterForm, type Filter, type FilterOptions } from 'filterform/react';
import { StrictMode, useRef, useState } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { order, pass } from './form-support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const textOf = (filter: Filter) => toSearchParams(filter.getForm()).get('filter');
const idsOf = (filter: Filter) => filter.getForm().root.components.map(({ id }) => id);
const mount = (initialProps: FilterOptions<typeof order>) =>
  renderHook((options) => useFilterForm(order, options), { initialProps, wrapper: StrictMode });

/** A host that stores what `store` makes of each change, after a pause of `delay`. */
function mountHost(store: (form: FilterForm) => unknown, delay: number) {
  return renderHook(
    () => {
      const [value, setValue] = useState(() => store(createFilterForm(order)));
      const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
      const filter = useFilterForm(order, {
        value,
        onValueChange(_params, { form }) {
          clearTimeout(timer.current);
          timer.current = setTimeout(() => setValue(store(form)), delay);
        },
      });
      return { filter, setValue, query: useAppliedQuery(filter) };
    },
    { wrapper: StrictMode },
  ).result;
}

describe('text as a value', () => {
  it.each([
    'filter=total+%3E+5',
    '?tab=2&filter=total > 5',
    '/orders?filter=total > 5#top',
    'https://example.com/?filter=total+%3E+5',
    'total > 5',
    'total>5',
    new URLSearchParams({ filter: 'total > 5' }),
  ])('reads %s', (text) => {
    expect(textOf(mount({ value: text }).result.current)).toBe('total > 5');
    expect(textOf(mount({ defaultValue: text }).result.current)).toBe('total > 5');
  });

  it.each(['filter=totl > 5', 'status=="lost"', 'contains(nme, "a?b")', 'nonsense'])(
    'shows %s as invalid, not as no filter',
    (value) => expect(formErrors(mount({ value }).result.current.getForm())).not.toEqual([]),
  );

  it('takes what a link leaves out from defaultValue and never from the first value, and keeps its locks', () => {
    const { result, rerender } = mount({ value: 'filter=total > 5&q=a' });
    rerender({ value: '' });
    expect([textOf(result.current), result.current.getForm().search]).toEqual(['', '']);

    const locked = addPredicate(fromSearchParams(order, 'limit=7'), { field: 'status', value: 'open', locked: true });
    const filter = mount({ value: 'filter=total > 5', defaultValue: toParams(locked) }).result.current;
    expect([textOf(filter), filter.getForm().page]).toEqual(['status == "open" and total > 5', { limit: 7 }]);
  });

  it('gives the link when it changes, and not for a blank', () => {
    const onLinkChange = vi.fn();
    const filter = mount({ defaultValue: 'sort=-total', onLinkChange }).result.current;
    act(() => void filter.addPredicate({ id: 'a', field: 'total' }));
    act(() => filter.updatePredicate('a', { value: 5 }));
    act(() => filter.setSort([]));
    expect(onLinkChange.mock.calls.map(([link]) => link)).toEqual([
      'filter=total+%3D%3D+5&sort=-total',
      'filter=total+%3D%3D+5&sort=',
    ]);
  });

  it('returns to a value that the host keeps to', async () => {
    const filter = mount({ value: 'filter=total > 5' }).result.current;
    act(() => filter.clear());
    await pass(3000);
    expect(textOf(filter)).toBe('total > 5');
  });
});

/** React renders only between the steps. */
async function passSlowly(ms: number) {
  for (let passed = 0; passed < ms; passed += 100) await pass(100);
}

const asLink = (form: FilterForm) => String(toSearchParams(form));

describe.each([
  ['a link, at once', asLink, 0],
  ['a link, after 500 ms', asLink, 500],
  ['a link, after 2 s', asLink, 2000],
  ['filter text', (form: FilterForm) => toSearchParams(form).get('filter'), 500],
  ['params without blanks', (form: FilterForm) => toParams(fromSearchParams(order, asLink(form))), 300],
])('a host that stores %s', (_name, store, delay) => {
  it('keeps the condition being made, from blank to typed and back', async () => {
    const result = mountHost(store, delay);
    const { filter } = result.current;
    act(() => void filter.addPredicate({ id: 'blank', field: 'status' }));
    act(() => void filter.addPredicate({ id: 'typed', field: 'name' }));
    await passSlowly(5000);
    for (const value of ['c', 'co', 'c', undefined, 'tea']) {
      act(() => filter.updatePredicate('typed', { value }));
      for (const wait of [400, 300]) {
        await passSlowly(wait);
        expect(idsOf(filter)).toEqual(['blank', 'typed']);
        expect(textOf(filter)).toBe(value ? `name == "${value}"` : '');
      }
    }
    await passSlowly(5000);
    expect(idsOf(filter)).toEqual(['blank', 'typed']);
    expect(result.current.query).toMatchObject({ ok: true, value: { filter: expect.anything() } });
  });

  it("still takes the host's own change", async () => {
    const result = mountHost(store, delay);
    act(() => void result.current.filter.addPredicate({ field: 'status' }));
    await passSlowly(5000);
    act(() => result.current.setValue(store(fromSearchParams(order, 'filter=total > 9'))));
    expect([textOf(result.current.filter), idsOf(result.current.filter).length]).toEqual(['total > 9', 1]);
  });
});
