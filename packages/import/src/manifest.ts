// Imports Ash's manifest, which describes resources in Ash's own names and types.

import { fail, isList, longName, mapValues } from '@filterform/core/internal';
import type {
  AggregateDefinition,
  AttributeDefinition,
  CalculationDefinition,
  JsonObject,
  RelationshipDefinition,
  ResourceDefinition,
} from 'filterform';
import { at, enter, readNamed, runImport, skip, type ImportResult, type ImportSite } from './build/import';
import { noteUnknownOperators, withOperators } from './build/operators';
import { falseUnless, paginationOf, snakeCase, toResource, uniqueNames } from './build/resource';
import { mayBeTagged, toDefinition } from './build/unions';
import { toJson } from './input/json';
import { asList, asNumber, asRecord, asText, asTexts, dig, type RawObject } from './input/shape';

interface Manifest {
  readonly types: ReadonlyMap<unknown, unknown>;
  /** Resource names by module. */
  readonly names: ReadonlyMap<unknown, string>;
  readonly entrypoints: readonly unknown[];
}

/** The kit's type for each of the manifest's scalar kinds. */
const SCALARS = new Map([
  ['string', 'string'],
  ['ci_string', 'ci_string'],
  ['atom', 'string'],
  ['integer', 'integer'],
  ['float', 'float'],
  ['decimal', 'decimal'],
  ['boolean', 'boolean'],
  ['uuid', 'uuid'],
  ['date', 'date'],
  ['time', 'time'],
  ['time_usec', 'time'],
  ['datetime', 'utc_datetime'],
  ['utc_datetime', 'utc_datetime'],
  ['utc_datetime_usec', 'utc_datetime'],
  ['naive_datetime', 'naive_datetime'],
]);
const KINDS_WITH_PARTS = new Set(['type_ref', 'embedded_resource', 'array', 'union', 'map', 'struct', 'keyword']);
const AGGREGATE_KINDS = ['count', 'exists', 'sum', 'min', 'max', 'avg', 'first', 'list'] as const;
const RELATIONSHIP_TYPES = ['belongs_to', 'has_one', 'has_many', 'many_to_many'] as const;

/** A list of `{ name, … }` as named parts. */
const byName = (parts: unknown): [string, RawObject][] =>
  asList(parts).map((part) => [asText(dig(part, 'name')) ?? '', asRecord(part)]);
const entriesOf = (parts: unknown): [string, RawObject][] =>
  Object.entries(asRecord(parts)).map(([name, part]) => [name, asRecord(part)]);

function operatorsOf(field: RawObject): string[] {
  const listed = [field.filter_operators, field.filter_functions, field.filter_custom_expressions].flatMap(byName);
  return listed.map(([name]) => longName(name));
}

/** Ash reads everything inside a union as text, so any other value there can only be tested for nil. */
function comparedAsText(part: AttributeDefinition): AttributeDefinition {
  if (part.type === 'string' || part.type === 'enum') return part;
  if (!part.attributes) return part.filterable === false ? part : withOperators(part, ['is_nil']);
  return { ...part, attributes: mapValues(part.attributes, (inner) => comparedAsText(toDefinition(inner))) };
}

function readType(manifest: Manifest, given: unknown, site: ImportSite): AttributeDefinition | undefined {
  const type = asRecord(given);
  const kind = asText(type.kind) ?? 'unknown';
  const scalar = SCALARS.get(kind);
  // Ash keeps a fraction of a second only in these types, so only they may be sent one as it is.
  if (scalar) return { type: scalar, meta: kind.endsWith('_usec') ? { ash: { exact: true } } : undefined };
  if (kind === 'enum' && asTexts(type.values).length) return { type: 'enum', values: asTexts(type.values) };
  if (!KINDS_WITH_PARTS.has(kind)) {
    return skip(site, `Its type, ${asText(type.name) ?? kind}, has no counterpart. Add the field by an override.`);
  }
  const inner = enter(site, given);
  if (!inner) return undefined;
  const readParts = (parts: [string, RawObject][]): Record<string, AttributeDefinition> =>
    readNamed(inner, parts, (part, within) => readField(manifest, part, within));
  if (kind === 'array') {
    const items = readType(manifest, type.item_type, inner);
    return items && { type: 'array', items, meta: items.meta?.ash ? { ash: items.meta.ash } : undefined };
  }
  if (kind === 'union') {
    const members = Object.entries(readParts(byName(type.members))).map(
      ([name, member]) => [name, comparedAsText(member)] as const,
    );
    if (!members.length) return skip(site, 'None of its members has a usable type.');
    const union = { type: 'union', members: Object.fromEntries(members) };
    if (!mayBeTagged(union)) return union;
    skip(
      site,
      'The manifest omits how this union is stored, so it cannot be filtered until an override gives "storage".',
    );
    return { ...union, filterable: false, meta: { awaitsStorage: true } };
  }
  if (type.resource) {
    const stored = entriesOf(dig(type, 'resource', 'fields')).filter(([name, field]) => {
      if (field.kind !== 'attribute')
        skip(at(site, name), 'It is calculated, so it is not stored in the embedded value.');
      return field.kind === 'attribute';
    });
    return { type: 'embedded', attributes: readParts(stored) };
  }
  if (kind !== 'type_ref' && kind !== 'embedded_resource')
    return { type: 'map', attributes: type.fields ? readParts(byName(type.fields)) : undefined };
  const module = type.resource_module ?? type.module;
  const defined = manifest.types.get(module);
  return defined
    ? readType(manifest, defined, inner)
    : skip(site, `The manifest does not define ${asText(module) ?? 'its type'}.`);
}

/** A field of a resource or a map, a union's member, or an argument. */
function readField(manifest: Manifest, field: RawObject, site: ImportSite): AttributeDefinition | undefined {
  const type = readType(manifest, field.type, site);
  if (!type) return undefined;
  // The server fills in an argument's default, which the manifest does not give.
  const isOptional = field.allow_nil !== false || (field.has_default === true && !field.kind);
  const definition = {
    ...type,
    description: asText(field.description),
    allowNil: falseUnless(isOptional),
    sortable: falseUnless(field.sortable !== false),
  };
  // No override of its storage may open what the server has closed.
  if (field.filterable === false) return { ...definition, filterable: false, meta: undefined };
  if (field.filterable === 'simple_equality') {
    skip(site, 'The server allows only "is" on it, and refuses even that under "or" or "not".');
    return withOperators(definition, ['eq']);
  }
  return field.filter_operators ? withOperators(definition, operatorsOf(field)) : definition;
}

function readPaging({ entrypoints }: Manifest, module: unknown): Pick<ResourceDefinition, 'page' | 'meta'> {
  const reads = entrypoints.flatMap((entry) =>
    dig(entry, 'resource') === module ? [asRecord(dig(entry, 'action'))] : [],
  );
  const primary = reads.find((action) => action.type === 'read' && action.primary === true);
  if (!primary) return {};
  const {
    offset,
    keyset,
    countable,
    required,
    default_limit: defaultLimit,
    max_page_size: maxLimit,
  } = asRecord(primary.pagination);
  const endpoint = {
    pagination: paginationOf({ offset: !!offset, keyset: !!keyset }),
    count: falseUnless(!!countable),
    needsLimit: (required === true && !defaultLimit) || undefined,
    maxLimit: asNumber(maxLimit),
  } as JsonObject;
  const page = { defaultLimit: asNumber(defaultLimit), maxLimit: asNumber(maxLimit) };
  return { page: primary.pagination ? page : undefined, meta: { rpc: { endpoints: { primary: endpoint } } } };
}

function readResource(manifest: Manifest, resource: RawObject, site: ImportSite): ResourceDefinition {
  const fields = entriesOf(resource.fields);
  const ofKind = (kind: string): [string, RawObject][] => fields.filter(([, field]) => field.kind === kind);
  const key = asTexts(resource.primary_key);
  noteUnknownOperators(
    site,
    fields.flatMap(([, field]) => operatorsOf(field)),
  );
  return toResource(site, {
    description: asText(resource.description),
    ...readPaging(manifest, resource.module),
    attributes: readNamed(site, ofKind('attribute'), (field, inner, name) => {
      const attribute = readField(manifest, field, inner);
      return attribute && { ...attribute, primaryKey: key.includes(name) || undefined };
    }),
    calculations: readNamed(site, ofKind('calculation'), (field, inner): CalculationDefinition | undefined => {
      const listed = byName(field.arguments);
      const args = readNamed(at(inner, 'input'), listed, (argument, within) => readField(manifest, argument, within));
      const lacksOne = listed.some(
        ([name, given]) => !Object.hasOwn(args, name) && given.allow_nil === false && !given.has_default,
      );
      if (lacksOne) return skip(inner, 'It needs an argument that has no usable type.');
      const calculation = readField(manifest, field, inner);
      return calculation && { ...calculation, arguments: listed.length ? args : undefined };
    }),
    aggregates: readNamed(site, ofKind('aggregate'), (field, inner): AggregateDefinition | undefined => {
      const aggregate = readField(manifest, field, inner);
      const kind = AGGREGATE_KINDS.find((known) => known === field.aggregate_kind) ?? 'custom';
      if (!aggregate) return undefined;
      // The manifest calls an average sortable, but Ash fails on such a sort.
      return { kind, ...aggregate, ...(kind === 'avg' && { sortable: false }) };
    }),
    relationships: readNamed(
      site,
      entriesOf(resource.relationships),
      (given, inner): RelationshipDefinition | undefined => {
        const destination = manifest.names.get(given.destination);
        if (!destination)
          return skip(inner, `The manifest does not define ${asText(given.destination) ?? 'its destination'}.`);
        const type = RELATIONSHIP_TYPES.find((known) => known === given.type);
        return {
          type: type ?? (given.cardinality === 'many' ? 'has_many' : 'has_one'),
          destination,
          description: asText(given.description),
          filterable: falseUnless(given.filterable !== false),
          sortable: falseUnless(given.sortable !== false),
        };
      },
    ),
  });
}

/** Definitions from the file that `mix ash.manifest.dump` writes. */
export function fromAshManifest(manifest: unknown): ImportResult {
  return runImport((site) => {
    const { resources, types, entrypoints, actions, schema_version: version } = asRecord(toJson(manifest));
    if (!isList(resources)) {
      const found = actions
        ? 'This is AshTypescript’s manifest, which has no fields'
        : 'This is not Ash’s manifest: it has no "resources"';
      fail('invalid_value', `${found}. Give the file that "mix ash.manifest.dump" writes.`);
    }
    if (typeof version === 'string' && !version.startsWith('1.')) {
      fail('unsupported', `This manifest has schema_version ${version}, and only 1.x can be read. Update filterform.`);
    }
    const moduleOf = (resource: RawObject): string => asText(resource.module) ?? '';
    const named = uniqueNames(
      resources.map(asRecord),
      (resource) => snakeCase((asText(resource.name) ?? moduleOf(resource)).replace(/.*\./, '')),
      (resource) => snakeCase(moduleOf(resource)).replaceAll('.', '_'),
    );
    const known: Manifest = {
      types: new Map(asList(types).map((type) => [dig(type, 'module'), type])),
      names: new Map(Array.from(named, ([resource, name]) => [resource.module, name])),
      entrypoints: asList(entrypoints),
    };
    const parts = Array.from(named, ([resource, name]) => [name, resource] as const);
    return readNamed(site, parts, (resource, inner) => readResource(known, resource, inner));
  });
}
