// Reads a resource's fields from its attributes and from its filter.

import type { AttributeDefinition, CalculationDefinition } from 'filterform';
import { at, readNamed, skip, type ImportSite } from '../build/import';
import { noteUnknownOperators, withListedOperators } from '../build/operators';
import { falseUnless, snakeCase } from '../build/resource';
import { mayBeTagged, toDefinition } from '../build/unions';
import { asRecord, asText, asTexts, dig, type RawObject } from '../input/shape';
import { readProperties, readType } from '../json-schema/read-type';
import { resolve } from '../json-schema/resolve';

/** Such as `paid_at`, `start-time`, `paidAt` and `timestamp`. */
const TIMESTAMP_NAME = /([_-](at|time)|[a-z](At|Time)|[tT]imestamp)$/;
const DEFAULT_NOTE = /\s*Field included by default\.$/;

/** AshJsonApi ends the description of each default field with a note to that effect. */
function withoutNotes<T extends AttributeDefinition>(definition: T): T {
  const clean = (part: AttributeDefinition | string): AttributeDefinition | string =>
    typeof part === 'string' ? part : withoutNotes(part);
  const cleanAll = (parts: AttributeDefinition['attributes']): AttributeDefinition['attributes'] =>
    parts && Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, clean(part)]));
  return {
    ...definition,
    description: asText(definition.description?.replace(DEFAULT_NOTE, '')),
    items: definition.items && clean(definition.items),
    attributes: cleanAll(definition.attributes),
    members: cleanAll(definition.members),
  };
}

/** AshJsonApi gives timestamps in microseconds, Ash's usual ones, no type at all. Their names are the only sign. */
function withTimestampType(root: unknown, name: string, given: unknown, site: ImportSite): unknown {
  const { schema, choices, broken } = resolve(root, given);
  const isBlank = !schema.type && !schema.enum && !schema.properties && !choices.length && !broken;
  if (!isBlank || !TIMESTAMP_NAME.test(name)) return given;
  skip(site, 'The document gives it no type. By its name it was taken for a utc_datetime.');
  return { allOf: [given], type: 'string', format: 'date-time' };
}

/**
 * JSON:API sends a union's bare value, and the document has neither its members' names nor its storage.
 * Invented names would differ from every other transport's, so a union of objects is a map, and any other is left out.
 */
function withoutUnions(definition: AttributeDefinition, site: ImportSite): AttributeDefinition | undefined {
  const { type, items, attributes, label, description, allowNil } = definition;
  if (type === 'union') {
    const wayOut = 'Override it with the type union, its "members" and its "storage".';
    if (!mayBeTagged(definition))
      return skip(site, `It is a union whose members the document does not name. ${wayOut}`);
    skip(site, `It is a union whose members the document does not name, so it is read as a map. ${wayOut}`);
    return { type: 'map', label, description, allowNil };
  }
  if (items) {
    const kept = withoutUnions(toDefinition(items), site);
    return kept && { ...definition, items: kept };
  }
  if (!attributes) return definition;
  const parts = readNamed(site, Object.entries(attributes), (part, inner) => withoutUnions(toDefinition(part), inner));
  return { ...definition, attributes: parts };
}

export interface FieldSources {
  /** The schema of a resource object's `attributes`. */
  readonly attributes: RawObject;
  /** The properties of the resource's filter that are fields. */
  readonly filters: ReadonlyMap<string, unknown>;
  readonly sortable: ReadonlySet<string>;
}

export function readFields(
  root: unknown,
  { attributes, filters, sortable }: FieldSources,
  site: ImportSite,
): { attributes: Record<string, AttributeDefinition>; calculations: Record<string, CalculationDefinition> } {
  const listed = new Map(Object.entries(asRecord(attributes.properties)));
  const testsOf = (name: string): RawObject => asRecord(resolve(root, filters.get(name)).schema.properties);
  const operatorsOf = (name: string): string[] => Object.keys(testsOf(name)).filter((key) => key !== 'input');
  // A lone primary key is the one field that has a filter and is not among the attributes.
  const unlisted = [...filters.keys()].filter((name) => !listed.has(name));
  const key = unlisted.includes('id') || listed.has('id') ? 'id' : (unlisted[0] ?? 'id');
  const isDefault = (name: string): boolean =>
    DEFAULT_NOTE.test(asText(resolve(root, listed.get(name)).schema.description) ?? '');
  const marksDefaults = [...listed.keys()].some(isDefault);
  const required = new Set([key, ...asTexts(attributes.required)]);
  const hasTextTests = [...filters.keys()].some((name) => operatorsOf(name).includes('contains'));

  const names = [...new Set([key, ...listed.keys(), ...unlisted])].map((name) => [name, name] as const);
  const fields = readNamed(site, names, (name, inner): CalculationDefinition | undefined => {
    const { eq, input } = testsOf(name);
    const given = listed.get(name) ?? eq ?? (name === key ? { type: 'string' } : {});
    const shown = readType(root, withTimestampType(root, name, given, inner), inner, required.has(name));
    const read = shown && withoutUnions(shown, inner);
    if (!read) return undefined;
    const described = asText(resolve(root, filters.get(name)).schema.description);
    // Undoes AshJsonApi's :camelize and :dasherize. A source needs Ash's name under a belongs_to.
    const ashName = snakeCase(name).replaceAll('-', '_');
    const field = {
      ...withoutNotes(read),
      sortable: falseUnless(sortable.has(name)),
      primaryKey: name === key || undefined,
      meta: ashName === name ? undefined : { jsonApi: { ashName } },
    };
    if (!filters.has(name)) {
      if (filters.size) skip(inner, 'The document lists no filter for it, so it can only be read.');
      return { ...field, filterable: false };
    }
    if (field.type === 'string' && hasTextTests && !operatorsOf(name).includes('contains')) {
      skip(inner, 'It is sent as text but has no text operators, so it may be a decimal. If so, override its type.');
    }
    return {
      ...withListedOperators(inner, field, operatorsOf(name)),
      description: described ?? field.description,
      arguments: input ? readProperties(root, resolve(root, input).schema, at(inner, 'input')) : undefined,
    };
  });
  noteUnknownOperators(site, [...filters.keys()].flatMap(operatorsOf));

  // A field that the server sends only on request is nearly always a calculation or an aggregate.
  const isComputed = ([name, field]: [string, CalculationDefinition]): boolean =>
    !!field.arguments || (marksDefaults && !required.has(name) && !isDefault(name));
  const entries = Object.entries(fields);
  return {
    attributes: Object.fromEntries(entries.filter((entry) => !isComputed(entry))),
    calculations: Object.fromEntries(entries.filter(isComputed)),
  };
}

export function filterProperties(root: unknown, type: string): RawObject {
  return asRecord(resolve(root, dig(root, 'components', 'schemas', `${type}-filter`)).schema.properties);
}
