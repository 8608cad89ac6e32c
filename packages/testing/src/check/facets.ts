// Checks a facet or a histogram, with the stage counts, under a base, a search and a condition of the facet's own.
import {
  addGroup,
  addPredicate,
  createFilterForm,
  setSearch,
  toFilterExpression,
  unwrap,
  type Facet,
  type FilterForm,
  type Histogram,
  type Json,
  type JsonObject,
  type Resource,
  type Source,
  type ValueType,
} from 'filterform';
import { memberOf, selectRowsByForm } from '../naive/form';
import { fieldAt, found, readField, relatedRows, visibleRows, type Tables, type World } from '../naive/rows';
import { compare, inside } from '../naive/values';
import type { Case } from './cases';
import { expectEqual, isSame } from './expect';

/** The relationships that a dotted name starts with, and the resource that they lead to. */
function pathOf(resource: Resource, name: string): { path: string[]; through: string[]; owner: Resource } {
  const [first = '', ...rest] = name.split('.');
  const step = resource.relationships.get(first);
  if (!step) return { path: [], through: [], owner: resource };
  const { path, through, owner } = pathOf(step.destination, rest.join('.'));
  return { path: [first, ...path], through: step.many || through.length ? [first, ...through] : [], owner };
}

/** The values that one row counts for. */
function valuesOf(world: World, resource: Resource, row: JsonObject, name: string): Json[] {
  const { path, through, owner } = pathOf(resource, name);
  const [attribute = '', ...keys] = name.split('.').slice(path.length);
  const records = relatedRows(world, resource, row, path);
  return (records.length || through.length ? records : [{}]).flatMap((record) => {
    let type: ValueType = found(owner.fields.get(attribute), attribute);
    let value = readField(world, owner, record, attribute);
    for (const key of keys) {
      if (type.members && memberOf(type, value) !== key) return [];
      value = inside(value, type.members ? 'value' : key);
      type = found((type.members ?? type.attributes)?.get(key), key);
    }
    if (type.members) return [memberOf(type, value)];
    if (!Array.isArray(value)) return [value];
    return value.length ? (value as Json[]) : [null];
  });
}

function tick(form: FilterForm, field: string, value: readonly Json[]): FilterForm {
  const { resource } = form;
  const { through } = pathOf(resource, field);
  const operator = fieldAt(resource, field)?.members ? 'type_in' : 'any_of';
  if (!through.length) return addPredicate(form, { field, operator, value });
  const scoped = addGroup(form, { id: 'ticked', scope: { path: through, quantifier: 'some' } });
  return addPredicate(scoped, {
    to: 'ticked',
    field: field.split('.').slice(through.length).join('.'),
    operator,
    value,
  });
}

function checkValues(world: World, { form: { resource }, facet }: Case, rows: readonly Json[][], got?: Facet): void {
  const { field, selected, limit, search } = found(facet, 'facet');
  const declared = found(fieldAt(resource, field), field);
  const type = declared.members ? { type: 'string' } : (declared.items ?? declared);
  const among = (values: readonly Json[], value: Json): boolean => values.some((other) => isSame(type, other, value));
  const counted = [...selected, ...rows.flat()]
    .filter((value, index, all) => !among(all.slice(0, index), value))
    .map((value) => ({ value, count: rows.filter((values) => among(values, value)).length }))
    .sort(
      (a, b) =>
        b.count - a.count || Number(a.value === null) - Number(b.value === null) || compare(type, a.value, b.value),
    );
  const isFound = (value: Json): boolean =>
    !search || !!(value as string | null)?.toLowerCase().includes(search.toLowerCase());
  const matching = counted.filter(({ value, count }) => count > 0 && isFound(value));
  const right = counted.filter((one) => matching.slice(0, limit).includes(one) || among(selected, one.value));

  const { path, owner } = pathOf(resource, field);
  const reached = visibleRows(world, resource).flatMap((row) => relatedRows(world, resource, row, path));
  const labelOf = (value: Json): Json | undefined =>
    path.length && field.endsWith('.id') ? reached.find(({ id }) => id === value)?.[owner.labelField ?? ''] : undefined;
  // Equal values may be spelled in several ways.
  const respell = (value: Json): Json => counted.find((one) => isSame(type, one.value, value))?.value ?? value;
  expectEqual(
    `The facet of "${field}"`,
    got?.values.map((one) => ({ ...one, value: respell(one.value) })),
    right.map((one) => ({ ...one, label: labelOf(one.value) ?? undefined })),
  );
  expectEqual(
    `"more" of "${field}"`,
    !!got?.more,
    matching.some((one) => !right.includes(one)),
  );
}

function checkHistogram({ form, range }: Case, rows: readonly Json[][], got: Histogram | undefined): void {
  const { field, buckets: most } = found(range, 'range');
  const type = found(fieldAt(form.resource, field), field);
  if (!got) throw new Error(`There is no histogram of "${field}".`);
  const sorted = rows.flat().filter((value) => value !== null);
  sorted.sort((a, b) => compare(type, a, b));
  for (const [end, right] of [
    ['min', sorted[0] ?? null],
    ['max', sorted.at(-1) ?? null],
  ] as const)
    if (!isSame(type, got[end], right)) expectEqual(`The ${end} of "${field}"`, got[end], right);
  expectEqual(`The rows without "${field}"`, got.empty, rows.filter((values) => values.includes(null)).length);
  const { buckets } = got;
  const bucketOf = (value: Json): number => buckets.findLastIndex(({ from }) => compare(type, from, value) <= 0);
  expectEqual(
    `Whether at most ${most} buckets hold every "${field}"`,
    buckets.length <= most && !sorted.map(bucketOf).includes(-1),
    true,
  );
  expectEqual(
    `The buckets of "${field}"`,
    buckets.map(({ count }) => count),
    buckets.map(
      (_, at) => rows.filter((values) => values.some((value) => value !== null && bucketOf(value) === at)).length,
    ),
  );
}

/** Gives the number of rows that are counted. */
export async function checkFacets(source: Source<unknown>, tables: Tables, one: Case): Promise<number> {
  const { form, context, facet, range } = one;
  const { resource } = form;
  const world = { tables, context };
  const select = (by: FilterForm, among: readonly JsonObject[]): JsonObject[] =>
    selectRowsByForm(by, tables, context).filter((row) => among.includes(row));
  const others = addPredicate(createFilterForm(resource), { field: 'priority', operator: 'not_eq', value: 1 });
  const filter = facet?.selected.length ? tick(others, facet.field, facet.selected) : others;
  const base = setSearch(form, '');
  const got = await source.facets?.(
    {
      base: unwrap(toFilterExpression(base)),
      search: form.search,
      filter: unwrap(toFilterExpression(filter)),
      stages: true,
      fields: facet ? [facet.field] : [],
      ...(facet && { limit: facet.limit, valueSearch: { [facet.field]: facet.search ?? '' } }),
      ...(range && { ranges: [range] }),
    },
    context,
  );
  const searched = selectRowsByForm(form, tables, context);
  expectEqual('The count of the facets', got?.count, select(filter, searched).length);
  expectEqual('The count under the base', got?.baseCount, selectRowsByForm(base, tables, context).length);
  expectEqual('The count under the search', got?.searchCount, searched.length);
  const { field } = found(facet ?? range, 'field');
  const rows = select(others, searched).map((row) => valuesOf(world, resource, row, field));
  if (facet) checkValues(world, one, rows, got?.facets[field]);
  else checkHistogram(one, rows, got?.ranges?.[field]);
  return searched.length;
}
