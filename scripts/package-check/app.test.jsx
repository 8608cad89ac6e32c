// An app's own tests, as Jest and Vitest run them on jsdom with no stubs and no configuration.
/* global test, expect, beforeEach, afterEach */

import { cleanup, render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { defineSchema } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterResults } from 'filterform/react';
import { FacetPanel, FilterBar, FilterBuilder, FilterToolbar } from 'filterform/ui';
import 'filterform/ui/styles.css';

const { order } = defineSchema({
  order: {
    attributes: { id: 'integer', status: { type: 'enum', values: ['open', 'paid'] }, items: 'integer', day: 'date' },
  },
});
const source = createMemorySource(order, [
  { id: 1, status: 'open', items: 3, day: '2024-03-05' },
  { id: 2, status: 'paid', items: 7, day: '2024-03-05' },
  { id: 3, status: 'paid', items: 3, day: '2024-03-05' },
  { id: 4, status: 'paid', items: 3, day: '2024-03-12' },
]);

function Orders({ View }) {
  const filter = useFilterForm(order, { source, url: true, context: { now: '2024-03-20T12:00:00Z' } });
  const { data } = useFilterResults(filter);
  return (
    <>
      <View filter={filter} />
      <p data-testid="ids">{data?.rows.map(({ id }) => id).join(' ')}</p>
    </>
  );
}

// Generous, because the first use of a lazy part reads it from the disk.
const WAIT = { timeout: 15_000 };
const TEST_TIMEOUT = 90_000;

const user = userEvent.setup();
const find = (role, name) => screen.findByRole(role, { name }, WAIT);
const click = async (role, name) => user.click(await find(role, name));
const expectRows = (ids) => waitFor(() => expect(screen.getByTestId('ids').textContent).toBe(ids), WAIT);

const logError = console.error;
let logged;
beforeEach(() => {
  history.replaceState(null, '', '/');
  localStorage.clear();
  logged = [];
  console.error = (...parts) => logged.push(parts.join(' '));
});
afterEach(() => {
  cleanup();
  console.error = logError;
  expect(logged).toEqual([]);
});

test.each([
  ['bar', FilterBar, /^(Add filter|Filter)/],
  ['toolbar', FilterToolbar, /^(Add filter|Filter)/],
  ['builder', FilterBuilder, 'Add condition'],
])(
  'the %s filters by an option, a number and a date',
  async (_, View, add) => {
    render(<Orders View={View} />);
    await expectRows('1 2 3 4');

    await click('button', add);
    await click('option', /^Status/);
    await click('option', /^paid/i);
    await expectRows('2 3 4');
    await user.keyboard('{Escape}');

    await click('button', add);
    await click('option', /^Items/);
    if (View !== FilterBuilder) await click('menuitemradio', 'is');
    await user.type(await find('textbox', /^Items/), '3{Enter}');
    await expectRows('3 4');

    await click('button', add);
    await click('option', /^Day/);
    await click('button', /March 12/);
    await expectRows('4');
    expect(location.search).toContain('2024-03-12');
  },
  TEST_TIMEOUT,
);

test(
  'facets filter by an option, a number and a date',
  async () => {
    render(<Orders View={(props) => <FacetPanel {...props} fields={['status', 'items', 'day']} />} />);
    await click('checkbox', /^paid/i);
    await expectRows('2 3 4');

    await user.type(within(await find('group', 'Items')).getAllByRole('textbox')[1], '5{Enter}');
    await expectRows('3 4');

    const day = within(await find('group', 'Day'));
    await user.type(day.getAllByRole('textbox')[0], '2024-03-01{Enter}');
    await user.click(day.getAllByRole('button', { name: 'Open calendar' })[0]);
    await click('button', /March 12/);
    await expectRows('4');
  },
  TEST_TIMEOUT,
);

test('a cursor holds any text', async () => {
  const { word } = defineSchema({ word: { attributes: { id: 'string' } } });
  const words = createMemorySource(word, [{ id: '100% é😀' }, { id: 'z' }]);
  const first = await words.read({ page: { limit: 1 } });
  expect((await words.read({ page: { limit: 1, after: first.next } })).rows).toEqual([{ id: 'z' }]);
});
