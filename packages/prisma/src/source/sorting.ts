// Prisma's `orderBy`, and which of its orders a cursor can follow.
import type { Capabilities, Relationship, Resource, Row } from 'filterform';
import { refuse, type SortKey } from 'filterform/backend';
import type { Where } from '../filter/parts';
import { columnOf } from '../mapping/columns';
import { modelOf } from '../mapping/mapping';
import { directRelation } from '../mapping/relations';
import { isAttribute, type Connection } from './connection';

const isOptional = ({ schema }: Connection, step: Relationship): boolean =>
  !!directRelation(schema, step)?.field.isOptional;

/** Prisma cannot filter the join of a sort, so a hidden record would show in the order. */
const isFiltered = ({ destination }: Relationship): boolean => destination.definition.baseFilter !== undefined;

function toOrder(connection: Connection, { value, direction, nils }: SortKey): Where {
  const { name, provider } = connection;
  if (!isAttribute(value)) refuse(name, 'sort by a value inside a field');
  const { path, owner, field } = value;
  const column = columnOf(connection, owner, field);
  if (column.kind === 'json' || column.isList || field.custom) refuse(name, `sort by "${field.name}"`);
  if (field.ordered && (column.kind !== 'enum' || provider === 'sqlite'))
    refuse(name, `sort "${field.name}" in the order of its values`);
  if (field.type === 'ci_string' && !column.foldsCase && !connection.inexactText)
    refuse(name, `ignore case when it sorts by "${field.name}"`);
  if (path.some(isFiltered)) refuse(name, 'sort by a related record that has a base filter');
  // Prisma takes `nulls` only on an optional field, though a missing record makes any field nil.
  const usualNils = (direction === 'asc') === (provider === 'postgresql') ? 'last' : 'first';
  if (column.isRequired && nils !== usualNils && path.some((step) => isOptional(connection, step)))
    refuse(name, `sort the rows that have no related record ${nils}`);
  const order: Where = { [field.name]: column.isRequired ? direction : { sort: direction, nulls: nils } };
  return path.reduceRight((inner, step) => ({ [step.name]: inner }), order);
}

export function toOrderBy(connection: Connection, resource: Resource, sort: readonly SortKey[]): Where[] {
  // Without a key in the definitions, the model's own keeps the pages from overlapping.
  const key = resource.primaryKey.length ? [] : modelOf(connection.schema, resource).key;
  return [...sort.map((one) => toOrder(connection, one)), ...key.map((name) => ({ [name]: 'asc' }))];
}

/** Undefined where a filter would not order the rows as the sort does: the cursor then counts rows. */
export function sortValue(connection: Connection, row: Row, { value }: SortKey): unknown {
  if (!isAttribute(value) || value.path.length || value.type.type === 'enum') return undefined;
  return columnOf(connection, value.owner, value.field).isFiner ? undefined : row[value.field.name];
}

export function sortCapabilities(
  connection: Connection,
  resource: Resource,
): Pick<Capabilities, 'relatedSort' | 'nilSort'> {
  const toOne = [...resource.relationships.values()].filter((step) => step.public && !step.many);
  const mayLack = toOne.some((step) => isOptional(connection, step));
  const relatedSort = !toOne.some(isFiltered) && (connection.provider === 'postgresql' || !mayLack);
  return { relatedSort, nilSort: !(relatedSort && mayLack) };
}
