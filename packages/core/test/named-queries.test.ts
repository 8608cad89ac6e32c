import { addPredicate, createFilterForm, defineQueries, setSort, toFilterMap, unwrap, type Query } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { expect, test } from 'vitest';
import { parcel, records } from '../../../fixtures/parcels';

const source = createMemorySource(parcel, records);
const definitions = {
  heavierThan: {
    args: ['least'],
    arguments: {
      least: 'integer',
      stage: { type: 'enum', values: ['packed', 'in_transit', 'delivered'] },
      fragile: { type: 'boolean', default: false },
    },
    filter: 'weight > ^arg(:least) and fragile == ^arg(:fragile) and (is_nil(^arg(:stage)) or stage == ^arg(:stage))',
    sort: '-weight',
  },
  labelled: { args: ['text'], arguments: { text: 'string' }, filter: 'icontains(label, ^arg(:text))', get: true },
  byCode: { getBy: 'code', load: ['courier'] },
  mine: { filter: 'courier.name == ^actor(:name)' },
  scaled: { calculation: 'scaled_weight' },
  tagged: { calculation: 'tagged_label' },
} as const;
const parcels = defineQueries(parcel, source, definitions);

const ids = async (reply: Promise<{ rows: readonly any[] }>) => (await reply).rows.map(({ id }) => id);
const failure = (code: string, words = '') => ({
  errors: [expect.objectContaining({ code, message: expect.stringContaining(words) })],
});

test('positional, optional and default arguments fill the template, in its order', async () => {
  expect(await ids(parcels.heavierThan(5))).toEqual([6, 2, 3]);
  expect(await ids(parcels.heavierThan('5', { stage: 'delivered' }))).toEqual([3]);
  expect(await ids(parcels.heavierThan(5, { fragile: true }))).toEqual([5]);
});

test('an argument is a value, never text of the filter', async () => {
  await expect(parcels.labelled('x") or true or icontains(label, "')).rejects.toMatchObject(failure('not_found'));
  expect(await parcels.labelled('50%')).toMatchObject({ id: 3 });
});

test('a bad call rejects and names the argument', async () => {
  const loose = parcels.heavierThan as (...args: unknown[]) => Promise<unknown>;
  await expect(loose()).rejects.toMatchObject(failure('invalid_argument', '"least" of heavierThan'));
  await expect(loose('heavy')).rejects.toMatchObject(failure('invalid_argument', '"heavy" does not fit'));
  await expect(loose(1, { stge: 'packed' })).rejects.toMatchObject(
    failure('invalid_argument', 'Did you mean "stage"?'),
  );
  await expect(loose(1, 2)).rejects.toMatchObject(failure('invalid_argument', 'positional'));
});

test('get and getBy give one record, or say that there is none or more', async () => {
  expect(await parcels.byCode('ab-1')).toMatchObject({ id: 1, courier: { name: 'Imani' } });
  await expect(parcels.byCode('zz')).rejects.toMatchObject(failure('not_found', 'byCode("zz")'));
  await expect(parcels.byCode(null)).rejects.toMatchObject(failure('invalid_argument'));
  await expect(parcels.labelled('glass')).rejects.toMatchObject(failure('too_many_results'));
});

test('a starting query narrows the rows, and its sort comes first; an invalid one is not ignored', async () => {
  const query = setSort(
    addPredicate(createFilterForm(parcel), { field: 'weight', operator: 'lt', value: 50 }),
    'label',
  );
  expect(await ids(parcels.heavierThan(5, {}, { query }))).toEqual([3, 2]);
  const stale = addPredicate(query, { field: 'gone', value: 1 });
  await expect(parcels.heavierThan(5, {}, { query: stale })).rejects.toMatchObject(failure('no_such_field'));
});

test('a template can use the actor, and fails without one', async () => {
  expect(await ids(parcels.mine({}, { context: { actor: { name: 'Bruno' } } }))).toEqual([3, 6]);
  await expect(parcels.mine()).rejects.toMatchObject(failure('invalid_argument', 'actor'));
});

test('a template with an absent optional argument still fits a filter map', async () => {
  let asked: Query = {};
  const spy = { ...source, read: (query: Query) => source.read((asked = query)) };
  await defineQueries(parcel, spy, definitions).heavierThan(5);
  expect(unwrap(toFilterMap(asked.base!))).toEqual({
    and: [{ weight: { greater_than: 5 } }, { fragile: { eq: false } }],
  });
});

test('a calculation is called by name on a record, with its arguments or their defaults', async () => {
  expect(await parcels.scaled({ id: 2 }, { factor: 3 })).toBe(36);
  expect(await parcels.tagged({ id: 6 })).toBe('Anvil!');
  await expect(parcels.scaled({ id: 2 })).rejects.toMatchObject(failure('invalid_argument', 'factor'));
});

test('a wrong definition throws at once', () => {
  expect(() => defineQueries(parcel, source, { bad: { filter: 'wieght > 1' } })).toThrow(
    /queries\.bad.*Did you mean "weight"/,
  );
  expect(() => defineQueries(parcel, source, { bad: { filter: 'weight > ^arg(:n)' } })).toThrow('argument named "n"');
  expect(() => defineQueries(parcel, source, { bad: { calculation: 'label' } })).toThrow('no calculation "label"');
});
