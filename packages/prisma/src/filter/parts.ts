// This folder writes Prisma's `where`. This file joins its parts, around the ways in which Prisma's own logic bends.
import type { Resource } from 'filterform';
import { refuse } from 'filterform/backend';
import { anchorOf } from '../mapping/columns';
import type { Mapping } from '../mapping/mapping';

export type Where = Readonly<Record<string, unknown>>;

/**
 * Prisma drops an empty `AND` or `OR` that is inside another, so constants stay booleans and are folded away.
 * A test of null is SQL's unknown, which does for false except under `NOT`. There a part must be true or false.
 */
export type Part = boolean | ((isUnderNot: boolean) => Where);

function junction(key: 'AND' | 'OR', given: readonly Part[]): Part {
  const neutral = key === 'AND';
  if (given.includes(!neutral)) return !neutral;
  const parts = given.filter((part) => typeof part === 'function');
  return parts.length > 1 ? (isUnderNot) => ({ [key]: parts.map((part) => part(isUnderNot)) }) : (parts[0] ?? neutral);
}

export const all = (parts: readonly Part[]): Part => junction('AND', parts);
export const any = (parts: readonly Part[]): Part => junction('OR', parts);

/** A part that is never unknown. */
export const exactly =
  (where: Where): Part =>
  () =>
    where;

/** A test that is unknown wherever `hasValue` is false. */
export function guarded(test: Where, hasValue: Where | undefined): Part {
  return (isUnderNot) => (isUnderNot && hasValue ? { AND: [hasValue, test] } : test);
}

export const negatedUnless = (holds: boolean, where: Where): Where => (holds ? where : { NOT: where });

/** Whether some or no record of a relation field passes. A list is a subquery, and one record is a left join. */
export function related(name: string, isList: boolean, quantifier: 'some' | 'none', part: Part): Part {
  if (part === false) return quantifier === 'none';
  const inner = (isUnderNot: boolean): Where => (part === true ? {} : part(isUnderNot));
  if (isList) return () => ({ [name]: { [quantifier]: inner(false) } });
  if (quantifier === 'none') return () => ({ NOT: { [name]: { is: inner(true) } } });
  return (isUnderNot) => ({ [name]: { is: inner(isUnderNot) } });
}

/** Past a database's limit on parameters, Prisma fails or splits the query. These leave room for a page's own. */
const MOST_VALUES = { postgresql: 32_000, mysql: 32_000, sqlite: 990 };

function countValues(where: unknown): number {
  if (typeof where !== 'object' || where === null || where instanceof Date) return 1;
  return Object.values(where).reduce((total: number, inner) => total + countValues(inner), 0);
}

export function toWhere(mapping: Mapping, resource: Resource, part: Part): Where {
  if (typeof part === 'boolean') return { [anchorOf(mapping, resource)]: { [part ? 'notIn' : 'in']: [] } };
  const where = part(false);
  const most = MOST_VALUES[mapping.provider];
  if (countValues(where) > most) refuse(mapping.name, `take more than ${most} values in one filter`);
  return where;
}
