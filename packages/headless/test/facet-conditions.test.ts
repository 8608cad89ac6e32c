import { abilitiesOf, createTickTree, predicatePlace } from '@filterform/headless/internal';
import fc from 'fast-check';
import {
  addPredicate,
  createFilterForm,
  defineSchema,
  formErrors,
  fromSearchParams,
  toFilterText,
  toQuery,
  toSearchParams,
  unwrap,
  type Component,
  type FilterForm,
  type Json,
} from 'filterform';
import {
  facetField,
  readFacetRange,
  readFacetSelection,
  withValueState,
  writeFacetRange,
  writeFacetSelection,
  type FacetValueState,
  type RangeEnds,
} from 'filterform/headless';
import { createMemorySource } from 'filterform/memory';
import { deriveFacets, splitMatches } from 'filterform/react';
import { describe, expect, it } from 'vitest';
import { schema as strikeSchema } from '../../../fixtures/strikes';

const { item } = defineSchema({
  item: {
    attributes: {
      id: 'integer',
      colour: 'string',
      code: 'ci_string',
      size: 'integer',
      mass: 'decimal',
      made: 'date',
      seen: 'utc_datetime',
      tags: { type: 'array', items: 'string' },
      only_in: { type: 'string', operators: ['in'] },
      only_eq: { type: 'string', operators: ['eq'] },
      price: { type: 'union', members: { fixed: 'integer', note: 'string' } },
    },
    relationships: { scans: { type: 'has_many', destination: 'scan' } },
  },
  scan: { attributes: { id: 'integer', item_id: 'integer', site: 'string', score: 'integer' } },
});

const LISTS = [[], ['a'], ['b'], ['a', 'b'], ['b', 'c'], ['a', 'b', 'c']];
const rows = ['a', 'b', 'c', '', null].flatMap((colour, outer) =>
  [...LISTS, null].map((tags, inner) => ({
    id: outer * 10 + inner,
    colour,
    tags,
    size: inner || null,
    price: [{ type: 'fixed', value: 1 }, { type: 'note', value: 'x' }, null][(outer + inner) % 3],
    scans: (tags ?? [null, 'a']).map((site, index) => ({ id: outer * 100 + inner * 10 + index, site, score: index })),
  })),
);
const source = createMemorySource(item, rows);

const formOf = (filter: string): FilterForm => fromSearchParams(item, new URLSearchParams({ filter }));
const textOf = (form: FilterForm) => toSearchParams(form).get('filter') ?? '';
const idsOf = async (form: FilterForm) => (await source.read(unwrap(toQuery(form)))).rows.map(({ id }) => id);
const everyId = (component: Component): string[] => [
  component.id,
  ...(component.kind === 'group' ? component.components.flatMap(everyId) : []),
];

function set(form: FilterForm, name: string, value: Json, state: FacetValueState = 'included'): FilterForm {
  const field = facetField(item, name);
  return writeFacetSelection(form, field, (choice) => withValueState(field, choice, value, state));
}

describe('reading a condition as ticks', () => {
  it.each<[string, string, Json[], Json[], ('any' | 'all')?]>([
    ['colour', 'colour == "a"', ['a'], []],
    ['colour', 'colour in ["a", "b"]', ['a', 'b'], [], 'any'],
    ['colour', 'colour == "a" or is_nil(colour)', ['a', null], [], 'any'],
    ['colour', 'is_not(colour, "a") and not_in(colour, ["b"])', [], ['a', 'b']],
    ['colour', 'colour != "a"', [], ['a', null]],
    ['colour', 'not (colour in ["a"])', [], ['a', null]],
    ['colour', 'is_empty(colour)', [null, ''], [], 'any'],
    ['tags', 'has(tags, "a") and has(tags, "b")', ['a', 'b'], [], 'all'],
    ['tags', 'intersects(tags, ["a", "b"]) and not_in(tags, ["c"])', ['a', 'b'], ['c'], 'any'],
    ['price', 'type_in(price, ["fixed"])', ['fixed'], []],
    ['scans.site', 'exists(scans, site == "a") and not exists(scans, site == "c")', ['a'], ['c']],
    ['scans.site', 'scans.site == "a"', ['a'], []],
  ])('%s in %s', (name, text, included, excluded, match) => {
    expect(readFacetSelection(formOf(text), facetField(item, name))).toMatchObject({
      included,
      excluded,
      match,
      hasOthers: false,
    });
  });

  it.each([
    ['colour', 'icontains(colour, "a")'],
    ['colour', 'colour == "a" or size > 2'],
    ['colour', 'colour in ["a", nil]'],
    ['tags', 'not has(tags, "a")'],
    ['scans.site', 'exists(scans, is_not(site, "a"))'],
    ['scans.site', 'exists(scans, site == "a" and score > 0)'],
    ['scans.site', 'every(scans, site == "a")'],
  ])('shows nothing of %s in %s, says so, and keeps it', (name, text) => {
    const form = formOf(text);
    expect(formErrors(form)).toEqual([]);
    expect(readFacetSelection(form, facetField(item, name))).toMatchObject({
      included: [],
      excluded: [],
      hasOthers: true,
    });
    expect(textOf(set(form, name, 'b'))).toContain(textOf(form));
  });

  it('leaves disabled, unfinished and invalid conditions alone', () => {
    const form = addPredicate(formOf('disabled(colour == "a") and wings > 2'), { field: 'colour' });
    const next = set(form, 'colour', 'b');
    expect(next.root.components.slice(0, 3)).toEqual(form.root.components);
    expect(readFacetSelection(next, facetField(item, 'colour'))).toMatchObject({ included: ['b'], hasOthers: false });
  });
});

describe('writing ticks', () => {
  it.each<[string, string, Json, FacetValueState, string]>([
    ['', 'colour', '-5C', 'included', 'any_of(colour, ["-5C"])'],
    ['colour == "a" and size > 1', 'colour', null, 'included', 'any_of(colour, ["a", nil]) and size > 1'],
    ['colour == "a"', 'colour', 'a', 'off', ''],
    ['colour == "a"', 'colour', 'a', 'excluded', 'not_in(colour, ["a"])'],
    ['colour == "a"', 'colour', 'b', 'excluded', 'colour == "a" and not_in(colour, ["b"])'],
    ['code == "ABC"', 'code', 'abc', 'off', ''],
    ['mass == 1.50', 'mass', '1.5', 'off', ''],
    ['has_all(tags, ["a"])', 'tags', 'b', 'included', 'has_all(tags, ["a", "b"])'],
    ['', 'price', 'note', 'included', 'type_in(price, ["note"])'],
    ['', 'only_in', 'a', 'included', 'only_in in ["a"]'],
    ['', 'scans.site', 'a', 'included', 'exists(scans, any_of(site, ["a"]))'],
    ['', 'scans.site', 'a', 'excluded', 'not exists(scans, any_of(site, ["a"]))'],
    ['size == 1 or size == 2', 'colour', 'a', 'included', '(size == 1 or size == 2) and any_of(colour, ["a"])'],
  ])('from "%s", %s %s %s', (start, name, value, state, text) => {
    expect(textOf(set(formOf(start), name, value, state))).toBe(text);
  });

  it('narrows a negated root, and never adds inside the negation', async () => {
    const form = formOf('size > 2');
    const negated = { ...form, root: { ...form.root, negated: true } };
    const wanted = rows.filter(({ size, colour }) => size !== null && size <= 2 && colour === 'a');
    expect(await idsOf(set(negated, 'colour', 'a'))).toEqual(wanted.map(({ id }) => id));
  });

  it('keeps a locked condition as it is, and a locked root whole', () => {
    const form = addPredicate(createFilterForm(item), { field: 'tags', operator: 'has', value: 'a', locked: true });
    expect(set(form, 'tags', 'a', 'off')).toBe(form);
    expect(textOf(set(form, 'tags', 'b'))).toBe('has(tags, "a") and any_of(tags, ["b"])');
    const whole = { ...form, root: { ...form.root, locked: true } };
    expect(set(whole, 'colour', 'a')).toBe(whole);
  });

  it('offers only what the field and the source allow', () => {
    expect(abilitiesOf(facetField(item, 'only_eq'))).toEqual({
      one: true,
      several: false,
      empty: false,
      exclude: false,
    });
    expect(abilitiesOf(facetField(item, 'scans.site', { scopes: ['some'] }))).toMatchObject({
      several: true,
      exclude: false,
    });
    expect(abilitiesOf(facetField(item, 'scans.site', { scopes: [] })).one).toBe(false);
  });
});

describe('laws of ticks', () => {
  const valuesOf: Record<string, (row: (typeof rows)[number]) => Json[]> = {
    colour: (row) => [row.colour],
    tags: (row) => (row.tags?.length ? row.tags : [null]),
    'scans.site': (row) => row.scans.map(({ site }) => site),
  };
  const tests = (field: string) => [
    `${field} == "a"`,
    `${field} != "b"`,
    `${field} in ["b", "c"]`,
    `is_not(${field}, "c")`,
    `any_of(${field}, ["a", nil])`,
    `not_in(${field}, ["a"])`,
    `not_in(${field}, ["b", nil])`,
    `is_nil(${field})`,
    `is_empty(${field}, false)`,
    `is_not_distinct_from(${field}, "a")`,
    `is_distinct_from(${field}, "b")`,
  ];
  const atoms: Record<string, string[]> = {
    colour: tests('colour'),
    tags: [
      'has(tags, "a")',
      'has(tags, "b")',
      'has_all(tags, ["b", "c"])',
      'any_of(tags, ["c", nil])',
      'not_in(tags, ["a"])',
      'is_empty(tags)',
      'is_nil(tags)',
    ],
    'scans.site': tests('site').flatMap((test) =>
      ['exists', 'none', 'every'].map((scope) => `${scope}(scans, ${test})`),
    ),
  };
  const cases = fc.constantFrom(...Object.keys(atoms)).chain((name) => {
    const atom = fc.constantFrom(...atoms[name]!);
    const part = fc.oneof(
      atom,
      atom,
      fc.tuple(atom, atom).map((pair) => `(${pair.join(' or ')})`),
    );
    const signed = fc.oneof(
      part,
      part,
      part.map((text) => `not (${text})`),
    );
    const step = fc.tuple(
      fc.constantFrom<Json>('a', 'b', 'c', null),
      fc.constantFrom<FacetValueState>('included', 'excluded', 'off'),
    );
    return fc.tuple(fc.constant(name), fc.array(signed, { maxLength: 2 }), fc.array(step, { maxLength: 3 }));
  });

  it('the rows are those that the ticks describe, or fewer where other conditions are admitted', async () => {
    await fc.assert(
      fc.asyncProperty(cases, async ([name, parts, steps]) => {
        const form = steps.reduce((now, [value, state]) => set(now, name, value, state), formOf(parts.join(' and ')));
        const { included, excluded, match, hasOthers } = readFacetSelection(form, facetField(item, name));
        const described = rows.filter((row) => {
          const has = (value: Json) => valuesOf[name]!(row).includes(value);
          return (
            !excluded.some(has) && (!included.length || (match === 'all' ? included.every(has) : included.some(has)))
          );
        });
        const [found, wanted] = [await idsOf(form), described.map(({ id }) => id)];
        expect(found).toEqual(hasOthers ? found.filter((id) => wanted.includes(id!)) : wanted);
        expect(new Set(everyId(form.root)).size).toBe(everyId(form.root).length);
        expect(readFacetSelection(formOf(textOf(form)), facetField(item, name))).toMatchObject({
          included,
          excluded,
          hasOthers,
        });
      }),
      { seed: 5, numRuns: 800 },
    );
  });

  it.each(['colour', 'tags', 'price', 'scans.site'])(
    'each count of %s is the rows that its tick gives',
    async (name) => {
      const form = formOf('size != 2');
      const { facets } = await source.facets({ ...unwrap(toQuery(form)), fields: [name] });
      expect(facets[name]!.values.length).toBeGreaterThan(2);
      for (const { value, count } of facets[name]!.values)
        expect(await idsOf(set(form, name, value))).toHaveLength(count);
    },
  );
});

describe('ranges', () => {
  it.each<[string, string, RangeEnds, boolean?]>([
    ['size', 'size >= 2 and size <= 5', [2, 5]],
    ['size', 'size > 2 and size < 5', [3, 4]],
    ['size', 'size == 0', [0, 0]],
    ['size', 'size >= 2 and size >= 3', [2, null], true],
    ['size', 'not (size >= 2)', [null, null], true],
    ['mass', 'mass > 2', [null, null], true],
    ['made', 'after(made, "2024-02-28") and before(made, "2025-01-01")', ['2024-02-29', '2024-12-31']],
    ['seen', 'on(seen, "2024-03-01")', ['2024-03-01', '2024-03-01']],
    ['seen', 'seen < "2024-03-01"', [null, null], true],
    ['scans.score', 'exists(scans, score >= 1 and score <= 2)', [1, 2]],
    ['scans.score', 'exists(scans, score >= 1) and exists(scans, score <= 2)', [1, null], true],
  ])('reads %s in %s', (name, text, range, hasOthers = false) => {
    expect(readFacetRange(formOf(text), facetField(item, name))).toEqual({ range, hasOthers, locked: false });
  });

  it('replaces what it shows with one condition, and keeps the rest', () => {
    const size = facetField(item, 'size');
    const form = formOf('size >= 2 and size != 3 and size <= 5');
    expect(textOf(writeFacetRange(form, size, [1, null]))).toBe('between(size, 1, nil) and size != 3');
    expect(textOf(writeFacetRange(form, size, [null, null]))).toBe('size != 3');
  });

  it('cannot change a locked range', () => {
    const form = addPredicate(createFilterForm(item), { field: 'size', operator: 'gte', value: 2, locked: true });
    expect(writeFacetRange(form, facetField(item, 'size'), [0, 9])).toBe(form);
  });
});

describe('trees', () => {
  const leaves = ['A/a/1', 'A/a/2', 'A/b/1', 'A/b/2', 'A/c', 'B/a/1', 'C'];
  const tree = createTickTree(leaves, '/');
  const nodes = [...leaves, 'A', 'A/a', 'A/b', 'B', 'B/a'];

  it('says a selection in few values', () => {
    expect(tree.toggle(['A'], 'A/a/1')).toEqual(['A/b', 'A/c', 'A/a/2']);
    expect(tree.toggle(['A/b', 'A/c', 'A/a/2'], 'A/a/1')).toEqual(['A']);
    expect(tree.toggle([], 'B/a/1')).toEqual(['B/a/1']);
  });

  it('changes the leaves under the toggled node, and no others', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...nodes)), (clicks) => {
        let included: Json[] = [];
        for (const node of clicks) {
          const before = tree.statesUnder(included);
          included = tree.toggle(included, node);
          const wanted = leaves.map((leaf) =>
            !`${leaf}/`.startsWith(`${node}/`) ? before(leaf) : before(node) === 'included' ? 'off' : 'included',
          );
          expect(leaves.map(tree.statesUnder(included))).toEqual(wanted);
        }
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});

describe('where the options of a predicate are counted', () => {
  it.each([
    ['size > 1 and colour == "p"', 'colour', 'size > 1'],
    ['size > 1 or colour == "p"', 'colour', ''],
    ['size > 1 and (size == 5 or (id > 3 and colour == "p"))', 'colour', 'size > 1 and id > 3'],
    ['is_not(colour, "b") and colour == "p"', 'colour', ''],
    ['size > 1 and exists(scans, score > 0 or site == "p")', 'scans.site', 'size > 1'],
    ['size > 1 and exists(scans, score > 0 and site == "p")', 'scans.site', undefined],
    ['every(scans, site == "p")', 'scans.site', undefined],
    ['wings > 2 and colour == "p"', 'colour', undefined],
  ])('%s', (text, name, under) => {
    const form = formOf(text);
    const place = predicatePlace(form, everyId(form.root).at(-1)!)!;
    expect(place.field.name).toBe(name);
    expect(place.counted ? (place.filter ? unwrap(toFilterText(place.filter)) : '') : undefined).toBe(under);
  });
});

it('derives facets from a schema, without keys, free text or calculations that need arguments', () => {
  const byKind = (kind: string) =>
    deriveFacets(strikeSchema.strike).flatMap((facet) => (facet.kind === kind ? [facet.field] : []));
  expect(byKind('list')).toEqual([
    'phase',
    'time_of_day',
    'wildlife_size',
    'outcome',
    'parts_struck',
    'weather.sky',
    'airport',
    'operator',
    'aircraft',
    'species',
  ]);
  expect(byKind('range')).toEqual([
    'date',
    'speed',
    'reported_at',
    'mass',
    'weather.visibility',
    'total_cost',
    'repair_cost',
    'other_cost',
  ]);
  expect(byKind('switch')).toEqual(['pilot_warned']);
});

describe('matches', () => {
  it.each([
    ['São Paulo', 'sao', '[São] Paulo'],
    ['Sa\u0303o Paulo', 'SA', '[Sa\u0303]o Paulo'],
    ['İzmir', 'izm', '[İzm]ir'],
    ['Großenhain', 'ssen', 'Gro[ßen]hain'],
    ['banana 😀', 'ana 😀', 'b[anana] [😀]'],
    ['a.b axb', '.', 'a[.]b axb'],
    ['plain', '  ', 'plain'],
  ])('marks %s for %s', (text, search, marked) => {
    expect(
      splitMatches(text, search)
        .map((part) => (part.matched ? `[${part.text}]` : part.text))
        .join(''),
    ).toBe(marked);
  });
});
