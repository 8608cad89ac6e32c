// One call of the driver: the index as it stands, and the way to search it for the rows of the request.
import type { JsonObject, Relationship, Resource } from 'filterform';
import { refuse, toStoredField, type DriverRequest, type Executable, type StoredField } from 'filterform/backend';
import { NAME, shownName } from '../base/failure';
import type { Found, Search } from '../cluster/searches';
import { withinLimits } from '../query/limits';
import type { Clause } from '../query/clauses';
import { enter, isNested, nestedPath, type Place } from '../storage/layout';

export interface Call<Request extends DriverRequest<Clause> = DriverRequest<Clause>> {
  readonly request: Request;
  /** The document's own record. */
  readonly root: Place;
  /** The query defaults to the request's `where`. */
  readonly search: (search: Partial<Search>) => Promise<Found>;
}

/** An attribute, or a value inside one, and the relationships that lead to its record. */
export interface Reached {
  readonly path: readonly Relationship[];
  readonly field: StoredField;
}

/** Undefined for a computed value, and for a key that the schema does not declare. */
export function reachedBy(node: Executable | undefined): Reached | undefined {
  if (node?.kind !== 'ref' || node.field.kind !== 'attribute' || node.type.storedAs) return undefined;
  return { path: node.path, field: toStoredField(node) };
}

/** A step into nested records, as a sort and an aggregation take it. */
export interface Descent {
  readonly path: string;
  /** Their base filter. */
  readonly filter?: JsonObject;
}

/** The place that a path leads to, and the nested records on the way. Plain objects need no step. */
export function descend(
  { visible }: DriverRequest<Clause>,
  start: Place,
  path: readonly Relationship[],
): { place: Place; descents: Descent[] } {
  let place = start;
  const descents: Descent[] = [];
  for (const step of path) {
    // Documents do not hold the join's rows.
    if (step.through && visible(step.through)) refuse(NAME, `follow ${shownName(step)}`);
    place = enter(place, step);
    const filter = visible(step.destination)?.(place);
    if (isNested(step)) descents.push({ path: nestedPath(place), ...(filter && { filter: withinLimits(filter) }) });
  }
  return { place, descents };
}

export const endOf = (resource: Resource, path: readonly Relationship[]): Resource =>
  path.at(-1)?.destination ?? resource;
