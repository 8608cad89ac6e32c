// Which related records a document holds, and where.
import type { Relationship, Resource } from 'filterform';
import { fail, NAME, shownName } from '../base/failure';
import { escapeName } from './columns';

/** Give the same to the mapping, the documents and `toOpenSearchQuery`. A source reads it from the index. */
export interface NestingOptions {
  /**
   * The relationships whose records are nested in each document, dotted for deeper ones. Defaults to every path of up
   * to three steps that meets no resource twice.
   */
  readonly relationships?: readonly string[];
}

/** The relationships that are nested in a record, each with those nested in its own records. */
export type Layout = ReadonlyMap<Relationship, Layout>;

const DEFAULT_STEPS = 3;

function defaultLayout(resource: Resource, met: readonly Resource[]): Layout {
  const path = [...met, resource];
  const onward = [...resource.relationships.values()].filter(
    ({ destination }) => met.length < DEFAULT_STEPS && !path.includes(destination),
  );
  return new Map(onward.map((step) => [step, defaultLayout(step.destination, path)]));
}

function namedLayout(resource: Resource, paths: readonly (readonly string[])[]): Layout {
  const names = new Set(paths.flatMap((path) => path.slice(0, 1)));
  return new Map(
    [...names].map((name) => {
      const message = `"${resource.name}" has no relationship "${name}". Correct the option "relationships".`;
      const step = resource.relationships.get(name) ?? fail({ code: 'invalid_path', message, culprit: name });
      const onward = paths.filter(([first]) => first === name).map((path) => path.slice(1));
      return [step, namedLayout(step.destination, onward)];
    }),
  );
}

export function layoutOf(resource: Resource, { relationships }: NestingOptions = {}): Layout {
  const paths = relationships?.map((name) => name.split('.'));
  return paths ? namedLayout(resource, paths) : defaultLayout(resource, []);
}

/**
 * Whether its records have the type `nested`. A plain object is cheaper, but conditions on a list of those match
 * different items, and a sort cannot pass over one that a base filter hides.
 */
export function isNested({ many, destination }: Relationship): boolean {
  return many || destination.definition.baseFilter !== undefined;
}

/** A record within a document. */
export interface Place {
  /** Comes before the name of each of its fields: empty, or as in `customer.region.`. */
  readonly prefix: string;
  readonly layout: Layout;
}

/** The engine takes a field that it does not have for one without a value, so a step that is not there is refused. */
export function enter({ prefix, layout }: Place, step: Relationship): Place {
  const message = `The ${NAME} index does not hold ${shownName(step)} here. Remove that part, or index its records too.`;
  const inner = layout.get(step) ?? fail({ code: 'unsupported', message });
  return { prefix: `${prefix}${escapeName(step.name)}.`, layout: inner };
}

/** The `path` of a nested query, sort or aggregation. */
export const nestedPath = ({ prefix }: Place): string => prefix.slice(0, -1);
