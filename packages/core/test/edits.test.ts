import {
  addFormula,
  addGroup,
  addPredicate,
  addSorter,
  createFilterForm,
  duplicateComponent,
  formErrors,
  fromSearchParams,
  moveComponent,
  predicates,
  removeComponent,
  removeSorter,
  setPage,
  setSearch,
  setSort,
  toFilterText,
  toParams,
  toQuery,
  toSearchParams,
  unwrap,
  updateFormula,
  updateGroup,
  updatePredicate,
  updateSorter,
  validate,
  wrapComponent,
  type Component,
  type FilterForm,
  type Group,
} from 'filterform';
import { describe, expect, test } from 'vitest';
import { parcel } from '../../../fixtures/parcels';
import { createRandom, order, randomForm } from '@filterform/testing/internal';
import { codesOf, firstOf, formOf, load, seeds, viaJson } from './support';

const textOf = (form: FilterForm): string | null => toSearchParams(form).get('filter');
const all = (part: Component): Component[] => [part, ...(part.kind === 'group' ? part.components.flatMap(all) : [])];
const blank: FilterForm = createFilterForm(parcel);

// Its ids are c1 for the root, then c2, c3 (the group), c4, c5 and c6.
const sample = formOf('id == 1 and (id == 2 or id == 3) and id == 4');

describe('edits', () => {
  test.each([
    ['courier.depot.city', { path: ['courier', 'depot'], field: 'city' }],
    ['box.depth', { path: [], field: 'box', atPath: ['depth'] }],
    ['payment.card.brand', { field: 'payment', _union_type: 'card', atPath: ['brand'] }],
    ['courier', { path: ['courier'], field: 'id' }],
  ])('the field %s is taken apart', (field, target) =>
    expect(firstOf(addPredicate(blank, { field }))).toMatchObject(target),
  );

  test.each<[string, FilterForm]>([
    ['id == 1 and any(id == 3) and id == 4', removeComponent(sample, 'c4')],
    ['(id == 2 or id == 1 or id == 3) and id == 4', moveComponent(sample, 'c2', { to: 'c3', index: 1 })],
    ['(id == 2 or id == 3) and id == 4 and id == 1', moveComponent(sample, 'c2', { index: 2 })],
    ['id == 1 and (id == 2 or id == 3) and (id == 2 or id == 3) and id == 4', duplicateComponent(sample, 'c3')],
    ['any(id == 1) and (id == 2 or id == 3) and id == 4', wrapComponent(sample, 'c2', { operator: 'or' })],
    [
      'id == 1 and every(scans, id == 2 or id == 3) and id == 4',
      updateGroup(sample, 'c3', { scope: { path: 'scans', quantifier: 'every' } }),
    ],
    [
      'id == 1 and disabled(not (id == 2 or id == 3)) and id == 4',
      updateGroup(sample, 'c3', { negated: true, enabled: false }),
    ],
  ])('%s', (text, form) => expect(textOf(form)).toBe(text));

  test('untouched nodes are reused, and a change of nothing gives the same form', () => {
    const next = updatePredicate(sample, 'c4', { value: 9 });
    expect(
      all(next.root)
        .filter((part) => !all(sample.root).includes(part))
        .map(({ id }) => id),
    ).toEqual(['c1', 'c3', 'c4']);
    for (const same of [
      updatePredicate(sample, 'c4', { value: 2 }),
      updateGroup(sample, 'c3', { operator: 'or' }),
      moveComponent(sample, 'c6', {}),
      setSearch(sample, ''),
      setSort(sample, ''),
    ]) {
      expect(same).toBe(sample);
    }
  });

  test('programming errors throw', () => {
    expect(() => removeComponent(sample, 'nope')).toThrow('"nope"');
    expect(() => addPredicate(sample, { to: 'c2' })).toThrow('not a group');
    expect(() => addGroup(sample, { id: 'c2' })).toThrow('already');
    expect(() => addGroup(sample, { operator: 'xor' as 'or' })).toThrow('"xor"');
    expect(() => moveComponent(sample, 'c3', { to: 'c3' })).toThrow('into itself');
    expect(() => removeComponent(sample, 'c1')).toThrow('root');
    expect(() => removeSorter(sample, 's1')).toThrow('"s1"');
  });

  test.each<[string, object, string]>([
    ['weight > 5', { field: 'fee' }, 'fee > 5'],
    ['weight > 5', { field: 'label' }, ''],
    ['contains(label, "5")', { field: 'weight' }, 'weight == 5'],
    ['courier.id == 5', { field: 'weight' }, 'weight == 5'],
    ['courier.name == "true"', { field: 'on_duty' }, 'courier.on_duty == true'],
    ['payment.card.brand == "a"', { _union_type: 'voucher' }, 'payment.voucher == "a"'],
    ['scaled_weight(factor: 2) > 5', { field: 'weight' }, 'weight > 5'],
    ['between(weight, 1, 9)', { operator: 'lt' }, 'weight < 9'],
    ['marks == ["a", "b"]', { operator: 'has_all' }, 'has_all(marks, ["a", "b"])'],
    ['has(marks, "a")', { operator: 'eq' }, 'marks == ["a"]'],
    ['weight == "typo"', { operator: 'in' }, 'weight in ["typo"]'],
    ['weight == 5', { value: undefined }, ''],
  ])('%s with %j', (text, patch, expected) => {
    const form = formOf(text);
    expect(textOf(updatePredicate(form, firstOf(form).id, patch))).toBe(expected);
  });

  test('no change of operator or field makes a valid predicate invalid', () => {
    for (const seed of seeds(150)) {
      const form = randomForm(seed, { depth: 0, formulas: false, innerFields: false });
      const { id, path, field = '' } = firstOf(form);
      const patches = [
        ...predicates(order, [...path, field].join('.')).map(({ name }) => ({ operator: name })),
        { field: 'tags' },
        { field: 'due_on' },
        { field: 'payment' },
      ];
      for (const patch of patches)
        expect(
          formErrors(updatePredicate(form, id, patch)),
          `${textOf(form) ?? ''} with ${JSON.stringify(patch)}`,
        ).toEqual([]);
    }
  });

  test('Dates and bigints become JSON', () => {
    const form = addPredicate(addPredicate(blank, { field: 'scanned_at', value: new Date(0) }), {
      field: 'id',
      operator: 'in',
      value: [2n ** 60n],
    });
    expect([viaJson(toParams(form)), textOf(form)]).toEqual([
      toParams(form),
      'scanned_at == "1970-01-01T00:00:00Z" and id in [1152921504606846976]',
    ]);
  });

  test('editing an unreadable component repairs it', () => {
    const form = load({ components: [{ id: 'x', field: 5 }] });
    expect([codesOf(form), textOf(updateFormula(form, 'x', { text: 'id + 1 > 2' }))]).toEqual([
      ['invalid_filter'],
      'id + 1 > 2',
    ]);
  });

  test('equal forms give equal ids, and a removed id is not given again', () => {
    const removed = removeComponent(sample, 'c6');
    const copy = { ...(viaJson({ ...removed, resource: null }) as object), resource: parcel } as unknown as FilterForm;
    expect([removed, copy].map((form) => addGroup(form).root.components.at(-1)?.id)).toEqual(['c7', 'c7']);
    expect(Object.keys(toParams(removed))).toEqual(['version', 'root', 'sort', 'search', 'page']);
  });

  test('ids stay unique through random edits and reloads', () => {
    for (const seed of seeds(20)) {
      const random = createRandom(seed);
      let form = load({ components: ['a', 'a', 'c1', 'c999999999999999', ''].map((id) => ({ id })) });
      for (let step = 0; step < 25; step++) {
        const parts = all(form.root);
        const { id: to } = random.pick(parts.filter(({ kind }) => kind === 'group'));
        const part = parts.length > 1 ? random.pick(parts.slice(1)) : undefined;
        const edits = [
          () => addGroup(form, { to }),
          () => addFormula(form, { to }),
          () => load(viaJson(toParams(form))),
        ];
        if (part)
          edits.push(
            () => duplicateComponent(form, part.id),
            () => wrapComponent(form, part.id),
            () => removeComponent(form, part.id),
          );
        if (part && !all(part).some(({ id }) => id === to)) edits.push(() => moveComponent(form, part.id, { to }));
        form = random.pick(edits)();
        expect(new Set(all(form.root).map(({ id }) => id)).size).toBe(all(form.root).length);
      }
    }
  });
});

describe('sort, search and page', () => {
  const paged = setPage(setSort(sample, '-weight'), { limit: 10, offset: 20 });

  test('any change goes back to the first page', () => {
    for (const next of [removeComponent(paged, 'c2'), setSearch(paged, 'a'), addSorter(paged, { field: 'id' })])
      expect(next.page).toEqual({ limit: 10 });
  });

  test('sorters are edited by id', () => {
    const two = addSorter(paged, { field: 'label' });
    expect(removeSorter(updateSorter(two, 's2', { direction: 'desc', nils: 'last' }), 's1').sort).toEqual([
      { id: 's2', field: 'label', direction: 'desc', nils: 'last' },
    ]);
  });

  test('they survive a link, beside other keys', () => {
    const form = setPage(setSearch(setSort(sample, '++courier.name,-tagged_label(suffix: "a,b)")'), 'a&b +c'), {
      limit: 5,
      after: 'abc',
    });
    expect(
      fromSearchParams(parcel, `filter=junk&${toSearchParams(form, { prefix: 'p_' }).toString()}`, { prefix: 'p_' }),
    ).toEqual(form);
    expect(unwrap(toQuery(form)).sort?.[1]).toEqual({
      field: 'tagged_label',
      direction: 'desc',
      arguments: { suffix: 'a,b)' },
    });
  });

  test.each(['gone', 'locker_pin', 'scans.score', 'box', 'scaled_weight'])('%s is no sort', (field) => {
    expect(formErrors(setSort(blank, field))).toMatchObject([{ code: 'invalid_sort', id: 's1' }]);
  });
});

describe('locks', () => {
  const locked = addPredicate(formOf('weight > 1'), { id: 'lock', field: 'fragile', value: true, locked: true });
  const lockOf = ({ root }: { root: Group }): Component[] => all(root).filter((part) => part.locked);

  test.each([
    ['filter=', 'fragile == true'],
    ['filter=id == 1 or true', 'fragile == true and (id == 1 or true)'],
    ['filter=disabled(fragile == true)', 'fragile == true and disabled(fragile == true)'],
    ['filter=id == 1 and fragile == true', 'id == 1 and fragile == true'],
    ['filter[id]=lock&filter[field]=id&filter[value]=1&filter[locked]=true', 'fragile == true and id == 1'],
  ])('the link %s keeps the lock and adds none', (link, text) => {
    const form = fromSearchParams(parcel, link, { defaults: locked });
    expect([textOf(form), lockOf(form)]).toEqual([text, lockOf(locked)]);
  });

  test('a locked group that holds a blank comes back from a link once', () => {
    const components = [
      { field: 'fragile', value: true },
      { field: 'weight', operator: 'greater_than' },
    ];
    const defaults = createFilterForm(parcel, { params: { components: [{ id: 'lock', operator: 'or', components }] } });
    const [group] = defaults.root.components as Group[];
    const held = { ...defaults, root: { ...defaults.root, components: [{ ...group!, locked: true }] } };
    const link = toSearchParams(addPredicate(held, { field: 'id', value: 1 }), { defaults: held });
    const { components: loaded } = fromSearchParams(parcel, link, { defaults: held }).root;
    expect(loaded).toMatchObject([held.root.components[0], { field: 'id', value: 1 }]);
  });

  test('submitted params cannot change, move or drop a locked component', () => {
    expect(validate(locked, toParams(locked))).toBe(locked);
    for (const params of [{}, { components: [{ id: 'lock', field: 'fragile', value: false }] }])
      expect(validate(locked, params).root.components).toEqual(lockOf(locked));
    const escape = validate(locked, { operator: 'or', components: [{ id: 'lock' }, { field: 'id', value: 1 }] });
    expect(unwrap(toFilterText(escape))).toMatch(/^fragile == true and \(/);
  });

  test('a lock survives params, and a copy has none', () => {
    expect([lockOf(load(toParams(locked))), lockOf(duplicateComponent(locked, 'lock'))]).toEqual([
      lockOf(locked),
      lockOf(locked),
    ]);
  });
});
