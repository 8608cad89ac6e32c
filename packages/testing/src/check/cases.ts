// What a source is asked: fixed cases that every run has, and random ones.
import {
  addPredicate,
  createFilterForm,
  formErrors,
  removeComponent,
  type Capabilities,
  type Context,
  type FilterForm,
  type Json,
  type Resource,
  type Sort,
} from 'filterform';
import { fieldAt } from '../naive/rows';
import { randomForm } from '../random/forms';
import { context, randomContext, randomValue } from '../random/rows';
import { createRandom, type Random } from '../random/seed';
import { shorterLists, smallerForms } from '../random/shrink';
import { isFieldOffered, unofferedIds } from './offered';

export interface Case {
  readonly form: FilterForm;
  readonly context: Context;
  /** Walks every page, and checks each row's values. */
  readonly pages?: { readonly sort: readonly Sort[]; readonly load: readonly string[] };
  /** The form is then the base, and the filter ticks `selected`. */
  readonly facet?: {
    readonly field: string;
    readonly selected: readonly Json[];
    readonly limit: number;
    readonly search?: string;
  };
  readonly range?: { readonly field: string; readonly buckets: number; readonly scale: 'linear' | 'log' };
}

const SORTS = [
  ...['title', 'code', 'quantity', 'priority', 'serial', 'ratio', 'price', 'paid', 'state', 'token', 'due_on'],
  ...['opens_at', 'placed_at', 'local_at', 'box.depth', 'customer.name', 'invoice.total', 'bulky', 'line_count'],
];
const LOADS = [
  'customer',
  'customer.region',
  'invoice',
  'lines',
  'labels',
  'customer.orders',
  'line_count',
  'buyer',
  'lines.doubled',
];
const FACETS = [
  ...[
    'state',
    'paid',
    'title',
    'code',
    'price',
    'serial',
    'due_on',
    'tags',
    'payment',
    'contact',
    'payment.card.brand',
  ],
  ...['box.material', 'customer.id', 'customer.region.name', 'lines.sku', 'labels.id', 'bulky', 'line_count'],
];
const RANGES = ['quantity', 'price', 'ratio', 'due_on', 'placed_at', 'lines.units', 'invoice.total', 'line_count'];

/** What engines tend to get wrong, and what would reach a hidden row. */
const FIXED: readonly (readonly [field: string, operator: string, value: Json])[] = [
  ['title', 'eq', 'a'],
  ['title', 'eq', ''],
  ['title', 'contains', '%'],
  ['title', 'contains', '_'],
  ['title', 'contains', '.'],
  ['title', 'contains', '\\'],
  ['title', 'icontains', 'A'],
  ['title', 'string_starts_with', 'a'],
  ['title', 'less_than', 'a'],
  ['state', 'in', ['open', null]],
  ['state', 'in', []],
  ['quantity', 'less_than', 3],
  ['quantity', 'less_than', 3_000_000_000],
  ['serial', 'eq', '9007199254740993'],
  ['price', 'greater_than', '12.5'],
  ['placed_at', 'greater_than_or_equal', '2024-03-10T12:00:00.0005Z'],
  ['customer.name', 'is_nil', true],
  ['customer.id', 'greater_than', 0],
  ['lines.id', 'greater_than', 0],
  ['labels.id', 'greater_than', 3],
];

function known(resource: Resource, names: readonly string[]): string[] {
  return names.filter((name) => fieldAt(resource, name));
}

function loadable(resource: Resource): string[] {
  return LOADS.filter((name) => fieldAt(resource, name) ?? fieldAt(resource, `${name}.id`));
}

export function fixedCases(resource: Resource): Case[] {
  const form = createFilterForm(resource);
  const filters = FIXED.flatMap(([field, operator, value]) =>
    [false, true].map((negated) => ({ form: addPredicate(form, { field, operator, value, negated }), context })),
  );
  const byTenant = ['north', 'south'].flatMap((tenant) => {
    const plain = { form, context: { ...context, tenant } };
    return [
      ...loadable(resource).map((name) => ({ ...plain, pages: { sort: [], load: [name] } })),
      { ...plain, pages: { sort: [{ field: 'customer.name', direction: 'asc' as const }], load: [] } },
      { ...plain, facet: { field: 'customer.id', selected: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13], limit: 100 } },
    ];
  });
  return [
    ...filters,
    ...byTenant,
    ...known(resource, SORTS).map((field, index): Case => ({
      form,
      context,
      pages: { sort: [{ field, direction: index % 2 ? 'desc' : 'asc' }], load: [] },
    })),
    ...known(resource, FACETS).map((field) => ({ form, context, facet: { field, selected: [], limit: 100 } })),
    ...known(resource, RANGES).map((field): Case => ({ form, context, range: { field, buckets: 5, scale: 'linear' } })),
  ];
}

function without(form: FilterForm, ids: readonly (string | undefined)[]): FilterForm {
  return ids.reduce((rest: FilterForm, id) => (id === undefined ? rest : removeComponent(rest, id)), form);
}

function randomFacet(random: Random, resource: Resource, names: readonly string[]): Case['facet'] {
  const field = random.pick(names);
  const type = fieldAt(resource, field);
  const members = [...(type?.members?.keys() ?? [])];
  const value = (): Json => (members.length || !type ? random.pick(members) : randomValue(random, type.items ?? type));
  const search = type?.type === 'string' && random.chance(0.3) ? random.pick(['a', 'B', '%', '_']) : undefined;
  return { field, selected: random.times(0, 2, value), limit: random.pick([2, 100]), search };
}

/** Nine in ten keep to what the capabilities offer. The others show that the rest is refused, or else right. */
export function randomCase(resource: Resource, capabilities: Capabilities, seed: number): Case {
  const random = createRandom(seed);
  const keepsToOffer = random.chance(0.9);
  const drawn = randomForm(seed, { resource, depth: random.pick([0, 1, 2, 2]), search: random.chance(0.15) });
  // A formula may name a field that the sample leaves out, and a path may end at a private part.
  const errors = formErrors(drawn).filter(({ code }) => code !== 'incomplete');
  const valid = without(
    drawn,
    errors.map(({ id }) => id),
  );
  const one = {
    form: keepsToOffer ? without(valid, unofferedIds(valid, capabilities)) : valid,
    context: randomContext(seed),
  };
  const usable = (names: readonly string[]): string[] =>
    known(resource, names).filter((name) => !keepsToOffer || isFieldOffered(resource, name, capabilities));
  if (random.chance(0.8)) return one;
  if (random.chance(0.35)) return { ...one, facet: randomFacet(random, resource, usable(FACETS)) };
  if (random.chance(0.25)) {
    const scale = random.pick(['linear', 'log'] as const);
    return { ...one, range: { field: random.pick(usable(RANGES)), buckets: random.pick([1, 4, 12]), scale } };
  }
  const sort = random.times(1, 2, () => ({
    field: random.pick(usable(SORTS)),
    direction: random.pick(['asc', 'desc'] as const),
    nils: capabilities.nilSort === false ? undefined : random.pick([undefined, 'first', 'last'] as const),
  }));
  return { ...one, pages: { sort, load: random.times(0, 2, () => random.pick(loadable(resource))) } };
}

export function* smallerCases(one: Case): Generator<Case> {
  const { pages, facet } = one;
  for (const form of smallerForms(one.form)) yield { ...one, form };
  if (pages) {
    for (const sort of shorterLists(pages.sort)) yield { ...one, pages: { ...pages, sort } };
    for (const load of shorterLists(pages.load)) yield { ...one, pages: { ...pages, load } };
  }
  if (facet) for (const selected of shorterLists(facet.selected)) yield { ...one, facet: { ...facet, selected } };
}
