// This folder turns plain definitions into linked resources. This file is the way in: it links operators, resources,
// relationships and aggregates, in that order, and then has `verify.ts` check the whole.

import { own, quote } from '../base/json';
import { failUnknown } from '../base/suggest';
import { FUNCTIONS, PENDING } from '../expression/check-call';
import { readSchemaCondition } from '../expression/schema-text';
import type {
  CustomOperator,
  Definitions,
  RelationshipDefinition,
  RelationshipType,
  ResourceDefinition,
  SchemaOptions,
} from '../model/definition';
import type { Operator } from '../model/operator';
import type { Field, Relationship, Resource, Schema } from '../model/resource';
import { reservedRole } from '../operators/reserved';
import { builtInOperators, longName } from '../operators/table';
import { linkAggregate } from './link-aggregate';
import { linkField, linkFields, toLabel, type Linker } from './link-field';
import { checkAt, checkKeys, namedEntries, refuseSchema } from './mistakes';
import { verifySchema } from './verify';

/** A resource whose fields and relationships are still being added. */
type Draft = Resource & { readonly fields: Map<string, Field>; readonly relationships: Map<string, Relationship> };

const RELATIONSHIP_TYPES: readonly RelationshipType[] = ['belongs_to', 'has_one', 'has_many', 'many_to_many'];

function linkOperator(linker: Linker, name: string, custom: CustomOperator): Operator {
  const place = `operators.${name}`;
  const isTaken = reservedRole(name) ?? linker.operators.get(longName(name)) ?? own(FUNCTIONS, name);
  if (isTaken || !/^[a-z_]\w*$/.test(name)) {
    refuseSchema(place, 'this name is taken or is not a plain word. Choose another.');
  }
  if (!custom.rewrite && !custom.memory && !custom.sql && !custom.ash)
    refuseSchema(place, 'give "rewrite", "memory", "sql" or "ash".');
  const { rewrite } = custom;
  if (rewrite !== undefined) {
    // Read with no fields and only the earlier operators, a rewrite fits any resource and cannot loop.
    const blank = linkResource(linker, name, { attributes: {} });
    checkAt(place, () => readSchemaCondition(blank, rewrite, undefined, { field: PENDING, value: PENDING }));
  }
  const value = custom.value ? linkField(linker, `${place}.value`, 'attribute', name, custom.value) : undefined;
  return {
    name,
    label: custom.label ?? toLabel(name).toLowerCase(),
    shape: 'single',
    derived: rewrite !== undefined,
    fits: ({ type }) => custom.types.includes(type),
    operand: (type) => value ?? type,
    custom,
  };
}

/** The regular English plural: Parcels, Cities, Boxes. */
function toPlural(label: string): string {
  return label
    .replace(/([^aeiou])y$/, '$1ie')
    .replace(/(ss|x|[cs]h)$/, '$1e')
    .replace(/s?$/, 's');
}

function linkResource(linker: Linker, name: string, definition: ResourceDefinition): Draft {
  checkKeys(name, definition);
  if (!(definition.attributes as unknown)) refuseSchema(name, 'a resource needs "attributes".');
  const fields = linkFields(linker, `${name}.attributes`, 'attribute', definition.attributes);
  const marked = [...fields.values()].filter((field) => field.definition.primaryKey).map((field) => field.name);
  const label = definition.label ?? toLabel(name);
  const resource: Draft = {
    name,
    label,
    pluralLabel: definition.pluralLabel ?? toPlural(label),
    labelField: definition.labelField,
    primaryKey: marked.length || !fields.has('id') ? marked : ['id'],
    page: definition.page ?? {},
    fields,
    relationships: new Map(),
    operators: linker.operators,
    definition,
  };
  for (const field of linkFields(linker, `${name}.calculations`, 'calculation', definition.calculations).values()) {
    fields.set(unusedName(resource, field.name), field);
  }
  return resource;
}

function unusedName(resource: Resource, name: string): string {
  const taken = resource.fields.has(name) || resource.relationships.has(name);
  return taken ? refuseSchema(`${resource.name}.${name}`, 'this name is used twice.') : name;
}

/** The attribute of this name, or else one that differs only in case and underscores, as `authorId` and `author_id` do. */
function attributeLike(resource: Resource | undefined, name: string): string | undefined {
  if (!resource || resource.fields.has(name)) return name;
  const bare = (text: string): string => text.replaceAll('_', '').toLowerCase();
  return Object.keys(resource.definition.attributes).find((other) => bare(other) === bare(name));
}

function linkRelationship(
  resources: ReadonlyMap<string, Resource>,
  source: Resource,
  name: string,
  definition: RelationshipDefinition,
): Relationship {
  const place = `${source.name}.relationships.${name}`;
  checkKeys(place, definition);
  const { type } = definition;
  if (!RELATIONSHIP_TYPES.includes(type)) {
    refuseSchema(place, `${quote(type)} is not belongs_to, has_one, has_many or many_to_many.`);
  }
  const find = (resource = ''): Resource =>
    resources.get(resource) ??
    checkAt(place, () => failUnknown('invalid_path', 'resource', resource, [...resources.keys()]));
  // Keys are optional, because nested rows and remote APIs need none. Those that are named must exist.
  const key = (resource: Resource | undefined, given: string | undefined, fallback?: string): string => {
    if (given !== undefined && resource?.fields.get(given)?.kind !== 'attribute')
      refuseSchema(place, `there is no attribute "${given}".`);
    return given ?? (fallback === undefined ? 'id' : (attributeLike(resource, fallback) ?? fallback));
  };
  const destination = find(definition.destination);
  const through = definition.through === undefined ? undefined : find(definition.through);
  return {
    name,
    label: definition.label ?? toLabel(name),
    description: definition.description,
    type,
    many: type === 'has_many' || type === 'many_to_many',
    public: definition.public ?? true,
    filterable: definition.filterable ?? true,
    sortable: definition.sortable ?? true,
    source,
    destination,
    through,
    sourceAttribute: key(
      source,
      definition.sourceAttribute,
      type === 'belongs_to' ? `${name}_id` : source.primaryKey[0],
    ),
    destinationAttribute: key(
      destination,
      definition.destinationAttribute,
      type === 'has_one' || type === 'has_many' ? `${source.name}_id` : destination.primaryKey[0],
    ),
    sourceAttributeOnJoin: key(through, definition.sourceAttributeOnJoin, `${source.name}_id`),
    destinationAttributeOnJoin: key(through, definition.destinationAttributeOnJoin, `${destination.name}_id`),
    definition,
  };
}

/** An aggregate takes its type from the field that it reads, which may be another aggregate. */
function linkAggregates(linker: Linker, resources: readonly Draft[]): void {
  let waiting = resources.flatMap((resource) =>
    namedEntries(`${resource.name}.aggregates`, resource.definition.aggregates).map(([name, definition]) => ({
      resource,
      name,
      definition,
    })),
  );
  while (waiting.length) {
    const blocked = waiting.filter((item) =>
      waiting.some((other) => other !== item && other.name === item.definition.field),
    );
    // When all are blocked, they name each other. Linking them anyway reports the one that is wrong.
    const ready = blocked.length < waiting.length ? waiting.filter((item) => !blocked.includes(item)) : waiting;
    for (const { resource, name, definition } of ready) {
      resource.fields.set(unusedName(resource, name), linkAggregate(linker, resource, name, definition));
    }
    waiting = ready === waiting ? [] : blocked;
  }
}

/**
 * Links plain definitions into one `Resource` per key. A wrong definition throws, naming its place.
 *
 * @example
 * const { order } = defineSchema({
 *   order: { attributes: { id: 'integer', total: 'decimal', status: { type: 'enum', values: ['open', 'paid'] } } },
 * });
 */
export function defineSchema<const Defined extends Definitions, Custom extends string = never>(
  definitions: Defined,
  options: SchemaOptions<Custom> = {},
): Schema<Defined, Custom> {
  const operators = builtInOperators();
  const linker: Linker = { types: options.types, operators };
  for (const [name, custom] of namedEntries<CustomOperator>('operators', options.operators))
    operators.set(name, linkOperator(linker, name, custom));

  const resources = new Map(
    namedEntries('the top', definitions).map(([name, given]) => [name, linkResource(linker, name, given)]),
  );
  const all = [...resources.values()];
  for (const resource of all) {
    for (const [name, given] of namedEntries(`${resource.name}.relationships`, resource.definition.relationships)) {
      resource.relationships.set(unusedName(resource, name), linkRelationship(resources, resource, name, given));
    }
  }
  linkAggregates(linker, all);
  verifySchema(all);
  return Object.fromEntries(resources) as unknown as Schema<Defined, Custom>;
}
