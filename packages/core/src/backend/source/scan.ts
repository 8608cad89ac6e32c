// Reads a facet's values row by row, for the facets that a driver does not count itself.
import { isList, own, type Json } from '../../base/json';
import { mapInSlices } from '../../base/long-work';
import { fail } from '../../base/result';
import { primaryKeySort, type Executable } from '../../expression/executable';
import { memberGuards } from '../../expression/lower';
import type { Literal, Ref } from '../../expression/node';
import type { Path } from '../../expression/related-rows';
import { memberTests, storedPath } from '../../formats/map/stored-path';
import type { Field } from '../../model/resource';
import { optionType } from '../../operators/table';
import type { FieldPlan } from '../facet-plan';
import { loadAlong, type LoadPlan } from '../plan';
import { refuse } from '../stored-field';
import { attachRelated, fetchRows, type Fetched } from './fetch-rows';
import { castStored, isStored, valueAt, type Session } from './session';

export interface Scanned {
  readonly value: Json;
  readonly label: unknown;
}

const along = (start: Fetched, path: Path): readonly Fetched[] =>
  path.reduce(
    (records: readonly Fetched[], step) => records.flatMap(({ related }) => related.get(step) ?? []),
    [start],
  );

function holdsMember(attribute: unknown, union: Ref, names: readonly string[]): boolean {
  return memberTests(union, names).some(([keys, tags]) => tags.includes(valueAt(attribute, keys) as string));
}

/** A union gives its member's name. Undefined when a union on the way holds another member. */
function storedValue(record: Fetched, ref: Ref): unknown {
  const attribute = valueAt(along(record, ref.path)[0]?.row, [ref.field.name]);
  const isHeld = memberGuards(ref).every(({ args: [union, names] }) =>
    holdsMember(attribute, union as Ref, (names as Literal).value as string[]),
  );
  if (!isHeld) return undefined;
  const { members, storedAs } = ref.type;
  if (members) return [...members.keys()].find((name) => holdsMember(attribute, ref, [name])) ?? null;
  const value = valueAt(attribute, storedPath(ref));
  return storedAs && value !== null && typeof value !== 'string' ? JSON.stringify(value) : value;
}

/** For each row that passes `condition`, the values that it counts for. One may come more than once. */
export async function scanValues(
  given: Session,
  condition: Executable,
  plan: FieldPlan & { readonly label?: Executable },
): Promise<Scanned[][]> {
  const session = { ...given, maxRelated: given.maxScanned };
  const { driver, resource, context, maxScanned } = session;
  const load: LoadPlan = { values: new Map(), related: new Map() };
  const needed = new Set<Field>();
  const reader = (node: Executable, name: string): ((record: Fetched) => unknown) => {
    if (isStored(node)) {
      loadAlong(load, [...plan.through, ...node.path]);
      needed.add(node.field);
      return (record) => storedValue(record, node);
    }
    if (!driver.computes || plan.guard) refuse(driver.filter.name, `count the values of "${plan.name}"`);
    loadAlong(load, plan.through).values.set(name, node);
    return ({ row }) => own(row, name) ?? null;
  };
  const readValue = reader(plan.value, 'facet_value__');
  const canLabel = plan.label && (driver.computes || isStored(plan.label));
  const readLabel = canLabel ? reader(plan.label, 'facet_label__') : undefined;

  const wanted = { load, needs: (field: Field) => needed.has(field) };
  const limit = maxScanned < Infinity ? maxScanned + 1 : undefined;
  const page = { sort: primaryKeySort(resource, context), offset: 0, limit };
  const rows = await fetchRows(session, resource, condition, page, wanted);
  if (rows.length > maxScanned) {
    const message = `Counting "${plan.name}" would read more than ${maxScanned} rows. Narrow the filter first.`;
    fail('limit_exceeded', message, { culprit: plan.name, limit: { of: 'scanned rows', most: maxScanned } });
  }
  await attachRelated(session, rows, wanted);

  const type = optionType(plan.ref.type);
  const valuesOf = (record: Fetched): Scanned[] => {
    const stored = readValue(record);
    if (stored === undefined) return [];
    let items: readonly unknown[] = [stored];
    // A list without items counts as nil, but a nil item counts for nothing.
    if (plan.ref.type.items && isList(stored)) items = stored.length ? stored.filter((item) => item !== null) : [null];
    return items.flatMap((item) => {
      const value = castStored(session, type, item);
      return value === undefined ? [] : [{ value, label: readLabel?.(record) }];
    });
  };
  return mapInSlices(rows, (row) => along(row, plan.through).flatMap(valuesOf), context.signal);
}
