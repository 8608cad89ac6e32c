// One call of a source: its driver, its clock and its limits, and the way from stored values to cast ones.
import type { Context } from '../../base/context';
import { isList, isRecord, own, type Json } from '../../base/json';
import { baseFilterOf, type Executable } from '../../expression/executable';
import { TRUE, type Ref } from '../../expression/node';
import type { Resource, Row, ValueType } from '../../model/resource';
import { castValue } from '../../values/cast';
import { redact } from '../../values/redact';
import { writeExecutable } from '../filter/write-filter';
import type { Driver, DriverRequest, SourceOptions } from './driver';

export interface Session extends Required<Omit<SourceOptions, 'key'>> {
  readonly driver: Driver<unknown>;
  readonly resource: Resource;
  readonly context: Context;
}

/** Asks about the visible rows for which `condition` is true. */
export function requestFor(
  { driver, context }: Session,
  resource: Resource,
  condition: Executable,
): DriverRequest<unknown> {
  context.signal?.throwIfAborted();
  const { filter } = driver;
  const write = (of: Resource, node: Executable): unknown =>
    'compile' in filter ? filter.compile(of, node, context) : writeExecutable(filter, of, node, context);
  const visible = (other: Resource): unknown => baseFilterOf(other, context) && write(other, TRUE);
  return { resource, context, where: write(resource, condition), visible, write };
}

export async function countRows(session: Session, condition: Executable): Promise<number> {
  return session.driver.count(requestFor(session, session.resource, condition));
}

/** Undefined when the value is not of this type. */
export function castStored(session: Session, type: ValueType, stored: unknown): Json | undefined {
  if (stored === null || stored === undefined) return null;
  const { items } = type;
  if (items && isList(stored)) return stored.map((item) => castStored(session, items, item) ?? null);
  return castValue(type, session.driver.decode?.(stored, type) ?? stored);
}

/** A stored value in its one JSON spelling, without its private parts. A plain scalar that does not fit stays. */
export function publicValue(session: Session, type: ValueType, stored: unknown): unknown {
  const spell = (scalar: ValueType, value: unknown): unknown =>
    castStored(session, scalar, value) ?? (typeof value === 'object' ? null : value);
  return redact(type, stored, { spell, keepsUndeclared: false });
}

export function valueAt(stored: unknown, keys: readonly (string | number)[]): unknown {
  return keys.reduce((value, key) => {
    if (isList(value)) return value[Number(key)] ?? null;
    return isRecord(value) ? (own(value, String(key)) ?? null) : null;
  }, stored);
}

/** The records nested under a relationship's name, whether it holds a list, one or none. */
export function recordsIn(nested: unknown): Row[] {
  return (isList(nested) ? nested : [nested]).filter(isRecord);
}

export const isStored = (node: Executable): node is Ref => node.kind === 'ref' && node.field.kind === 'attribute';
