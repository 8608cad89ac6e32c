// Writes a linked schema back as definitions that are safe to send to a browser.

import { resolveName } from '../expression/reference';
import { compact } from '../base/json';
import { attempt } from '../base/result';
import type {
  AggregateDefinition,
  AttributeDefinition,
  Definitions,
  RelationshipDefinition,
  ResourceDefinition,
} from '../model/definition';
import type { Field, Relationship, Resource, ValueType } from '../model/resource';

function publicOnly<Part extends Field | Relationship, T>(
  parts: Iterable<Part> | undefined,
  write: (part: Part) => T,
): Record<string, T> | undefined {
  return parts && Object.fromEntries([...parts].filter((part) => part.public).map((part) => [part.name, write(part)]));
}

/** The default of such a value could spell out a private part. */
function holdsParts({ attributes, members, items }: ValueType): boolean {
  return !!(attributes ?? members) || (!!items && holdsParts(items));
}

function pick<T extends object, Key extends keyof T>(record: T, keys: readonly Key[]): Pick<T, Key> {
  return Object.fromEntries(keys.map((key) => [key, record[key]])) as Pick<T, Key>;
}

/** Lists what is sent, so that nothing new in a definition reaches a browser by accident. */
const SENT_OPTIONS = [
  'kind',
  'label',
  'description',
  'meta',
  'filterable',
  'sortable',
  'allowNil',
  'constraints',
  'format',
  'operators',
  'values',
  'ordered',
  'labels',
  'primaryKey',
  'exposedAs',
] as const;

function writeField(field: Field): AttributeDefinition {
  return compact({
    type: field.type,
    ...pick(field.definition, SENT_OPTIONS),
    ...pick(field, ['storage', 'tag', 'tagValue']),
    default: holdsParts(field) ? undefined : field.default,
    items: field.items && writeField(field.items as Field),
    attributes: publicOnly(field.attributes?.values(), writeField),
    members: publicOnly(field.members?.values(), writeField),
    arguments: publicOnly(field.arguments?.values(), writeField),
  });
}

function writeRelationship({ definition, source, destination }: Relationship): RelationshipDefinition {
  const key = (resource: Resource, name?: string): string | undefined =>
    resource.fields.get(name ?? '')?.public ? name : undefined;
  return compact({
    ...pick(definition, ['type', 'label', 'description', 'meta', 'filterable', 'sortable']),
    destination: destination.name,
    sourceAttribute: key(source, definition.sourceAttribute),
    destinationAttribute: key(destination, definition.destinationAttribute),
  });
}

function writeResource(resource: Resource): ResourceDefinition {
  const { labelField, search } = resource.definition;
  const isPublic = (name: string): boolean => attempt(() => resolveName({ resource, needs: 'public' }, name)).ok;
  const ofKind = (kind: Field['kind']): Record<string, AttributeDefinition> =>
    publicOnly(
      [...resource.fields.values()].filter((field) => field.kind === kind),
      writeField,
    ) ?? {};
  return compact({
    ...pick(resource.definition, ['label', 'pluralLabel', 'description', 'meta', 'page']),
    search: search?.filter(isPublic),
    labelField: labelField !== undefined && isPublic(labelField) ? labelField : undefined,
    attributes: ofKind('attribute'),
    calculations: ofKind('calculation'),
    aggregates: ofKind('aggregate') as unknown as Record<string, AggregateDefinition>,
    relationships: publicOnly(resource.relationships.values(), writeRelationship),
  });
}

/**
 * Plain JSON for `defineSchema` in a browser: the given resources and those that public relationships reach.
 * It has no private field, base filter, table or column name, and nothing of how a field is computed.
 */
export function publicDefinitions(schema: Readonly<Record<string, Resource>>): Definitions {
  const reached = new Set(Object.values(schema));
  for (const { relationships } of reached) {
    for (const relationship of relationships.values()) if (relationship.public) reached.add(relationship.destination);
  }
  return Object.fromEntries([...reached].map((resource) => [resource.name, writeResource(resource)]));
}
