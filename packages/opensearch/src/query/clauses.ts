// The pieces that queries are made of. A filter is written from its leaves outward, but a field's name starts with the
// path to its record. So a piece is a function of that place.
import type { JsonObject, Relationship } from 'filterform';
import type { Column } from '../storage/columns';
import { enter, isNested, nestedPath, type Place } from '../storage/layout';
import { recordColumn } from '../storage/mapping';

export type Clause = (place: Place) => JsonObject;

export function all(parts: readonly Clause[]): Clause {
  if (parts.length < 2) return parts[0] ?? (() => ({ match_all: {} }));
  return (place) => ({ bool: { filter: parts.map((part) => part(place)) } });
}

export function any(parts: readonly Clause[]): Clause {
  // An empty `should` matches every row.
  if (parts.length < 2) return parts[0] ?? (() => ({ match_none: {} }));
  return (place) => ({ bool: { should: parts.map((part) => part(place)), minimum_should_match: 1 } });
}

/** Also true of rows without a value, unless `among` keeps them out. */
export function not(clause: Clause, among?: Clause): Clause {
  return (place) => ({ bool: { ...(among && { filter: [among(place)] }), must_not: [clause(place)] } });
}

export function exists({ name }: Column): Clause {
  return ({ prefix }) => ({ exists: { field: prefix + name } });
}

/** A query of the shape `{ kind: { field: operand } }`. */
export function leaf(
  kind: 'term' | 'terms' | 'range' | 'prefix' | 'wildcard',
  name: string,
  operand: JsonObject[string],
): Clause {
  return ({ prefix }) => ({ [kind]: { [prefix + name]: operand } });
}

/** Some related record passes. */
export function some(step: Relationship, where: Clause | undefined): Clause {
  return (place) => {
    const inner = enter(place, step);
    if (isNested(step))
      return { nested: { path: nestedPath(inner), query: (where ?? all([]))(inner), score_mode: 'none' } };
    const isPresent = leaf('term', (recordColumn(step) as Column).name, true);
    return all(where ? [isPresent, () => where(inner)] : [isPresent])(place);
  };
}
