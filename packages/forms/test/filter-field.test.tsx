// @vitest-environment happy-dom
import { act, cleanup, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createFilterForm, toFilterText, unwrap } from 'filterform';
import { FilterField, resourceResolver } from 'filterform/forms';
import type { Filter } from 'filterform/react';
import { FilterBuilder, FilterInput } from 'filterform/ui';
import { StrictMode, type ComponentType } from 'react';
import { useForm, type UseFormProps, type UseFormReturn } from 'react-hook-form';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { schema } from '../../../fixtures/orders';

afterEach(cleanup);

const { order } = schema;
const saved = { components: [{ field: 'reference', value: 'A' }] };

function setup(
  options: UseFormProps<any, any, any> = {},
  props = {},
  View: ComponentType<{ filter: Filter }> = FilterBuilder,
) {
  const onSubmit = vi.fn();
  const held = {} as { form: UseFormReturn<any>; filter: Filter; dirty: boolean; touched: boolean };
  function Host() {
    const form = useForm({ defaultValues: { segment: saved }, ...options });
    Object.assign(held, { form, dirty: form.formState.isDirty, touched: !!form.formState.touchedFields.segment });
    return (
      <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
        <FilterField name="segment" control={form.control} resource={order} {...props}>
          {(filter) => <View filter={(held.filter = filter)} />}
        </FilterField>
        <button>Save</button>
      </form>
    );
  }
  render(<Host />, { wrapper: StrictMode });
  return { held, onSubmit };
}

const values = () => [...document.querySelectorAll<HTMLInputElement>('input[data-part=value]')];
const save = () => userEvent.click(screen.getByRole('button', { name: 'Save' }));
const fieldError = () => document.querySelector('[data-part=field-error]')?.textContent;

test('its value is params that survive JSON', async () => {
  const { onSubmit } = setup();
  await userEvent.type(values()[0]!, 'B');
  await save();
  const params = JSON.parse(JSON.stringify(onSubmit.mock.lastCall![0].segment));
  expect(params.version).toBe(1);
  expect(unwrap(toFilterText(createFilterForm(order, { params })))).toBe('reference == "AB"');
});

test('dirty, touched and reset behave as for any input', async () => {
  const { held } = setup();
  await userEvent.type(values()[0]!, 'B');
  expect(held).toMatchObject({ dirty: true, touched: false });
  await userEvent.keyboard('{Backspace}');
  expect(held.dirty).toBe(false);
  await userEvent.keyboard('C');
  await userEvent.click(document.body);
  await waitFor(() => expect(held.touched).toBe(true));
  act(() => held.form.reset());
  expect(values()[0]!.value).toBe('A');
  expect(held).toMatchObject({ dirty: false, touched: false });
});

test('with a null default, it is clean again once its only condition is removed', () => {
  const { held } = setup({ defaultValues: { segment: null } });
  let id = '';
  act(() => void (id = held.filter.addPredicate({ field: 'reference', value: 'A' })));
  expect(held.dirty).toBe(true);
  act(() => held.filter.removeComponent(id));
  expect(held.dirty).toBe(false);
  expect(values()).toEqual([]);
});

describe.each([
  ['no resolver', undefined],
  ["another library's resolver", async (entered: object) => ({ values: entered, errors: {} })],
  ['the resource resolver', resourceResolver(order, { accept: [], arguments: { segment: 'map' } })],
])('under %s', (_name, resolver) => {
  test.each([
    [{ field: 'reference' }, 'Give “Reference” a value'],
    [{ field: 'customer_id', value: 'many' }, 'Customer id: “many” is not valid'],
  ])('the condition %j blocks submission and takes focus', async (condition, message) => {
    const { held, onSubmit } = setup({ resolver });
    let id = '';
    act(() => void (id = held.filter.addPredicate(condition)));
    await save();
    await waitFor(() => expect(fieldError()).toContain(message));
    await waitFor(() => expect(document.activeElement).toBe(values()[1]));
    expect(onSubmit).not.toHaveBeenCalled();
    act(() => held.filter.removeComponent(id));
    await save();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('text with an error is not saved as everyone', async () => {
    const { onSubmit } = setup({ resolver, defaultValues: { segment: null } }, {}, FilterInput);
    const text = document.querySelector('textarea')!;
    await userEvent.type(text, 'totl > 5');
    await save();
    await waitFor(() => expect(fieldError()).toContain('totl'));
    expect(onSubmit).not.toHaveBeenCalled();
    await userEvent.clear(text);
    await userEvent.type(text, 'total > 5');
    await save();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('a disabled field blocks nothing', async () => {
    const { onSubmit } = setup({ resolver, defaultValues: { segment: null } }, { required: true, disabled: true });
    await save();
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

test('when required, an empty filter is not saved as everyone', async () => {
  const { onSubmit } = setup({ defaultValues: {} }, { required: true });
  await save();
  await waitFor(() => expect(fieldError()).toBe('Add at least one condition.'));
  expect(onSubmit).not.toHaveBeenCalled();
});

test('when disabled, it cannot be edited and is left out', async () => {
  const { onSubmit } = setup({}, { disabled: true });
  await userEvent.type(values()[0]!, 'B');
  expect(values()[0]!.value).toBe('A');
  await save();
  expect(onSubmit.mock.lastCall![0].segment).toBeUndefined();
});
