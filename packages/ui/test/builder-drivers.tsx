// The same gestures for two builders: ours, and the one that examples/mui writes on the public hooks.
import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import type { Filter } from 'filterform/react';
import { FilterBuilder } from 'filterform/ui';
import type { ComponentType } from 'react';
import { expect } from 'vitest';
import { MuiFilterBuilder } from '../../../examples/mui/src/builder';

type Menu = 'Match' | 'How many' | 'Operator' | 'Type' | 'Unit';

/** Each gesture takes the id of the row or group in which it is made. */
export interface Driver {
  name: string;
  Builder: ComponentType<{ filter: Filter }>;
  /** Searches for a field and takes the best match. */
  addCondition(groupId: string, search: string): Promise<void>;
  addGroup(groupId: string, search: string): Promise<void>;
  changeField(id: string, search: string): Promise<void>;
  select(id: string, menu: Menu, option: string): Promise<void>;
  /** Fills the value's text boxes in order. */
  type(id: string, ...texts: string[]): Promise<void>;
  typeArgument(id: string, label: string, text: string): Promise<void>;
  tick(id: string, option: RegExp): Promise<void>;
  runAction(id: string, action: string): Promise<void>;
}

const PATIENT = { timeout: 10_000 };

export const partOf = (id: string) => document.querySelector<HTMLElement>(`[data-id="${id}"]`)!;

/** A component's own controls, without those of its members. */
export function controlsOf(id: string, selector: string) {
  const found = [...partOf(id).querySelectorAll<HTMLElement>(selector)];
  return found.filter((element) => element.closest('[data-id]') === partOf(id));
}

function control(id: string, label: string) {
  const [found] = controlsOf(id, `[aria-label^="${label}"]`);
  if (!found) throw new Error(`There is no control named "${label}".`);
  return found;
}

const fill = (input: Element, value: string) => fireEvent.change(input, { target: { value } });
const pick = async (role: string, name: string | RegExp) =>
  fireEvent.click(await screen.findByRole(role, { name }, PATIENT));

async function searchField(search: string) {
  const input = await screen.findByRole('combobox', { name: 'Search fields' }, PATIENT);
  input.focus();
  fill(input, search);
  fireEvent.click(screen.getAllByRole('option')[0]!);
}

async function changeField(id: string, search: string) {
  fireEvent.click(control(id, 'Field:'));
  await searchField(search);
}

async function runAction(id: string, action: string) {
  fireEvent.click(control(id, 'Actions for'));
  await pick('menuitem', new RegExp(`^${action}`));
}

/** Our builder opens a value's editor by itself after some choices, and leaves a list open after a tick. */
async function openEditor(id: string) {
  const [button] = controlsOf(id, 'button[data-part=value]');
  if (button!.getAttribute('aria-expanded') !== 'true') fireEvent.click(button!);
  await waitFor(() => expect(document.querySelector('[data-part=value-editor]')).not.toBeNull(), PATIENT);
}

const ours: Driver = {
  name: 'FilterBuilder',
  Builder: FilterBuilder,
  changeField,
  runAction,
  async addCondition(groupId, search) {
    fireEvent.click(control(groupId, 'Add condition'));
    await searchField(search);
  },
  async addGroup(groupId, search) {
    fireEvent.click(control(groupId, 'Add group'));
    await searchField(search);
  },
  async select(id, menu, option) {
    fireEvent.click(control(id, `${menu}:`));
    const items = await screen.findAllByRole('menuitemradio', {}, PATIENT);
    fireEvent.click(items.find((item) => item.querySelector('.ff-truncate')?.textContent === option)!);
  },
  async type(id, ...texts) {
    const inRow = controlsOf(id, 'input[data-part=value]');
    if (!inRow.length) await openEditor(id);
    const inEditor = () => document.querySelectorAll('[data-part=value-editor] input');
    if (!inRow.length) await waitFor(() => expect(inEditor()).not.toHaveLength(0), PATIENT);
    texts.forEach((text, index) => fill(inRow[index] ?? inEditor()[index]!, text));
  },
  async typeArgument(id, label, text) {
    fill(within(partOf(id)).getByLabelText(new RegExp(`: ${label}$`)), text);
  },
  async tick(id, option) {
    await openEditor(id);
    await pick('option', option);
  },
};

const mui: Driver = {
  name: 'MuiFilterBuilder',
  Builder: MuiFilterBuilder,
  changeField,
  runAction,
  addCondition: ours.addCondition,
  async addGroup(groupId, search) {
    fireEvent.click(control(groupId, 'Add group'));
    // Focus is on the field of the group's first row.
    fireEvent.click(document.activeElement!);
    await searchField(search);
  },
  async select(id, menu, option) {
    fireEvent.mouseDown(controlsOf(id, `[role=combobox][aria-label="${menu}"]`)[0]!);
    await pick('option', option);
    await waitFor(() => expect(screen.queryByRole('listbox')).toBeNull(), PATIENT);
  },
  async type(id, ...texts) {
    const inputs = within(partOf(id)).getAllByLabelText(/^(Value|From|To|Amount)$/);
    texts.forEach((text, index) => fill(inputs[index]!, text));
  },
  async typeArgument(id, label, text) {
    fill(within(partOf(id)).getByLabelText(label), text);
  },
  async tick(id, option) {
    const input = within(partOf(id)).getByLabelText('Value');
    input.focus();
    fireEvent.keyDown(input, { key: 'ArrowDown' });
    await pick('option', option);
  },
};

export const DRIVERS = [ours, mui];
