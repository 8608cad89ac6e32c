// @vitest-environment happy-dom
import { act, cleanup, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { defineSchema, type Resource } from 'filterform';
import {
  AutoField,
  AutoForm,
  FilterField,
  resourceResolver,
  useResourceForm,
  type AutoFormProps,
  type ResourceForm,
  type ResourceFormOptions,
} from 'filterform/forms';
import { createMemorySource } from 'filterform/memory';
import { Profiler, StrictMode } from 'react';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { schema } from '../../../fixtures/orders';

afterEach(cleanup);

function setup(
  options: ResourceFormOptions,
  props: Omit<AutoFormProps, 'form'> = {},
  resource: Resource = schema.order,
) {
  const onSubmit = vi.fn(options.onSubmit);
  const held = {} as { form: ResourceForm };
  function Host(changed: ResourceFormOptions) {
    held.form = useResourceForm(resource, { locale: 'en', ...options, ...changed, onSubmit });
    return <AutoForm form={held.form} {...props} />;
  }
  const { rerender } = render(<Host />, { wrapper: StrictMode });
  return {
    held,
    onSubmit,
    setData: (data: object) => rerender(<Host data={data} />),
    change: (changed: ResourceFormOptions) => rerender(<Host {...changed} />),
  };
}

const input = (name: string) => document.querySelector<HTMLInputElement>(`input[name="${name}"]`)!;
const save = () => userEvent.click(screen.getByRole('button', { name: 'Save' }));
const alerts = () => screen.queryAllByRole('alert').map((alert) => alert.textContent);
const parcels = (...names: string[]) => names.map((contents) => ({ contents, weight: null }));

test('errors show after touch or submit, can be read by path, and take focus', async () => {
  const { held, onSubmit } = setup({ accept: ['total', 'reference'] });
  await userEvent.type(input('total'), '-4');
  expect(alerts()).toEqual([]);
  await userEvent.tab();
  await waitFor(() => expect(alerts()).toEqual(['Enter at least €0.']));
  await save();
  expect(held.form.errorsAt().map(({ path }) => path)).toEqual(['total', 'reference']);
  expect(held.form.errorsAt('reference')).toEqual([{ path: 'reference', code: 'required', message: 'Enter a value.' }]);
  await waitFor(() => expect(document.activeElement).toBe(input('total')));
  expect(onSubmit).not.toHaveBeenCalled();
});

test('nested forms are added, prepended, moved and removed by path', async () => {
  const { held, onSubmit } = setup({ accept: ['parcels', 'address'], data: { parcels: parcels('a', 'b') } });
  act(() => held.form.addForm('parcels', { data: { contents: 'last' } }));
  act(() => held.form.addForm('parcels', { data: { contents: 'first' }, index: 0 }));
  act(() => held.form.moveForm('parcels[1]', 2));
  act(() => held.form.removeForm('parcels.3'));
  act(() => held.form.addForm('address', { data: { street: 'Quay 1' } }));
  expect([0, 1, 2].map((index) => input(`parcels.${index}.contents`).value)).toEqual(['first', 'b', 'a']);
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({
    parcels: parcels('first', 'b', 'a'),
    address: { street: 'Quay 1', city: null },
  });
  act(() => held.form.removeForm('address'));
  await save();
  expect(onSubmit.mock.lastCall![0].address).toBeNull();
  expect(() => held.form.addForm('parcells')).toThrow('nothing at "parcells"');
});

test('changing the union type replaces the nested form, and changing back restores what was typed', async () => {
  const { held, onSubmit } = setup({
    accept: ['payment'],
    data: { payment: { type: 'card', value: { brand: 'Orbit', last_four: '4242' } } },
  });
  expect(input('payment._union_type')).toMatchObject({ type: 'hidden', value: 'card' });
  await userEvent.type(input('payment.last_four'), 'x');
  await save();
  expect(alerts()).toHaveLength(1);
  act(() => held.form.setUnionType('payment', 'voucher'));
  expect(alerts()).toEqual([]);
  expect(input('payment.last_four')).toBeNull();
  await userEvent.type(input('payment.value'), 'SPRING');
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ payment: { _union_type: 'voucher', value: 'SPRING' } });
  act(() => held.form.setUnionType('payment', 'card'));
  expect(input('payment.last_four').value).toBe('4242x');
});

test('members of a union keep the fields of the same name and type', async () => {
  const member = (currency: string, code: 'string' | 'integer', days: number) =>
    ({
      type: 'embedded',
      attributes: {
        cost: { type: 'integer', default: 0 },
        fee: { type: 'integer', format: { currency } },
        code,
        days: { type: 'integer', default: days },
      },
    }) as const;
  const members = { minor: member('USD', 'string', 1), major: member('EUR', 'integer', 30) };
  const { claim } = defineSchema({ claim: { attributes: { id: 'integer', kind: { type: 'union', members } } } });
  const data = { kind: { type: 'minor', value: { cost: 500, fee: 5, code: '7' } } };
  const { held } = setup({ data }, {}, claim);
  await userEvent.type(input('kind.cost'), '0');
  act(() => held.form.setUnionType('kind', 'major'));
  expect(held.form.getValues('kind')).toEqual({ _union_type: 'major', cost: 5000, fee: null, code: null, days: 30 });
  await userEvent.clear(input('kind.cost'));
  await userEvent.type(input('kind.cost'), '9');
  act(() => held.form.setUnionType('kind', 'minor'));
  expect(held.form.getValues('kind')).toMatchObject({ cost: 9, fee: 5, code: '7' });
});

test('no error appears between the press of a button and its click', async () => {
  setup({ accept: ['total'] }, { actions: <button type="button">Help</button> });
  const user = userEvent.setup();
  const help = screen.getByRole('button', { name: 'Help' });
  await user.type(input('total'), '-4');
  await user.pointer({ keys: '[MouseLeft>]', target: help });
  expect([document.activeElement, alerts()]).toEqual([input('total'), []]);
  await user.pointer('[/MouseLeft]');
  expect(document.activeElement).toBe(help);
  await waitFor(() => expect(alerts()).toEqual(['Enter at least €0.']));
});

test('a union in a list keeps its member when the list is reordered', async () => {
  const { held, onSubmit } = setup({
    accept: ['refunds'],
    unions: 'graphql',
    data: { refunds: ['SPRING', { brand: 'Nova', last_four: '1111' }] },
  });
  await userEvent.click(screen.getByRole('button', { name: 'Move Refund 1 down' }));
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({
    refunds: [{ card: { brand: 'Nova', last_four: '1111' } }, { voucher: 'SPRING' }],
  });
  act(() => held.form.setUnionType('refunds.0', 'voucher'));
  expect(input('refunds.0.value').value).toBe('');
});

test.each([
  [{ path: 'parcels.0.weight' }, 'parcels.0.weight'],
  [{ path: ['parcels', 0], field: 'weight' }, 'parcels.0.weight'],
  [{ fields: ['dueOn'] }, 'due_on'],
  [{ source: { pointer: '/data/attributes/payment/value/last_four' } }, 'payment.last_four'],
  [{ path: 'payment.card.lastFour' }, 'payment.last_four'],
  [{ field: 'customer_id' }, 'customer.id'],
  [{ field: 'parcels' }, 'parcels'],
  [{ field: 'margin' }, ''],
  [{}, ''],
])('the server error %j lands at "%s", and nothing is lost', async (place, path) => {
  const data = { parcels: parcels('a'), payment: { brand: 'Nova', last_four: '1111' } };
  const { held } = setup({
    accept: ['due_on', 'parcels', 'payment', 'customer'],
    data,
    onSubmit: () => Promise.reject({ errors: [{ ...place, message: 'Refused.' }] }),
  });
  await userEvent.type(input('parcels.0.contents'), 'bc');
  await save();
  await waitFor(() => expect(alerts()).toEqual([expect.stringContaining('Refused.')]));
  expect(held.form.errorsAt().map((error) => error.path)).toEqual([path]);
  expect(!!document.querySelector('[data-part=form-errors]')).toBe(path === '');
  expect(input('parcels.0.contents').value).toBe('abc');
});

test('a thrown error shows at the top, and the next submit clears it', async () => {
  const { onSubmit } = setup({ accept: ['total'] });
  onSubmit.mockRejectedValueOnce(new Error('The network is down.'));
  await save();
  await waitFor(() => expect(alerts()).toEqual(['The network is down.']));
  await save();
  await waitFor(() => expect(alerts()).toEqual([]));
  expect(onSubmit).toHaveBeenCalledTimes(2);
});

test('an update can submit only what changed since the last save', async () => {
  const { onSubmit } = setup({
    accept: ['reference', 'total', 'parcels'],
    onlyChanged: true,
    data: { id: 1, reference: 'A', total: '5.00', parcels: parcels('a') },
  });
  await userEvent.type(input('reference'), 'B');
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ reference: 'AB' });
  await userEvent.type(input('parcels.0.contents'), 'b');
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ parcels: parcels('ab') });
});

test('an update never overwrites what was not loaded, or a nil list, unless it is edited', async () => {
  const { onSubmit } = setup({
    accept: ['reference', 'total', 'status', 'parcels', 'customer', 'notes'],
    relationships: { tags: { join: ['reason'] } },
    data: { id: 1, reference: 'A', parcels: null, tags: [{ id: 1 }, { id: 2 }] },
  });
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ reference: 'A', parcels: null, tags: [{ id: 1 }, { id: 2 }] });
  await userEvent.type(input('total'), '0');
  await userEvent.type(input('tags.1._join.reason'), 'x');
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({
    reference: 'A',
    total: '0',
    parcels: null,
    tags: [{ id: 1 }, { id: 2, _join: { reason: 'x' } }],
  });
});

test('a belongs_to that is known by its foreign key counts as loaded', async () => {
  const { onSubmit } = setup({ accept: ['customer'], data: { id: 1, customer_id: 2 } });
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ customer: { id: 2 } });
});

test('arguments go with every update, changed or not', async () => {
  const { onSubmit } = setup({
    accept: ['reference'],
    arguments: { notify: { type: 'boolean', default: false } },
    onlyChanged: true,
    data: { id: 1, reference: 'A' },
  });
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ notify: false });
});

test('a second submit during the first does nothing, and the form records one success', async () => {
  const { held, onSubmit } = setup({ accept: ['reference'], data: { id: 1, reference: 'A' } });
  expect(held.form.formState.isSubmitSuccessful).toBe(false);
  await act(() => Promise.all([held.form.submit(), held.form.submit()]));
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(held.form.formState).toMatchObject({ isSubmitSuccessful: true, isSubmitting: false, submitCount: 1 });
});

test('data that arrives during a save is taken up, so a new related record is not created twice', async () => {
  const { held, onSubmit, setData } = setup({ accept: ['notes'], data: { id: 1, notes: [] } });
  let finish = () => {};
  onSubmit.mockReturnValueOnce(new Promise<void>((resolve) => (finish = resolve)));
  act(() => held.form.addForm('notes', { data: { text: 'new' } }));
  await save();
  setData({ id: 1, notes: [{ id: 7, text: 'new' }] });
  await act(async () => finish());
  await save();
  expect(onSubmit.mock.calls.map(([values]) => values.notes)).toEqual([[{ text: 'new' }], [{ id: 7, text: 'new' }]]);
});

test('the error of a field that is no longer on show is at the top', async () => {
  function Host({ shown }: { shown: boolean }) {
    const form = useResourceForm(schema.order, { accept: ['reference'] });
    return <AutoForm form={form}>{shown && <AutoField name="reference" />}</AutoForm>;
  }
  render(<Host shown />).rerender(<Host shown={false} />);
  await save();
  await waitFor(() => expect(alerts()).toEqual(['reference: Enter a value.']));
});

test('a server error for a field that the layout leaves out is at the top', async () => {
  const onSubmit = () => ({ errors: [{ field: 'due_on', message: 'Refused.' }] });
  setup({ accept: ['total', 'due_on'], onSubmit }, { children: <AutoField name="total" /> });
  await save();
  await waitFor(() => expect(alerts()).toEqual(['due_on: Refused.']));
});

test('new data fills an untouched form or one for another record, and never overwrites edits', async () => {
  const { setData } = setup({ accept: ['reference'], data: { id: 1, reference: 'A' } });
  setData({ id: 1, reference: 'B' });
  expect(input('reference').value).toBe('B');
  await userEvent.type(input('reference'), '!');
  setData({ id: 1, reference: 'C' });
  expect(input('reference').value).toBe('B!');
  setData({ id: 2, reference: 'D' });
  expect(input('reference').value).toBe('D');
});

test('a field that a hand-made layout leaves out has its error at the top', async () => {
  setup({ accept: ['total', 'reference'] }, { children: <AutoField name="total" /> });
  await save();
  await waitFor(() => expect(alerts()).toEqual(['reference: Enter a value.']));
});

test('typing in one field of a 100-row list renders no other row', async () => {
  const rendered = new Set<string>();
  const counted = ({ name }: { name: string }) => (
    <Profiler id={name} onRender={(id) => rendered.add(id)}>
      <AutoField name={`${name}.contents`} />
      <AutoField name={`${name}.weight`} />
    </Profiler>
  );
  setup(
    { accept: ['parcels'], data: { parcels: parcels(...Array.from({ length: 100 }, String)) } },
    { fields: { 'parcels.*': counted } },
  );
  expect(rendered.size).toBe(100);
  rendered.clear();
  await userEvent.clear(input('parcels.1.contents'));
  await userEvent.type(input('parcels.1.weight'), '12');
  await waitFor(() => expect(alerts()).toEqual(['Enter a value.']));
  expect([...rendered]).toEqual(['parcels.1']);
});

const leg = { type: 'embedded', attributes: { to: 'string' } } as const;
const { trip } = defineSchema({
  trip: {
    attributes: {
      id: 'integer',
      days: {
        type: 'array',
        items: { type: 'embedded', attributes: { name: 'string', legs: { type: 'array', items: leg } } },
      },
      stops: { type: 'array', items: leg, constraints: { minItems: 2 } },
      codes: { type: 'array', items: 'string', constraints: { minItems: 2 } },
      link: 'map',
      root: { type: 'string', allowNil: false },
      prototype: 'boolean',
      'size [cm]': 'integer',
    },
  },
});

test('a nil list inside an embedded value stays nil, and an empty one empty, wherever their owner moves', async () => {
  const days = [
    { name: 'a', legs: null },
    { name: 'b', legs: [] },
  ];
  const { held, onSubmit } = setup({ accept: ['days'], data: { id: 1, days } }, {}, trip);
  await userEvent.type(input('days.0.name'), '!');
  act(() => held.form.moveForm('days.0', 1));
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ days: [days[1], { name: 'a!', legs: null }] });
  act(() => held.form.addForm('days.1.legs', { data: { to: 'Porto' } }));
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ days: [days[1], { name: 'a!', legs: [{ to: 'Porto' }] }] });
});

test('an optional list with minItems may be left empty, which is nil, but not short', async () => {
  const { held, onSubmit } = setup({ accept: ['stops', 'codes'] }, {}, trip);
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ stops: null, codes: null });
  act(() => held.form.addForm('stops'));
  act(() => held.form.setValue('codes', ['a']));
  await save();
  await waitFor(() => expect(alerts()).toEqual(['Add at least 2.', 'Add at least 2.']));
  act(() => held.form.removeForm('stops.0'));
  act(() => held.form.setValue('codes', []));
  await save();
  expect(onSubmit.mock.calls).toEqual([[{ stops: null, codes: null }], [{ stops: null, codes: null }]]);
});

test('a map with a "target" is a value, not an event', async () => {
  const { onSubmit } = setup({ accept: ['link'] }, {}, trip);
  await userEvent.click(input('link'));
  await userEvent.paste('{"target":"_blank"}');
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ link: { target: '_blank' } });
});

test('a field named "root" stops the submit as any other does', async () => {
  const { held, onSubmit } = setup({ accept: ['root'] }, {}, trip);
  await save();
  expect(onSubmit).not.toHaveBeenCalled();
  await waitFor(() => expect(alerts()).toEqual(['Enter a value.']));
  expect(held.form.errorsAt()).toHaveLength(1);
  await userEvent.type(input('root'), 'a');
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ root: 'a' });
});

test.each(['prototype', 'size [cm]'])('the field "%s", which react-hook-form cannot hold, is refused', (name) => {
  expect(() => resourceResolver(trip, { accept: [name] })).toThrow(`cannot hold a field named "${name}"`);
});

test('a disabled form submits nothing, and everything once it is enabled again', async () => {
  const data = { id: 1, reference: 'A', parcels: parcels('a') };
  const { held, onSubmit, change } = setup({ accept: ['reference', 'parcels'], data, disabled: true });
  await act(() => held.form.submit());
  expect(onSubmit).not.toHaveBeenCalled();
  change({ disabled: undefined });
  await userEvent.type(input('reference'), 'B');
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ reference: 'AB', parcels: parcels('a') });
});

test.each([
  [{ reference: ['Taken.'] }, 'reference'],
  [{ reference: 'Taken.' }, 'reference'],
  [{ parcels: [{}, { contents: ['Taken.'] }] }, 'parcels.1.contents'],
  [{ detail: 'Taken.' }, ''],
  ['Taken.', ''],
])('a reply with the errors %j is no success, so the change is sent again', async (errors, path) => {
  const data = { id: 1, reference: 'A', parcels: parcels('a', 'b') };
  const { held, onSubmit } = setup({ accept: ['reference', 'parcels'], data, onlyChanged: true });
  onSubmit.mockReturnValueOnce({ errors }).mockReturnValueOnce({ errors: {} });
  await userEvent.type(input('reference'), 'B');
  await save();
  await waitFor(() =>
    expect(held.form.errorsAt()).toMatchObject([{ path, message: expect.stringContaining('Taken.') }]),
  );
  await save();
  await save();
  expect(onSubmit.mock.calls).toEqual([[{ reference: 'AB' }], [{ reference: 'AB' }], [{}]]);
});

test("a late error for one record is not put on another's field", async () => {
  const { held, onSubmit, setData } = setup({ accept: ['reference'], data: { id: 1, reference: 'A' } });
  let refuse = (_: unknown) => {};
  onSubmit.mockReturnValueOnce(new Promise((resolve) => (refuse = resolve)));
  await save();
  setData({ id: 2, reference: 'B' });
  await act(async () => refuse({ errors: [{ field: 'reference', message: 'Taken.' }] }));
  expect(held.form.errorsAt()).toMatchObject([{ path: '', message: 'reference: Taken.' }]);
});

test("a field's own rule may give a list of messages", async () => {
  const { held, onSubmit } = setup({ accept: ['total'] }, { children: <p /> });
  held.form.register('total', { validate: () => ['Too low.'] });
  await save();
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a filter inside the form is still checked after a save', async () => {
  const { held, onSubmit } = setup(
    {
      accept: [],
      arguments: { segment: 'map' },
      data: { id: 1, segment: { components: [{ field: 'id', value: 1 }] } },
    },
    { fields: { segment: ({ name }) => <FilterField name={name} resource={schema.order} required /> } },
  );
  await save();
  act(() => held.form.setValue('segment', null));
  await save();
  await waitFor(() => expect(alerts()).toEqual(['Add at least one condition.']));
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('what is typed during a save is kept, and still counts as a change', async () => {
  const { held, onSubmit } = setup({ accept: ['reference'], data: { id: 1, reference: 'A' }, onlyChanged: true });
  let finish = () => {};
  onSubmit.mockReturnValueOnce(new Promise<void>((resolve) => (finish = resolve)));
  expect(held.form.formState.isDirty).toBe(false);
  await save();
  await userEvent.type(input('reference'), 'B');
  await act(async () => finish());
  expect([input('reference').value, held.form.formState.isDirty]).toEqual(['AB', true]);
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({ reference: 'AB' });
});

test('new data is shown and submitted at every depth, and edits still work after it', async () => {
  const card = { type: 'card', value: { brand: 'Orbit', last_four: '4242' } };
  const { held, onSubmit, setData } = setup({
    accept: ['address', 'parcels', 'payment'],
    data: { id: 1, address: { street: 'Quay 1' }, parcels: parcels('a', 'b'), payment: card },
  });
  setData({ id: 2, address: null, parcels: parcels('c'), payment: { type: 'voucher', value: 'SPRING' } });
  await userEvent.type(input('parcels.0.contents'), 'd');
  await userEvent.type(input('payment.value'), 'S');
  await save();
  expect(onSubmit).toHaveBeenLastCalledWith({
    address: null,
    parcels: parcels('cd'),
    payment: { _union_type: 'voucher', value: 'SPRINGS' },
  });
  act(() => held.form.addForm('address'));
  expect(input('address.street').value).toBe('');
});

test('a related record that is known by its key shows its name, when that is a calculation', async () => {
  const { visit, person } = defineSchema({
    visit: {
      attributes: { id: 'integer', person_id: 'integer' },
      relationships: { person: { type: 'belongs_to', destination: 'person' } },
    },
    person: {
      attributes: { id: 'integer', first: 'string' },
      calculations: { title: { type: 'string', expression: 'first <> "!"' } },
      labelField: 'title',
    },
  });
  const sources = { person: createMemorySource(person, [{ id: 4, first: 'Ana' }]) };
  setup({ accept: ['person'], data: { id: 1, person_id: 4 }, sources }, {}, visit);
  await screen.findByText('Ana!');
});

test('a submit that is stopped by a dropped error says so', async () => {
  const { onSubmit } = setup({ accept: ['reference'], transformErrors: () => [] });
  await save();
  await waitFor(() => expect(alerts()).toEqual([expect.stringContaining('could not be saved')]));
  await userEvent.type(input('reference'), 'A');
  await save();
  expect([alerts(), onSubmit.mock.calls]).toEqual([[], [[{ reference: 'A' }]]]);
});

test("instants are shown and typed in the browser's zone", async () => {
  vi.stubEnv('TZ', 'America/New_York');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { visit } = defineSchema({ visit: { attributes: { id: 'integer', at: 'utc_datetime' } } });
  const { onSubmit } = setup({ data: { id: 1, at: '2031-01-05T15:00:00Z' } }, {}, visit);
  expect(input('at').value).toBe('Jan 5, 2031 10:00 AM');
  await userEvent.clear(input('at'));
  await userEvent.type(input('at'), 'Dec 1, 2031 9:00 AM');
  await save();
  expect(onSubmit).toHaveBeenCalledWith({ at: '2031-12-01T14:00:00Z' });
});
