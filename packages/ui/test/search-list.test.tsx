// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { defineSchema, type Predicate } from 'filterform';
import { useFilterForm, type Filter } from 'filterform/react';
import { ValueEditor } from 'filterform/ui';
import { Profiler } from 'react';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';

afterEach(cleanup);

const values = Array.from({ length: 25 }, (_, index) => `v${index}`);
const { item } = defineSchema({ item: { attributes: { id: 'integer', kind: { type: 'enum', values } } } });
const option = (index: number) => screen.getAllByRole('option')[index]!;

async function openList() {
  let filter!: Filter;
  const afterCommit: (() => void)[] = [];
  function Host() {
    filter = useFilterForm(item, { defaultValue: { components: [{ id: 'p', field: 'kind' }] } });
    return (
      <Profiler id="list" onRender={() => afterCommit.shift()?.()}>
        <ValueEditor filter={filter} id="p" />
      </Profiler>
    );
  }
  render(<Host />);
  await screen.findAllByRole('option', {}, { timeout: 60_000 });
  return { afterCommit, chosen: () => (filter.getComponent('p') as Predicate).value };
}

test('a click counts when it lands after the row lit up, but before the effects of that render', async () => {
  const { afterCommit, chosen } = await openList();
  fireEvent.click(option(1));
  afterCommit.push(() => option(3).click());
  fireEvent.mouseMove(option(3));
  expect(afterCommit).toEqual([]);
  expect(chosen()).toEqual(['v1', 'v3']);
});

test('the pointer and the keys move one active row, which the search box names', async () => {
  const { chosen } = await openList();
  const box = screen.getByRole('combobox');
  expect(box.getAttribute('aria-controls')).toBe(screen.getByRole('listbox').id);
  fireEvent.mouseMove(option(3));
  const keys = ['PageDown', 'ArrowUp', 'End', 'PageDown', 'ArrowDown', 'ArrowUp', 'PageUp', 'Home', 'PageUp'];
  const rows = keys.map((key) => {
    fireEvent.keyDown(box, { key });
    return Number(document.getElementById(box.getAttribute('aria-activedescendant')!)?.getAttribute('aria-posinset'));
  });
  expect(rows).toEqual([14, 13, 26, 26, 1, 26, 16, 1, 1]);
  fireEvent.keyDown(box, { key: 'Enter' });
  expect(chosen()).toBe('v0');
});

test('keys pressed before the rows of a long list have loaded count all the same', () => {
  const many = Array.from({ length: 500 }, (_, index) => `v${index}`);
  const { big } = defineSchema({ big: { attributes: { kind: { type: 'enum', values: many } } } });
  let filter!: Filter;
  function Host() {
    filter = useFilterForm(big, { defaultValue: { components: [{ id: 'p', field: 'kind' }] } });
    return <ValueEditor filter={filter} id="p" />;
  }
  render(<Host />);
  const box = screen.getByRole('combobox');
  expect(screen.queryAllByRole('option')).toEqual([]);
  for (const key of ['End', 'ArrowUp', 'Enter']) fireEvent.keyDown(box, { key });
  expect((filter.getComponent('p') as Predicate).value).toBe('v499');
});

test('a list scrolls its page only once it has focus', async () => {
  const scroll = vi.spyOn(Element.prototype, 'scrollIntoView');
  onTestFinished(() => scroll.mockRestore());
  await openList();
  expect(scroll).not.toHaveBeenCalled();
  screen.getByRole('combobox').focus();
  fireEvent.keyDown(screen.getByRole('combobox'), { key: 'ArrowDown' });
  expect(scroll.mock.contexts).toEqual([option(1)]);
});
