// This folder is the driver behind `createPrismaSource`. This file reaches a resource's model on the client.
import type { Field, Resource, Row, ValueType } from 'filterform';
import type { Executable, Ref } from 'filterform/backend';
import { toWhere, type Part, type Where } from '../filter/parts';
import { delegateName, type PrismaSchema } from '../language/schema';
import { modelOf, type Mapping } from '../mapping/mapping';

export interface Connection extends Mapping {
  readonly prisma: object;
  readonly schema: PrismaSchema;
  /** The most groups or records to read for one facet. */
  readonly maxScanned: number;
}

interface Delegate {
  findMany(args: Where): Promise<Row[]>;
  count(args: Where): Promise<number>;
  groupBy(args: Where): Promise<Row[]>;
  aggregate(args: Where): Promise<Record<string, Row>>;
}

export function delegateOf({ prisma, schema }: Connection, resource: Resource): Delegate {
  return (prisma as Record<string, Delegate>)[delegateName(modelOf(schema, resource))] as Delegate;
}

/** The `where` among a call's arguments. No key is ever undefined, which `strictUndefinedChecks` would reject. */
export function filtered(connection: Connection, resource: Resource, part: Part = true): Where {
  return part === true ? {} : { where: toWhere(connection, resource, part) };
}

export const selecting = (fields: readonly Field[]): Where =>
  Object.fromEntries(fields.map(({ name }) => [name, true]));

export const attributesOf = ({ fields }: Resource): Field[] =>
  [...fields.values()].filter(({ kind }) => kind === 'attribute');

/** Whether it is a whole stored attribute, of this record or a related one. */
export function isAttribute(node: Executable): node is Ref {
  return node.kind === 'ref' && node.field.kind === 'attribute' && !node.steps.length;
}

const isDecimal = (value: unknown): value is { toFixed(): string } =>
  typeof value === 'object' && typeof (value as { toFixed?: unknown } | null)?.toFixed === 'function';

/** Prisma gives every day and time as a Date in UTC, and a decimal as an object of its own. */
export function decode(value: unknown, { type }: ValueType): unknown {
  if (isDecimal(value)) return value.toFixed();
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return value;
  const text = value.toISOString();
  const [day, time] = text.slice(0, -1).split('T');
  if (type === 'date') return day;
  if (type === 'time') return time;
  return type === 'naive_datetime' ? `${day}T${time}` : text;
}
