// Names resources, and assembles their definitions from the parts that an importer has read.

import type {
  AttributeDefinition,
  CalculationDefinition,
  RelationshipDefinition,
  ResourceDefinition,
} from 'filterform';
import { chooseLabelField } from 'filterform/backend';
import { skip, type ImportSite } from './import';

export interface ResourceParts extends Omit<ResourceDefinition, 'attributes' | 'calculations'> {
  readonly attributes: Readonly<Record<string, AttributeDefinition>>;
  readonly calculations?: Readonly<Record<string, CalculationDefinition>>;
}

/** `BlogPost` and `blogPost` become `blog_post`. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

/** A title as a resource's name: `Blog post` becomes `blog_post`. Accents stay, however they were encoded. */
export function toName(title: string): string {
  const words = snakeCase(title.normalize('NFC')).match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join('_') ?? 'record';
}

/** Gives each item its preferred name, or its `fallback` where two would share one. */
export function uniqueNames<T>(
  items: readonly T[],
  preferred: (item: T) => string,
  fallback: (item: T) => string,
): Map<T, string> {
  const counts = new Map<string, number>();
  for (const name of items.map(preferred)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map(items.map((item) => [item, counts.get(preferred(item)) === 1 ? preferred(item) : fallback(item)]));
}

/** Only the cardinality matters to a filter, and it is all that most documents give. */
export function relationshipType(name: string, many: boolean, attributes: object): RelationshipDefinition['type'] {
  if (many) return 'has_many';
  return `${name}_id` in attributes || `${name}Id` in attributes ? 'belongs_to' : 'has_one';
}

export function paginationOf({ offset, keyset }: { offset: boolean; keyset: boolean }): string {
  if (offset) return keyset ? 'both' : 'offset';
  return keyset ? 'keyset' : 'none';
}

const orNothing = <T extends object>(parts?: T): T | undefined =>
  parts && Object.keys(parts).length ? parts : undefined;

/** Chooses the label and search fields. A search ignores case, so it can use only fields where the server does. */
export function toResource(site: ImportSite, parts: ResourceParts): ResourceDefinition {
  const { attributes, calculations, aggregates, relationships, ...rest } = parts;
  const texts = Object.entries(attributes).filter(([, { type }]) => type === 'string' || type === 'ci_string');
  const filterable = texts.filter(([, field]) => field.filterable !== false);
  const searchable = filterable.filter(([, { operators }]) => operators?.includes('icontains') ?? true);
  if (filterable.length && !searchable.length)
    skip(site, 'It has no search: the server cannot match text ignoring case.');
  return {
    ...rest,
    labelField: chooseLabelField(site.path, attributes),
    search: texts.some(([, { operators }]) => operators) ? searchable.map(([name]) => name) : undefined,
    attributes,
    calculations: orNothing(calculations),
    aggregates: orNothing(aggregates),
    relationships: orNothing(relationships),
  };
}

/** `false` where a definition's default of true does not hold, and otherwise nothing. */
export const falseUnless = (holds: boolean): false | undefined => (holds ? undefined : false);
