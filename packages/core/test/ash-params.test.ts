import {
  addGroup,
  addPredicate,
  createFilterForm,
  formErrors,
  fromSearchParams,
  removeComponent,
  toAshParams,
  toFilterMap,
  toParams,
  unwrap,
  updatePredicate,
  validate,
  type Group,
} from 'filterform';
import { describe, expect, test } from 'vitest';
import { parcel } from '../../../fixtures/parcels';
import { codesOf, errorOf, firstOf, formOf, load, selectParcels } from './support';

const anvil = { id: 'p', field: 'label', value: 'Anvil' };
const mapOf = (params: unknown): unknown => unwrap(toFilterMap(load(params)));
const nested = (predicate: object, group = {}): object => ({
  components: { 0: { id: 'g', ...group, components: { 0: predicate } } },
});
const innerOf = ({ root }: { root: Group }): unknown => (root.components[0] as Group).components[0];

describe("none of AshPhoenix.FilterForm's quirks", () => {
  test('negation is read from either key, and written as "negated"', () => {
    const form = load({ ...anvil, 'negated?': 'true' });
    expect(firstOf(form).negated).toBe(true);
    expect(unwrap(toAshParams(form))).toEqual({
      operator: 'and',
      components: { 0: { field: 'label', operator: 'eq', value: 'Anvil', path: '', negated: true } },
    });
  });

  test('a new group can be negated', async () => {
    const params = nested(anvil, { negated: true });
    for (const form of [load(params), validate(load({}), params)])
      expect(await selectParcels(form)).toEqual([1, 2, 3, 4]);
  });

  test('"false" does not negate a group, and Ash is never sent a negated one', () => {
    expect(mapOf({ negated: 'false', components: [anvil] })).toEqual({ and: [{ label: { eq: 'Anvil' } }] });
    const sent = unwrap(toAshParams(formOf('not any(weight == 1, not weight == 2)')));
    const weight = { field: 'weight', operator: 'eq', path: '' };
    expect(sent).toEqual({
      operator: 'and',
      components: { 0: { ...weight, value: 1, negated: true }, 1: { ...weight, value: 2 } },
    });
  });

  test('resetOnChange reaches nested groups', () => {
    const changed = nested({ ...anvil, field: 'code' });
    expect(innerOf(validate(load(nested(anvil)), changed, { resetOnChange: false }))).toMatchObject({
      field: 'code',
      value: 'Anvil',
    });
    expect(innerOf(validate(load(nested(anvil)), changed))).not.toHaveProperty('value');
  });

  test('a predicate that was reset is unfinished', () => {
    const form = validate(load({ components: [anvil] }), { components: [{ ...anvil, field: 'weight' }] });
    expect(unwrap(toFilterMap(form))).toEqual({});
    expect(formErrors(form, { requireComplete: true })).toMatchObject([{ code: 'incomplete', id: 'p' }]);
  });

  test('an empty group is left out', async () => {
    expect(
      await selectParcels(load({ operator: 'or', components: [anvil, { operator: 'and' }, { negated: true }] })),
    ).toEqual([6]);
  });

  test('null and "" are unfinished, but 0, false and [] are values', () => {
    expect(mapOf({ components: [null, ''].map((value) => ({ field: 'label', value })) })).toEqual({});
    expect(
      mapOf({
        components: [
          { field: 'weight', value: 0 },
          { field: 'fragile', value: false },
        ],
      }),
    ).toEqual({ and: [{ weight: { eq: 0 } }, { fragile: { eq: false } }] });
    expect(mapOf({ field: 'weight', operator: 'in', value: [] })).toEqual({ id: { is_nil: true } });
  });

  test.each([
    [{ field: 'weight', value: 'heavy' }, 'invalid_value'],
    [{ field: 'weight', operator: 'contains', value: '1' }, 'no_such_operator'],
    [{ field: 'weight', operator: 'plus', value: 1 }, 'no_such_operator'],
    [{ operator: 'xor', components: [anvil] }, 'no_such_operator'],
    [{ field: 'scaled_weight', value: 1, arguments: { factor: 'x' } }, 'invalid_argument'],
    [{ field: 'scaled_weight', value: 1 }, 'invalid_argument'],
    [{ field: 'name', path: 'driver', value: 'x' }, 'invalid_path'],
  ])('%j is %s', (params, code) => expect(codesOf(load(params))).toEqual([code]));

  test('an update recomputes errors', () => {
    const broken = updatePredicate(load(anvil), 'p', { field: 'gone' });
    expect([codesOf(broken), codesOf(updatePredicate(broken, 'p', { field: 'label' }))]).toEqual([
      ['no_such_field'],
      [],
    ]);
  });

  test('errors can be transformed', () => {
    const errors = formErrors(load({ ...anvil, field: 'gone' }), {
      transformErrors: (error, component) => [{ ...error, message: `${component?.kind ?? ''}!` }, error],
    });
    expect(errors.map(({ message }) => message)).toEqual(['predicate!', expect.stringContaining('"gone"')]);
  });

  test('removeEmptyGroups is off unless asked for, and then holds for added groups', () => {
    const left = (removeEmptyGroups?: boolean): number => {
      const grouped = addGroup(addGroup(createFilterForm(parcel, { removeEmptyGroups }), { id: 'a' }), {
        id: 'b',
        to: 'a',
      });
      return removeComponent(load(toParams(addPredicate(grouped, { id: 'p', to: 'b' }))), 'p').root.components.length;
    };
    expect([left(), left(true)]).toEqual([1, 0]);
  });

  test('predicates in a list get ids', () => {
    const form = load({ components: [{ field: 'weight' }, { field: 'weight' }] });
    expect(removeComponent(form, firstOf(form).id).root.components).toHaveLength(1);
  });
});

describe('validate', () => {
  const form = load({
    id: 'root',
    components: [anvil, { id: 'q', field: 'payment', _union_type: 'card', at_path: ['brand'], value: 'orbit' }],
  });

  test('drops what is absent, keeps the root id and reuses what is unchanged', () => {
    const next = validate(form, { id: 'other', components: { 7: anvil } });
    expect([next.root.id, next.root.components.length]).toEqual(['root', 1]);
    expect(firstOf(next)).toBe(firstOf(form));
    expect(validate(form, toParams(form))).toBe(form);
  });

  test('resets on a new union member, but not on a new path', () => {
    const member = validate(form, {
      components: [{ id: 'q', field: 'payment', _union_type: 'voucher', at_path: ['brand'], value: 'orbit' }],
    });
    expect(firstOf(member)).toEqual({
      kind: 'predicate',
      id: 'q',
      path: [],
      field: 'payment',
      _union_type: 'voucher',
      operator: 'eq',
      negated: false,
      enabled: true,
      locked: false,
    });
    const named = { id: 'p', field: 'name', value: 'x' };
    expect(
      firstOf(validate(load({ ...named, path: 'courier' }), { components: [{ ...named, path: 'zones' }] })).value,
    ).toBe('x');
  });
});

test("Ash's links are read", async () => {
  const link =
    'filter[operator]=or&filter[components][10][field]=weight&filter[components][10][operator]=in&filter[components][10][value][]=4&filter[components][10][value][]=12&filter[components][2][field]=scaled_weight&filter[components][2][value]=160&filter[components][2][arguments][factor]=2';
  const form = fromSearchParams(parcel, link);
  expect([firstOf(form).field, await selectParcels(form)]).toEqual(['scaled_weight', [1, 2, 6]]);
  expect(codesOf(fromSearchParams(parcel, 'filter[field]=a&filter[field][x]=b'))).toEqual(['invalid_filter']);
});

test('toAshParams refuses what Ash would ignore, and keeps empty text a value', async () => {
  for (const text of ['box.depth > 1', 'weight * 2 > 1', 'every(scans, score > 1)', 'contains(label, "")']) {
    const form = formOf(text);
    expect(errorOf(toAshParams(form))).toMatchObject({ code: 'unsupported', id: firstOf(form).id });
  }
  expect(await selectParcels(load(unwrap(toAshParams(formOf('label != ""')))))).toEqual([1, 2, 3, 4, 6]);
});
