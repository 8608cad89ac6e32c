// Prints a clause as an aggregation expression. There, values of different types compare, null is not the same as
// absent, and text that starts with `$` names a field. Each of those is guarded against here.
import type { BsonType, Clause, Expression, Leaf, Path, Place } from './clause';
import { Converted } from './operands';

/** The document that a stage is given. */
export const ROOT = '$$ROOT';

/** A dot or a leading `$` would be read as syntax, digits as a list index, and `__proto__` by JavaScript. */
export function isPlainKey(key: string | number): boolean {
  return typeof key === 'string' && key !== '__proto__' && !/^\$|[.\0]|^\d*$/.test(key);
}

export const hasType = (value: Expression, type: BsonType): Expression =>
  type === 'number' ? { $isNumber: [value] } : { $eq: [{ $type: [value] }, type] };

export const orNull = (value: Expression): Expression => ({ $ifNull: [value, null] });

export const asList = (value: Expression): Expression => ({ $cond: [{ $isArray: [value] }, value, []] });

/** The value under any key of an object or a list, and null in anything else. */
export function step(from: Expression, key: string | number): Expression {
  const inObject = { $getField: { field: { $literal: String(key) }, input: '$$from' } };
  const inList = /^\d{1,9}$/.test(String(key)) ? { $arrayElemAt: [asList('$$from'), Number(key)] } : null;
  return { $let: { vars: { from }, in: { $cond: [hasType('$$from', 'object'), inObject, inList] } } };
}

/** `record` is `ROOT` or another variable. */
export function readPath(record: string, path: Path): Expression {
  return path.reduce((from: Expression, key) => {
    if (typeof from !== 'string' || !isPlainKey(key)) return step(from, key);
    return from === ROOT ? `$${key}` : `${from}.${key}`;
  }, record);
}

export function readPlace(record: string, { path, convert }: Place): Expression {
  const stored = readPath(record, path);
  return convert ? convert(stored) : stored;
}

export const constant = (value: unknown): Expression =>
  value instanceof Converted ? value.expression : { $literal: value };

function printLeaf(leaf: Leaf, value: Expression): Expression {
  switch (leaf.kind) {
    case 'in':
      return { $in: [orNull(value), leaf.values.map(constant)] };
    case 'range': {
      const tests = Object.entries(leaf.bounds).map(([operator, bound]) => ({ [operator]: [value, constant(bound)] }));
      return { $and: [hasType(value, leaf.type), ...tests] };
    }
    case 'regex': {
      const input = { $cond: [hasType(value, 'string'), value, null] };
      return { $regexMatch: { input, regex: constant(leaf.source), options: leaf.options } };
    }
    case 'type':
      return hasType(value, leaf.type);
    case 'size':
      return { $and: [hasType(value, 'array'), { $eq: [{ $size: asList(value) }, leaf.size] }] };
    case 'some': {
      const passes = printExpression(leaf.where, '$$item');
      const test = leaf.of === 'records' ? { $and: [hasType('$$item', 'object'), passes] } : passes;
      return { $anyElementTrue: [{ $map: { input: asList(value), as: 'item', in: test } }] };
    }
  }
}

/** True or false, never null. */
export function printExpression(clause: Clause, record: string = ROOT): Expression {
  if (typeof clause === 'boolean') return clause;
  if ('place' in clause) return printLeaf(clause, readPlace(record, clause.place));
  if (clause.kind === 'not') return { $not: [printExpression(clause.part, record)] };
  return { [clause.kind === 'all' ? '$and' : '$or']: clause.parts.map((part) => printExpression(part, record)) };
}
