// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react';
import { addPredicate, createFilterForm, toFilterText, toParams, unwrap } from 'filterform';
import { useFilterForm, useFilterText } from 'filterform/react';
import { afterEach, expect, it } from 'vitest';
import { order } from './form-support';

afterEach(cleanup);

function setUp(defaultValue?: unknown) {
  const filter = renderHook(() => useFilterForm(order, { defaultValue })).result.current;
  const { result, unmount } = renderHook(() => useFilterText(filter));
  const type = (text: string) => act(() => result.current.setText(text));
  return { filter, result, unmount, type, meaning: () => unwrap(toFilterText(filter.getForm())) };
}

it('keeps text as typed, until another view changes the filter', () => {
  const { filter, result, type, meaning } = setUp();
  type("total>-20  AND name='a'");
  expect([result.current.text, meaning()]).toEqual(["total>-20  AND name='a'", 'total > -20 and name == "a"']);
  act(() => filter.removeComponent(filter.getForm().root.components[0]!.id));
  expect(result.current.text).toBe('name == "a"');
});

it('changes nothing for another spelling of the same filter', () => {
  const { filter, type } = setUp({ components: [{ id: 'mine', field: 'total', value: 1 }] });
  const before = filter.getForm();
  type('total=1 ');
  expect(filter.getForm()).toBe(before);
});

it('keeps the last valid filter, and the broken text across a change of view', () => {
  const { filter, type, meaning, unmount } = setUp();
  type('total > 1');
  type('total > 1 and');
  expect(meaning()).toBe('total > 1');
  unmount();
  const { result } = renderHook(() => useFilterText(filter));
  expect(result.current).toMatchObject({ text: 'total > 1 and', errors: [{ code: 'syntax_error' }] });
  act(() => result.current.discard?.());
  expect(result.current).toMatchObject({ text: 'total > 1', errors: [] });
});

it('places every error, with fixes that make the text valid', () => {
  const { result, type, meaning } = setUp();
  type('totl > 1 or (status in ["open", "piad"] and betwen(id, 1, 2))');
  expect(result.current.errors.map(({ position, end }) => result.current.text.slice(position, end))).toEqual([
    'totl',
    '"piad"',
    'betwen',
  ]);
  for (let left = 3; left; left--) {
    const { text, errors } = result.current;
    const { position, end, insert } = errors[0]!.fix!;
    type(text.slice(0, position) + insert + text.slice(end));
  }
  expect(meaning()).toBe('total > 1 or (status in ["open", "paid"] and between(id, 1, 2))');
});

it('shows a blank condition without calling it an error', () => {
  expect(setUp({ components: [{ field: 'total' }] }).result.current).toMatchObject({ text: 'total == ?', errors: [] });
});

it('keeps locked conditions out of the text and in the filter', () => {
  const { result, type, meaning } = setUp(
    toParams(addPredicate(createFilterForm(order), { field: 'status', value: 'open', locked: true })),
  );
  expect(result.current).toMatchObject({ text: '', lockedText: 'status == "open"' });
  type('total > 1 or true');
  expect([result.current.text, meaning()]).toEqual(['total > 1 or true', 'status == "open" and (total > 1 or true)']);
  type('');
  expect(meaning()).toBe('status == "open"');
});

it('applies nothing while an input method is composing', () => {
  const { result, meaning } = setUp();
  act(() => result.current.setText('name == "にほ"', { composing: true }));
  expect([result.current.text, meaning()]).toEqual(['name == "にほ"', '']);
});
