// Prints a clause in the language of `find`, and falls back on `$expr` for the smallest part that needs it.
import { among, isKind, movedUnder, type Clause, type Leaf, type Place } from './clause';
import { Converted } from './operands';
import { opposesIn } from './opposites';
import { isPlainKey, printExpression, readPath, ROOT } from './print-expression';

/** A filter for `find`, `countDocuments` or `$match`. Its other keys are the paths of fields. */
export interface MongoFilter {
  $and?: MongoFilter[];
  $or?: MongoFilter[];
  $nor?: MongoFilter[];
}

type Filter = Record<string, unknown>;
type Printer = (clause: Clause) => Filter | undefined;

/** An index serves `$eq` in `$expr`, but not `$in`. Past this many values, planning each one costs too much. */
const MOST_EQUALITIES = 200;

const isConverted = (value: unknown): value is Converted => value instanceof Converted;

export const dottedName = ({ path, convert }: Place): string | undefined =>
  !convert && path.every(isPlainKey) ? path.join('.') : undefined;

/** What a field is tested with. */
function operatorsOf(leaf: Leaf): Filter | undefined {
  switch (leaf.kind) {
    case 'in':
      if (leaf.values.some(isConverted)) return undefined;
      return leaf.values.length === 1 ? { $eq: leaf.values[0] } : { $in: leaf.values };
    case 'range':
      return Object.values(leaf.bounds).some(isConverted) ? undefined : leaf.bounds;
    case 'regex':
      return { $regex: leaf.source, $options: leaf.options };
    case 'type':
      return { $type: leaf.type };
    case 'size':
      return { $size: leaf.size };
    case 'some': {
      const { of, where } = leaf;
      // An equality looks inside a list by itself.
      if (of === 'items' && isKind(where, 'in')) return operatorsOf(where);
      const inner = of === 'items' ? itemOperators(where) : withoutExpr(where);
      return inner && { $elemMatch: inner };
    }
  }
}

function itemOperators(where: Clause): Filter | undefined {
  const printed = withoutExpr(movedUnder('item', where));
  return printed && Object.keys(printed).join() === 'item' ? (printed.item as Filter) : undefined;
}

/** Parts with different keys, or different operators for one field, share an object. */
function joined(parts: readonly Filter[]): Filter {
  const whole = new Map<string, unknown>();
  const rest: unknown[] = [];
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    const earlier = whole.get(key) as Filter | undefined;
    if (key === '$and') rest.push(...(value as unknown[]));
    else if (!earlier) whole.set(key, value);
    else if (key.startsWith('$') || Object.keys(value as Filter).some((name) => name in earlier))
      rest.push({ [key]: value });
    else whole.set(key, { ...earlier, ...(value as Filter) });
  }
  if (rest.length) whole.set('$and', rest);
  return Object.fromEntries(whole);
}

function printLeaf(leaf: Leaf, isNegated = false): Filter | undefined {
  const name = dottedName(leaf.place);
  const operators = name === undefined ? undefined : operatorsOf(leaf);
  if (name === undefined || !operators) return undefined;
  if (!isNegated) return { [name]: operators };
  return { [name]: '$eq' in operators ? { $ne: operators.$eq } : { $nin: operators.$in } };
}

/** Undefined when `printPart` cannot print a part. */
function print(clause: Clause, printPart: Printer): Filter | undefined {
  // `$and` and `$or` may not be empty.
  if (typeof clause === 'boolean') return clause ? {} : { _id: { $in: [] } };
  if ('place' in clause) return printLeaf(clause);
  if (clause.kind === 'not') {
    const { part } = clause;
    const notIn = isKind(part, 'in') ? printLeaf(part, true) : undefined;
    if (notIn) return notIn;
    const printed = printPart(part);
    return printed && { $nor: isKind(part, 'any') ? printed.$or : [printed] };
  }
  const parts = clause.parts.map(printPart);
  if (parts.includes(undefined)) return undefined;
  return clause.kind === 'all' ? joined(parts as Filter[]) : { $or: parts };
}

/** `$elemMatch` refuses `$expr`. */
const withoutExpr: Printer = (clause) => print(clause, withoutExpr);

function asEqualities({ place, values }: Leaf & { kind: 'in' }): Filter | undefined {
  const converted = values.filter(isConverted);
  if (dottedName(place) === undefined || converted.length > MOST_EQUALITIES) return undefined;
  const plain = among(
    place,
    values.filter((value) => !isConverted(value)),
  );
  const equalities = converted.map(({ expression }) => ({ $expr: { $eq: [readPath(ROOT, place.path), expression] } }));
  const choices = [...(plain ? [{ ...printFilter(plain) }] : []), ...equalities];
  return choices.length > 1 ? { $or: choices } : choices[0];
}

export function printFilter(whole: Clause): MongoFilter {
  const opposes = opposesIn(whole);
  function withExpr(clause: Clause): Filter {
    // The planner does not look inside an expression.
    if (isKind(clause, 'not') && opposes(clause)) return { $expr: printExpression(clause) };
    const printed = print(clause, withExpr) ?? (isKind(clause, 'in') ? asEqualities(clause) : undefined);
    return printed ?? { $expr: printExpression(clause) };
  }
  return withExpr(whole);
}
