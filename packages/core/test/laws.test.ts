import {
  addFormula,
  addGroup,
  addPredicate,
  createFilterForm,
  formErrors,
  fromSearchParams,
  parseFilterMap,
  parseFilterText,
  parseQueryJson,
  toAshParams,
  toFilterExpression,
  toFilterMap,
  toFilterText,
  toParams,
  toQuery,
  toQueryJson,
  toSearchParams,
  unwrap,
  validate,
  type Context,
  type Expression,
  type FilterForm,
  type Group,
  type Result,
} from 'filterform';
import { describe, expect, test } from 'vitest';
import { selectByForm, selectByMap } from '@filterform/testing/internal';
import { createRandom, order, randomContext, randomForm, randomTables } from '@filterform/testing/internal';
import { chips, load, seeds, selector, viaJson } from './support';

const tables = randomTables(1, 30);
const select = selector(order, tables);
const cases = seeds(150).map((seed) => {
  const [form, context] = [randomForm(seed), randomContext(seed)];
  const label = `seed ${seed}: ${toSearchParams(form).get('filter') ?? ''}`;
  return { form, context, label, ids: selectByForm(form, tables, context) };
});

const viaLink = (form: FilterForm): FilterForm => fromSearchParams(order, toSearchParams(form).toString());
const viaParams = (form: FilterForm): FilterForm => load(viaJson(toParams(form)), order);
const fromExpression = (filter: Expression): FilterForm => createFilterForm(order, { filter });

/** The value, unless the target says that it cannot hold the filter. */
function supported<T>(result: Result<T>): T | undefined {
  return !result.ok && result.errors.every(({ code, id }) => code === 'unsupported' && id) ? undefined : unwrap(result);
}

test('most random filters select some rows and not others', () => {
  const everyone = selectByForm(createFilterForm(order), tables).length;
  expect(cases.filter(({ ids }) => ids.length && ids.length < everyone).length).toBeGreaterThan(cases.length / 2);
});

describe('a filter selects the rows that the naive evaluator does', () => {
  type Route = (form: FilterForm, context: Context) => FilterForm | Expression | undefined;
  const routes: Record<string, readonly [Route, leastShare?: number]> = {
    'as it is': [(form) => form],
    'through text': [(form) => unwrap(parseFilterText(order, unwrap(toFilterText(form))))],
    'through the text of its link': [
      (form) => unwrap(parseFilterText(order, toSearchParams(form).get('filter') ?? '')),
    ],
    'through params': [viaParams],
    'through a link': [viaLink],
    'through an expression': [(form) => fromExpression(unwrap(toFilterExpression(form)))],
    'through validate': [(form) => validate(createFilterForm(order), viaJson(toParams(form)))],
    'through query JSON': [
      (form) =>
        unwrap(parseQueryJson(order, JSON.stringify(toQueryJson(unwrap(toQuery(form)))))).filter ??
        createFilterForm(order),
    ],
    'through a map': [
      (form, context) => {
        const map = supported(toFilterMap(form, context));
        return map && viaLink(fromExpression(unwrap(parseFilterMap(order, viaJson(map)))));
      },
      0.5,
    ],
    "through Ash's params": [
      (form, context) => {
        const params = supported(toAshParams(form, context));
        return params && load(viaJson(params), order);
      },
      0.3,
    ],
    'through the Ash dialect': [
      (form, context) => {
        const text = supported(toFilterText(form, { ...context, dialect: 'ash' }));
        return text === undefined ? text : unwrap(parseFilterText(order, text));
      },
      0.9,
    ],
  };

  test.each(Object.entries(routes))('%s', async (_, [route, leastShare = 1]) => {
    let routed = 0;
    for (const { form, context, label, ids } of cases) {
      let filter;
      expect(() => (filter = route(form, context)), label).not.toThrow();
      if (filter === undefined) continue;
      expect(await select(filter, context), label).toEqual(ids);
      routed++;
    }
    expect(routed).toBeGreaterThanOrEqual(leastShare * cases.length);
  });

  test('as a map that is safe to send, read as AshPostgres reads it', () => {
    for (const { form, context, label, ids } of cases) {
      const map = supported(toFilterMap(form, context));
      if (map) expect(selectByMap(order, map, tables, context), label).toEqual(ids);
    }
  });
});

describe('saving keeps the form itself', () => {
  test('params give back an equal form, ids included', () => {
    for (const { form, label } of cases) expect(viaParams(form), label).toEqual(form);
  });

  test('chips -> text -> chips gives the same chips', () => {
    const finished = cases.filter(({ form }) => !formErrors(form, { requireComplete: true }).length);
    expect(finished.length).toBeGreaterThan(cases.length / 2);
    for (const { form, label } of finished) expect(chips(viaLink(form).root), label).toEqual(chips(form.root));
  });

  test('text, links and query JSON are stable after one round', () => {
    for (const { form, label } of cases) {
      const again = (text: string): string => unwrap(toFilterText(unwrap(parseFilterText(order, text))));
      const text = again(unwrap(toFilterText(form)));
      expect(again(text), label).toBe(text);
      expect(toSearchParams(viaLink(form)).toString(), label).toBe(toSearchParams(form).toString());
      const json = toQueryJson(unwrap(parseQueryJson(order, toQueryJson(unwrap(toQuery(form))))));
      expect(toQueryJson(unwrap(parseQueryJson(order, json))), label).toEqual(json);
    }
  });
});

describe('a mistake never widens a filter', () => {
  const predicates = [
    { field: 'gone', value: 1 },
    { field: 'id', value: 'five' },
    { field: 'id', value: '' },
    { field: 'id', operator: 'in', value: 5 },
    { field: 'id', operator: 'contains', value: '5' },
    { field: 'id', operator: 'between', value: [9, 1] },
    { field: 'id', operator: 'between', value: [[1, 9]] },
    { field: 'id', operator: 'is_nil', value: 'maybe' },
    { field: 'id', arguments: { x: 1 }, value: 1 },
    { field: 'id', atPath: ['x'], value: 1 },
    { field: 'id', _union_type: 'x', value: 1 },
    { field: 'title', value: 5 },
    { field: 'secret', value: 'a' },
    { field: 'memo', value: 'a' },
    { field: '__proto__', value: 'a' },
    { field: 'id == 1 or id', value: 1 },
    { path: ['nowhere'], field: 'id', value: 1 },
    ...['any', 'all', 'disabled', 'exists', 'formula', 'or', 'not', 'plus', '', ') or (', 'GT'].map((operator) => ({
      field: 'id',
      operator,
      value: 1,
    })),
  ];
  const formulas = [
    'id ==',
    'id',
    '"',
    'id == 1) or (true',
    'id == 1, true',
    'gone == 1 or true',
    'id == ?',
    '^tenant() == "a"',
    'or',
    '\\',
  ];

  function spoil(seed: number): FilterForm {
    const random = createRandom(seed);
    const form = randomForm(seed);
    const groups = (group: Group): Group[] => [
      group,
      ...group.components.flatMap((part) => (part.kind === 'group' && part.enabled ? groups(part) : [])),
    ];
    const place = { to: random.pick(groups(form.root)).id, index: random.below(3), negated: random.chance(0.3) };
    if (seed % 8 === 0) return addGroup(form, { ...place, scope: { path: random.pick(['gone', 'id', '']) } });
    if (seed % 4 === 1) return addFormula(form, { ...place, text: random.pick(formulas) });
    return addPredicate(form, { ...place, ...random.pick(predicates) });
  }

  test('every output of an invalid form fails, however it is saved and loaded', () => {
    const size = (group: Group): number =>
      group.components.reduce((sum, part) => sum + (part.kind === 'group' ? size(part) : 1), 0);
    for (const seed of seeds(150)) {
      const form = spoil(seed);
      const label = `seed ${seed}: ${toSearchParams(form).get('filter') ?? ''}`;
      for (const copy of [form, viaParams(form), viaLink(form), viaLink(viaParams(viaLink(form)))]) {
        const outputs = [toFilterExpression, toFilterMap, toFilterText, toAshParams, toQuery];
        expect(
          outputs.filter((output) => output(copy).ok),
          label,
        ).toEqual([]);
        expect(formErrors(copy), label).toHaveLength(1);
      }
      const blanks = formErrors(form, { requireComplete: true }).length - 1;
      expect(size(viaLink(form).root), label).toBeGreaterThanOrEqual(size(form.root) - blanks);
    }
  });
});
