// @vitest-environment happy-dom
import { render, screen } from '@testing-library/react';
import { addPredicate, createFilterForm, defineSchema, toParams } from 'filterform';
import { useFilterForm } from 'filterform/react';
import { ValueEditor } from 'filterform/ui';
import { expect, test, vi } from 'vitest';

vi.mock('../src/editors/dates/calendar', () => Promise.reject(new Error('Offline')));

const { strike } = defineSchema({ strike: { attributes: { id: 'integer', date: 'date' } } });
const defaultValue = toParams(addPredicate(createFilterForm(strike), { id: 'p', field: 'date', operator: 'on' }));

test('a calendar whose code cannot be loaded says so, and leaves the input', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const Host = () => <ValueEditor filter={useFilterForm(strike, { defaultValue })} id="p" />;
  render(<Host />);
  expect((await screen.findByRole('alert')).textContent).toContain('could not be shown');
  expect(screen.getByRole('button', { name: 'Retry' })).toBeTruthy();
  expect(screen.getByRole('textbox')).toBeTruthy();
});
