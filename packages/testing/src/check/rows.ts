// Checks which rows a source gives, in what order, and what is in them.
import {
  toQuery,
  unwrap,
  type Json,
  type JsonObject,
  type Resource,
  type Row,
  type Source,
  type ValueType,
} from 'filterform';
import { selectRowsByForm } from '../naive/form';
import { compareRows, idsOf, readField, relatedRows, type Tables, type World } from '../naive/rows';
import { fromFixedPoint, toFixedPoint } from '../naive/values';
import type { Case } from './cases';
import { expectEqual } from './expect';

const PAGE_SIZE = 7;

/** Engines may keep or drop a decimal's last zeros. `hides` also takes out private parts. */
function spelled(type: ValueType, value: unknown, hides: boolean): unknown {
  if (value === null || value === undefined) return value;
  if (type.type === 'decimal' && typeof value === 'string') return fromFixedPoint(toFixedPoint(value));
  if (typeof value !== 'object' || Array.isArray(value)) return value;
  const member = type.members?.get((value as Row).type as string);
  if (member) return { ...value, value: spelled(member, (value as Row).value, hides) };
  const entries = Object.entries(value).flatMap(([key, inner]): [string, unknown][] => {
    const attribute = type.attributes?.get(key);
    if (!attribute) return [[key, inner]];
    return hides && !attribute.public ? [] : [[key, spelled(attribute, inner, hides)]];
  });
  return Object.fromEntries(entries);
}

const idsIn = (rows: readonly Row[]): unknown[] => rows.map(({ id }) => id);

function checkRecord(world: World, resource: Resource, got: Row, stored: JsonObject, load: readonly string[]): void {
  const place = `${resource.name} ${JSON.stringify(stored.id)}`;
  for (const field of resource.fields.values()) {
    const { name } = field;
    if (!field.public) expectEqual(`The private "${name}" of ${place}`, got[name], undefined);
    else if (field.kind === 'attribute' || load.includes(name)) {
      const right = spelled(field, readField(world, resource, stored, name), true);
      expectEqual(`"${name}" of ${place}`, spelled(field, got[name], false), right);
    }
  }
  for (const { name, many, destination } of resource.relationships.values()) {
    const inner = load.filter((path) => path.split('.')[0] === name).map((path) => path.slice(name.length + 1));
    // Records that came unasked must be as safe as those that were loaded.
    if (!inner.length && got[name] === undefined) continue;
    const right = relatedRows(world, resource, stored, [name]).sort(compareRows(world, destination, []));
    const records = (many ? (got[name] ?? []) : [got[name] ?? []].flat()) as Row[];
    expectEqual(
      `The ids of "${name}" of ${place}`,
      inner.length ? idsIn(records) : idsIn(records).sort((a, b) => Number(a) - Number(b)),
      idsOf(right),
    );
    for (const record of records)
      checkRecord(world, destination, record, right.find(({ id }) => id === record.id) ?? {}, inner);
  }
}

/** Gives the number of rows that match. */
export async function checkRows(
  source: Source<unknown>,
  tables: Tables,
  { form, context, pages }: Case,
): Promise<number> {
  const world = { tables, context };
  const right = selectRowsByForm(form, tables, context).sort(compareRows(world, form.resource, pages?.sort ?? []));
  const ids: Json[] = idsOf(right);
  const query = { ...unwrap(toQuery(form)), ...pages };
  const rows: Row[] = [];
  let after: string | undefined;
  do {
    const page = await source.read({ ...query, page: pages && { limit: PAGE_SIZE, after } }, context);
    rows.push(...(page.rows as Row[]));
    after = page.next;
    const expected = after === undefined ? ids : ids.slice(0, Math.max(rows.length, 1));
    expectEqual('The ids of the rows', idsIn(rows), expected);
    if (page.count !== undefined) expectEqual('The count', page.count, right.length);
    if (rows.length === ids.length || !page.rows.length) expectEqual('The cursor after the last row', after, undefined);
  } while (after !== undefined);
  if (!pages) return right.length;
  for (const [index, row] of rows.entries()) checkRecord(world, form.resource, row, right[index] ?? {}, pages.load);
  const middle = await source.read({ ...query, page: { limit: 3, offset: 2 } }, context);
  expectEqual('The ids from offset 2', idsIn(middle.rows as Row[]), ids.slice(2, 5));
  return right.length;
}
