import {
  addGroup,
  addPredicate,
  createFilterForm,
  defineSchema,
  removeComponent,
  toFilterExpression,
  toParams,
  toQuery,
  unwrap,
  updateGroup,
  type Component,
  type FilterForm,
  type Json,
  type JsonObject,
  type Query,
  type Resource,
  type Sort,
  type ValueType,
} from 'filterform';
import { compileFilter, createMemorySource } from 'filterform/memory';
import { expect, test } from 'vitest';
import { compare, readField, selectByForm } from '@filterform/testing/internal';
import {
  createRandom,
  definitions,
  order,
  randomContext,
  randomForm,
  randomTables,
} from '@filterform/testing/internal';
import { nest } from './nest';

const ROUNDS = Number(process.env.PROPERTY_SCALE ?? 1);

// Nested rows carry their join rows too, because those have a base filter.
const withLinks = (name: string) => ({
  ...definitions[name]!,
  relationships: {
    ...definitions[name]!.relationships,
    links: { type: 'has_many', destination: 'order_label', public: false } as const,
  },
});
const nestedSchema: Record<string, Resource> = defineSchema({
  ...definitions,
  order: withLinks('order'),
  label: withLinks('label'),
});
const nestedOrder = nestedSchema.order!;
const forNested = (form: FilterForm): FilterForm => createFilterForm(nestedOrder, { params: toParams(form) });

/** Each source lives through many actors, tenants and clocks, so that a column kept for the wrong one shows. */
function* worlds(count: number, steps: number) {
  for (let world = 0; world < count * ROUNDS; world++) {
    const tables = randomTables(world, 20 + 9 * (world % 6));
    // Out of key order in every other world.
    const rows = nest(nestedSchema, tables, nestedOrder);
    if (world % 2) rows.reverse();
    const sources = { tabled: createMemorySource(order, tables), nested: createMemorySource(nestedOrder, rows) };
    for (let step = 0; step < steps; step++) {
      const seed = world * 1000 + step;
      const random = createRandom(seed);
      const context = {
        ...randomContext(seed),
        tenant: random.pick(['north', 'south']),
        actor: { id: 1 + random.below(3) },
      };
      yield { seed, random, context, tables, rows, ...sources };
    }
  }
}

const idsOf = (rows: readonly Record<string, unknown>[]): unknown[] => rows.map(({ id }) => id);

test('the index, the row test and the naive evaluator select the same rows', async () => {
  let partial = 0;
  for (const { seed, context, tables, rows, tabled, nested } of worlds(6, 120)) {
    const form = randomForm(seed, { search: seed % 4 === 0, depth: seed % 3 });
    const ids = selectByForm(form, tables, context);
    if (ids.length > 0 && ids.length < rows.length / 2) partial++;
    expect(idsOf((await tabled.read(unwrap(toQuery(form)), context)).rows), `tables, seed ${seed}`).toEqual(ids);
    const again = forNested(form);
    expect(
      (await nested.read({ ...unwrap(toQuery(again)), page: { limit: 0 } }, context)).count,
      `nested, seed ${seed}`,
    ).toBe(ids.length);
    if (form.search) continue;
    const passes = unwrap(compileFilter(unwrap(toFilterExpression(again)), context));
    expect(new Set(idsOf(rows.filter(passes))), `row test, seed ${seed}`).toEqual(new Set(ids));
  }
  expect(partial).toBeGreaterThan(120);
});

function typeOf(name: string): ValueType {
  return name.split('.').reduce<Resource | ValueType>((from, part) => {
    if ('relationships' in from) return from.relationships.get(part)?.destination ?? from.fields.get(part)!;
    return (from.attributes ?? from.members)!.get(part)!;
  }, order) as ValueType;
}

const SORTABLE = (
  'title code quantity serial ratio price paid state token due_on opens_at placed_at local_at ' +
  'padded buyer mine line_count cost_total mean_units top_sku customer.name customer.region.name invoice.total'
).split(' ');

test('offset pages and cursor pages both follow the naive order', async () => {
  for (const { seed, random, context, tables, tabled, nested } of worlds(4, 30)) {
    const sort = random.times(0, 3, (): Sort => ({
      field: random.pick(SORTABLE),
      direction: random.pick(['asc', 'desc'] as const),
      nils: random.pick([undefined, 'first', 'last'] as const),
    }));
    const form = seed % 2 ? randomForm(seed, { depth: 0 }) : createFilterForm(order);
    const byKey = (
      { field, direction, nils = direction === 'asc' ? 'last' : 'first' }: Sort,
      ...ids: Json[]
    ): number => {
      const [a = null, b = null] = ids.map((id) =>
        readField({ tables, context }, order, tables.order![Number(id) - 1]!, field),
      );
      if (a === null || b === null) return (Number(a === null) - Number(b === null)) * (nils === 'last' ? 1 : -1);
      return compare(typeOf(field), a, b) * (direction === 'asc' ? 1 : -1);
    };
    const ids = selectByForm(form, tables, context).sort((a, b) =>
      sort.reduce((found, key) => found || byKey(key, a, b), 0),
    );

    for (const [source, own] of [
      [tabled, form],
      [nested, forNested(form)],
    ] as const) {
      const query: Query = { ...unwrap(toQuery(own)), sort };
      const [limit, offset] = [5 + random.below(20), random.below(20)];
      const page = await source.read({ ...query, page: { limit, offset } }, context);
      expect(idsOf(page.rows), `seed ${seed}`).toEqual(ids.slice(offset, offset + limit));
      const walked: unknown[] = [];
      let after: string | undefined;
      do {
        const next = await source.read({ ...query, page: { limit, after } }, context);
        expect(next.count).toBe(ids.length);
        walked.push(...idsOf(next.rows));
        after = next.next;
        expect(after === undefined, `seed ${seed}`).toBe(walked.length >= ids.length);
      } while (after);
      expect(walked, `seed ${seed}`).toEqual(ids);
    }
  }
});

/** The form with one more condition on a field, through a scope where its path is to-many. */
function narrowed(
  form: FilterForm,
  name: string,
  tests: readonly (readonly [operator: string, value: Json])[],
): FilterForm {
  const [first = '', ...rest] = name.split('.');
  const scope = order.relationships.get(first)?.many ? ({ path: [first], quantifier: 'some' } as const) : undefined;
  return tests.reduce(
    (next, [operator, value]) =>
      addPredicate(next, { to: 'added', field: scope ? rest.join('.') : name, operator, value }),
    addGroup(form, { id: 'added', scope }),
  );
}

function fieldsIn(component: Component, prefix: readonly string[] = []): string[] {
  if (component.kind === 'group')
    return component.components.flatMap((inner) => fieldsIn(inner, [...prefix, ...(component.scope?.path ?? [])]));
  const { path, field, _union_type, atPath = [] } = component as Extract<Component, { kind: 'predicate' }>;
  return [[...prefix, ...path, field, _union_type, ...atPath].filter(Boolean).join('.')];
}

function withoutOwn(form: FilterForm, name: string): FilterForm {
  const owned = form.root.components.filter((component) => fieldsIn(component).every((field) => field === name));
  return owned.reduce((next, { id }) => removeComponent(next, id), form);
}

const VALUE_FIELDS = (
  'state code price serial paid tags payment contact.email.verified box.lid.colour mine line_count skus ' +
  'customer.name customer.region.name lines.sku lines.cost labels.name'
).split(' ');
const RANGE_FIELDS =
  'quantity serial ratio price due_on placed_at local_at unit_total payment.points lines.units'.split(' ');

function facetForm(seed: number, fields: readonly string[]): FilterForm {
  const form = randomForm(seed, { fields, depth: 0, formulas: false, blanks: false, search: seed % 5 === 0 });
  return updateGroup(form, form.root.id, { operator: 'and', negated: false });
}

test('each facet count is the number of rows that ticking the value selects', async () => {
  let counted = 0;
  for (const { seed, random, context, tables, tabled, nested } of worlds(3, 20)) {
    const fields = [...new Set(random.times(3, 3, () => random.pick(VALUE_FIELDS)))];
    const form = facetForm(seed, [...fields, 'lines.units']);
    const result = await tabled.facets({ ...unwrap(toQuery(form)), fields }, context);
    expect(await nested.facets({ ...unwrap(toQuery(forNested(form))), fields }, context), `seed ${seed}`).toEqual(
      result,
    );
    expect(result.count, `seed ${seed}`).toBe(selectByForm(form, tables, context).length);
    for (const name of fields) {
      const others = withoutOwn(form, name);
      const select = (operator: string, value: Json): Json[] =>
        selectByForm(narrowed(others, name, [[operator, value]]), tables, context);
      const { values } = result.facets[name]!;
      const operator = name === 'payment' ? 'type_in' : 'any_of';
      const ticked = values.map(({ value }) => select(operator, [value]));
      expect(
        values.map(({ count }) => count),
        `${name}, seed ${seed}`,
      ).toEqual(ticked.map(({ length }) => length));
      // No value is missing: every row that has one, or has none, is under some entry.
      const covered = [...select('is_nil', true), ...select('is_nil', false)];
      expect(new Set(ticked.flat()), `${name}, seed ${seed}`).toEqual(new Set(covered));
      counted += ticked.flat().length;
    }
  }
  expect(counted).toBeGreaterThan(1000);
});

test('each histogram bucket counts the rows in its range', async () => {
  let counted = 0;
  for (const { seed, random, context, tables, tabled, nested } of worlds(3, 25)) {
    const field = random.pick(RANGE_FIELDS);
    const form = facetForm(seed, [field, 'paid']);
    const asked = {
      fields: [],
      ranges: [{ field, buckets: 1 + random.below(8), scale: random.pick(['linear', 'log'] as const) }],
    };
    const { ranges } = await tabled.facets({ ...unwrap(toQuery(form)), ...asked }, context);
    expect((await nested.facets({ ...unwrap(toQuery(forNested(form))), ...asked }, context)).ranges).toEqual(ranges);
    const count = (tests: JsonObject): number =>
      selectByForm(narrowed(withoutOwn(form, field), field, Object.entries(tests)), tables, context).length;
    const { min, max, buckets, empty } = ranges![field]!;
    const where = `${field}, seed ${seed}`;
    expect(empty, where).toBe(count({ is_nil: true }));
    expect(buckets.length, where).toBeLessThanOrEqual(asked.ranges[0]!.buckets);
    expect(min === null, where).toBe(count({ is_nil: false }) === 0);
    if (min === null) continue;
    expect(
      [count({ less_than: min }), count({ greater_than: max }), count({ less_than: buckets[0]!.from })],
      where,
    ).toEqual([0, 0, 0]);
    expect(Math.min(count({ eq: min }), count({ eq: max })), where).toBeGreaterThan(0);
    for (const bucket of buckets) {
      const upper = bucket === buckets.at(-1) ? 'less_than_or_equal' : 'less_than';
      expect(bucket.count, where).toBe(count({ greater_than_or_equal: bucket.from, [upper]: bucket.to }));
      counted += bucket.count;
    }
  }
  expect(counted).toBeGreaterThan(500);
});
