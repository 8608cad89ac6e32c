// @vitest-environment happy-dom
import { act, cleanup, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { addPredicate, createFilterForm, defineSchema, toParams, toSearchParams } from 'filterform';
import { useFilterForm, type Filter } from 'filterform/react';
import { FieldFilter, FilterBar } from 'filterform/ui';
import { StrictMode } from 'react';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

afterEach(cleanup);

const { order } = defineSchema({
  order: {
    attributes: { id: 'integer', name: 'string' },
    relationships: { lines: { type: 'has_many', destination: 'line' } },
  },
  line: { attributes: { id: 'integer', order_id: 'integer', item: 'string' } },
});

function mount(defaultValue: unknown = '', field = 'name') {
  const heard = vi.fn();
  const made: Filter[] = [];
  function Page({ shown = true }) {
    const filter = useFilterForm(order, { defaultValue });
    made.push(filter);
    const listen = (header: HTMLElement | null) => {
      for (const type of ['click', 'keydown']) header?.addEventListener(type, heard);
    };
    return (
      <>
        <FilterBar filter={filter} />
        <div data-testid="header" ref={listen} onClick={heard} onKeyDown={heard}>
          {shown && <FieldFilter filter={filter} field={field} />}
        </div>
      </>
    );
  }
  const { rerender } = render(<Page />, { wrapper: StrictMode });
  const filter = made.at(-1) as Filter;
  const text = () => toSearchParams(filter.getForm()).get('filter');
  return { filter, heard, text, hide: () => rerender(<Page shown={false} />) };
}

const button = () => within(screen.getByTestId('header')).getByRole('button');
const panel = async () => within(await screen.findByRole('dialog', {}, { timeout: 20_000 }));
const input = async () => (await panel()).findByRole('textbox', {}, { timeout: 20_000 });

test('makes a condition that the chips show, and the header hears nothing', async () => {
  const { heard, text } = mount();
  act(() => button().focus());
  await userEvent.keyboard('{Enter}');
  await userEvent.type(await input(), 'tea pot{Enter}');
  expect(text()).toBe('icontains(name, "tea pot")');
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(button().getAttribute('aria-label')).toBe('Filter by Name, active');
  await userEvent.click(button());
  expect(await input()).toHaveProperty('value', 'tea pot');
  await userEvent.click(button());
  expect(heard).not.toHaveBeenCalled();

  await userEvent.click(screen.getByRole('button', { name: /^Remove filter/ }));
  expect(button().hasAttribute('data-active')).toBe(false);
});

test.each(['', 'id == 1 or id == 2'])(
  'leaves "%s" as it was, with nothing to undo, if no value is given',
  async (start) => {
    const { filter, hide } = mount(start);
    const before = filter.getForm();
    for (const leave of [() => userEvent.keyboard('{Escape}'), hide]) {
      await userEvent.click(button());
      await input();
      await leave();
      expect([filter.getForm().root, filter.getState().canUndo]).toEqual([before.root, false]);
    }
  },
);

test('removes a condition whose value was deleted', async () => {
  const { filter } = mount('name == "a"');
  await userEvent.click(button());
  await userEvent.clear(await input());
  await userEvent.keyboard('{Escape}');
  expect(filter.getForm().root.components).toEqual([]);
});

test('narrows an or, and says that its conditions on the field apply too', async () => {
  const { text } = mount('name == "a" or id == 2');
  await userEvent.click(button());
  await userEvent.type(await input(), 'b');
  expect(text()).toBe('(name == "a" or id == 2) and icontains(name, "b")');
  expect((await panel()).getByText('Other conditions on this field apply too.')).toBeTruthy();
});

test('a negative operator on a to-many field means none of the rows', async () => {
  const { text } = mount('', 'lines.item');
  await userEvent.click(button());
  await userEvent.type(await input(), 'b');
  await userEvent.click((await panel()).getByRole('button', { name: /^Operator/ }));
  await userEvent.click(await screen.findByRole('menuitemradio', { name: 'does not contain' }, { timeout: 20_000 }));
  expect(text()).toBe('not exists(lines, icontains(item, "b"))');
  expect(await input()).toHaveProperty('value', 'b');
});

test('leaves a locked condition alone', async () => {
  const { text } = mount(toParams(addPredicate(createFilterForm(order), { field: 'name', value: 'a', locked: true })));
  await userEvent.click(button());
  await userEvent.type(await input(), 'b');
  expect(text()).toBe('name == "a" and icontains(name, "b")');
});

test('renders nothing for a column that is no field', () => {
  mount('', 'actions');
  expect(screen.getByTestId('header').children).toHaveLength(0);
  // @ts-expect-error: written out, the name is checked
  void ((filter: Filter<typeof order>) => <FieldFilter filter={filter} field="nme" />);
});
