// Writes the mapping of a resource's index, and holds an existing index's mapping against it.
import type { Json, JsonObject, Relationship, Resource } from 'filterform';
import { shownName } from '../base/failure';
import { own } from '../base/json';
import { escapeName, presentColumn, storedAttributes, type Column } from './columns';
import { isNested, layoutOf, type Layout, type NestingOptions } from './layout';

/** The `mappings` of an index. */
export interface OpenSearchMapping {
  readonly dynamic: 'false';
  readonly properties: Record<string, JsonObject>;
}

/** An object without values is not indexed at all, so a field beside it tells that there is a record. */
export function recordColumn(step: Relationship): Column | undefined {
  return isNested(step) ? undefined : presentColumn(escapeName(step.name));
}

function propertiesOf(resource: Resource, layout: Layout): Record<string, JsonObject> {
  const columns = [
    ...storedAttributes(resource).flatMap(({ fillings }) => fillings),
    ...[...layout.keys()].flatMap((step) => recordColumn(step) ?? []),
  ];
  return Object.fromEntries([
    ...columns.map(({ name, codec }): [string, JsonObject] => [name, codec.mapping]),
    ...[...layout].map(([step, inner]): [string, JsonObject] => [
      escapeName(step.name),
      { type: isNested(step) ? 'nested' : 'object', properties: propertiesOf(step.destination, inner) },
    ]),
  ]);
}

export function mappingFor(resource: Resource, layout: Layout): OpenSearchMapping {
  // A copy, since the caller may add to it and the parts are shared.
  return JSON.parse(JSON.stringify({ dynamic: 'false', properties: propertiesOf(resource, layout) })) as never;
}

/**
 * The `mappings` for an index of this resource. Fields of your own may be added to it.
 *
 * @example
 * await client.indices.create({ index: 'orders', body: { mappings: toOpenSearchMapping(order) } });
 */
export function toOpenSearchMapping(resource: Resource, options?: NestingOptions): OpenSearchMapping {
  return mappingFor(resource, layoutOf(resource, options));
}

/** A field, an object or a whole index, as the engine describes it. */
export interface FoundMapping {
  readonly properties?: Readonly<Record<string, FoundMapping>>;
  readonly fields?: Readonly<Record<string, FoundMapping>>;
  readonly _source?: { readonly enabled?: boolean };
  readonly [parameter: string]: unknown;
}

/** The parameters that change a field's answers, with the values that they have when they are not given. */
const DEFAULTS: Readonly<Record<string, Json>> = {
  type: 'object',
  enabled: true,
  index: true,
  normalizer: null,
  ignore_above: null,
  null_value: null,
  format: null,
};

function fieldMisfit(wanted: FoundMapping, found: FoundMapping | undefined): string | undefined {
  if (!found) return 'is not mapped';
  for (const [parameter, fallback] of Object.entries(DEFAULTS)) {
    const [right, got] = [wanted, found].map((mapping) => JSON.stringify(mapping[parameter] ?? fallback));
    if (got !== right) return `has the ${parameter} ${got}, and needs ${right === 'null' ? 'none' : right}`;
  }
  if (found.doc_values === false && wanted.doc_values !== false) return 'needs doc_values';
  for (const [name, subfield] of Object.entries(wanted.fields ?? {})) {
    const misfit = fieldMisfit(subfield, own(found.fields, name));
    if (misfit) return `needs the subfield "${name}", which ${misfit}`;
  }
  return undefined;
}

export interface Misfit {
  /** Fit for a user, so it names nothing private. */
  readonly shown: string;
  readonly detail: string;
}

/** The relationships that an index holds, and every way in which it differs from what they and the resource need. */
export function readMapping(
  resource: Resource,
  found: FoundMapping,
  at = { name: '', public: true },
): { layout: Layout; misfits: Misfit[] } {
  const layout = new Map<Relationship, Layout>();
  const misfits: Misfit[] = [];
  const check = (part: typeof at, name: string, wanted: FoundMapping): void => {
    const misfit = fieldMisfit(wanted, own(found.properties, name));
    const field = { name: at.name + name, public: at.public && part.public };
    if (misfit) misfits.push({ shown: `${shownName(field)} ${misfit}`, detail: `"${field.name}" ${misfit}` });
  };
  for (const { field, fillings } of storedAttributes(resource)) {
    // The names of inner columns may be those of private parts.
    for (const { name, codec } of fillings)
      check({ name, public: field.public && !name.includes('/') }, name, codec.mapping);
  }
  for (const step of resource.relationships.values()) {
    const name = escapeName(step.name);
    const inner = own(found.properties, name);
    if (!inner) continue;
    const column = recordColumn(step);
    check(step, name, { type: column ? 'object' : 'nested' });
    if (column) check(step, column.name, column.codec.mapping);
    const read = readMapping(step.destination, inner, { name: `${at.name}${name}.`, public: at.public && step.public });
    layout.set(step, read.layout);
    misfits.push(...read.misfits);
  }
  return { layout, misfits };
}
