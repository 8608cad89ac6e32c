// A test of one document, before it is printed. MongoDB has two languages for tests: the one of `find`, which uses
// indexes (print-filter.ts), and aggregation expressions, which can say more (print-expression.ts).

/** An aggregation expression. */
export type Expression = unknown;

/** Keys and list indexes. */
export type Path = readonly (string | number)[];

/** A value in a document. Only an expression can test one that has to be converted first. */
export interface Place {
  readonly path: Path;
  readonly convert?: (stored: Expression) => Expression;
}

export type BsonType = 'string' | 'number' | 'date' | 'objectId' | 'binData' | 'array' | 'object' | 'null';

export type Bounds = Partial<Record<'$lt' | '$lte' | '$gt' | '$gte', unknown>>;

export type Leaf = { readonly place: Place } &
  // A null among the values also stands for an absent one.
  (
    | { readonly kind: 'in'; readonly values: readonly unknown[] }
    | { readonly kind: 'range'; readonly type: BsonType; readonly bounds: Bounds }
    | { readonly kind: 'regex'; readonly source: string; readonly options: string }
    | { readonly kind: 'type'; readonly type: BsonType }
    | { readonly kind: 'size'; readonly size: number }
    | { readonly kind: 'some'; readonly of: 'records' | 'items'; readonly where: Clause }
  );

export interface Junction {
  readonly kind: 'all' | 'any';
  readonly parts: readonly Clause[];
}

export type Clause = boolean | Leaf | Junction | { readonly kind: 'not'; readonly part: Clause };

/** The item itself, inside `some` of items. */
export const ITEM: Place = { path: [] };

export function isKind<Kind extends string>(
  clause: Clause | undefined,
  kind: Kind,
): clause is Exclude<Clause, boolean> & { readonly kind: Kind } {
  return typeof clause === 'object' && clause.kind === kind;
}

function isSamePlace(left: Place, right: Place): boolean {
  return left.convert === right.convert && JSON.stringify(left.path) === JSON.stringify(right.path);
}

function junction(kind: Junction['kind'], parts: readonly Clause[]): Clause {
  const neutral = kind === 'all';
  if (parts.includes(!neutral)) return !neutral;
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? neutral);
}

function flatten(kind: Junction['kind'], parts: readonly Clause[]): Clause[] {
  return parts
    .filter((part) => part !== (kind === 'all'))
    .flatMap((part) => (isKind(part, kind) ? part.parts : [part]));
}

export const all = (parts: readonly Clause[]): Clause => junction('all', flatten('all', parts));

/** Neighbouring lists of values for one place become one. */
export function any(given: readonly Clause[]): Clause {
  const parts: Clause[] = [];
  let open: { place: Place; values: unknown[] } | undefined;
  for (const part of flatten('any', given)) {
    if (!isKind(part, 'in')) {
      parts.push(part);
    } else if (open && isSamePlace(open.place, part.place)) {
      for (const value of part.values) open.values.push(value);
    } else {
      open = { place: part.place, values: [...part.values] };
      parts.push({ kind: 'in', ...open });
    }
  }
  return junction('any', parts);
}

export function not(part: Clause): Clause {
  if (typeof part === 'boolean') return !part;
  return part.kind === 'not' ? part.part : { kind: 'not', part };
}

export const among = (place: Place, values: readonly unknown[]): Clause =>
  values.length > 0 && { kind: 'in', place, values };

export const absent = (place: Place): Clause => among(place, [null]);

export const ofType = (place: Place, type: BsonType): Clause => ({ kind: 'type', place, type });

export const within = (place: Place, type: BsonType, bounds: Bounds): Clause => ({
  kind: 'range',
  place,
  type,
  bounds,
});

/** `$elemMatch` takes no `$or` for plain items, so each choice gets its own. */
export function someItem(place: Place, where: Clause): Clause {
  if (isKind(where, 'any')) return any(where.parts.map((part) => someItem(place, part)));
  return where && { kind: 'some', of: 'items', place, where };
}

function mapLeaves(clause: Clause, change: (leaf: Leaf) => Clause): Clause {
  if (typeof clause === 'boolean') return clause;
  if ('place' in clause) return change(clause);
  if (clause.kind === 'not') return not(mapLeaves(clause.part, change));
  const parts = clause.parts.map((part) => mapLeaves(part, change));
  return clause.kind === 'all' ? all(parts) : any(parts);
}

export function movedUnder(name: string, clause: Clause): Clause {
  return mapLeaves(clause, (leaf) => ({ ...leaf, place: { ...leaf.place, path: [name, ...leaf.place.path] } }));
}

/** There is one record under `name`, and it passes. */
export function inside(name: string, where: Clause): Clause {
  return all([ofType({ path: [name] }, 'object'), movedUnder(name, where)]);
}

/** `clause`, for the documents that lack a scalar or for those that have it, without the tests that this settles. */
export function narrowed(clause: Clause, place: Place, isAbsent: boolean): Clause {
  const rest = mapLeaves(clause, (leaf) => {
    if (!isSamePlace(leaf.place, place)) return leaf;
    if (isAbsent) return leaf.kind === 'in' && leaf.values.includes(null);
    return leaf.kind === 'in'
      ? among(
          place,
          leaf.values.filter((value) => value !== null),
        )
      : leaf;
  });
  return all([rest, isAbsent ? absent(place) : not(absent(place))]);
}
