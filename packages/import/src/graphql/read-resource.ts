// Reads one resource from its object type, its filter input and its sort input.

import type {
  AttributeDefinition,
  CalculationDefinition,
  RelationshipDefinition,
  ResourceDefinition,
} from 'filterform';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredArgument,
  isUnionType,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { readNamed, skip, type ImportSite } from '../build/import';
import { BOOLEAN_WORDS, knownOperators, noteUnknownOperators, withListedOperators } from '../build/operators';
import { relationshipType, snakeCase, toResource, falseUnless } from '../build/resource';
import { asNumber, asText } from '../input/shape';
import { readEndpoint, recordsOf, type OutputField } from './lists';
import {
  byAshName,
  readArguments,
  readPart,
  serverName,
  withSpelling,
  type IsRecord,
  type GraphqlPart,
} from './read-type';

export interface GraphqlApi {
  readonly schema: GraphQLSchema;
  /** The types that become resources, with their names. */
  readonly names: ReadonlyMap<GraphQLNamedType, string>;
  /** The list queries. */
  readonly lists: readonly OutputField[];
  readonly isRecord: IsRecord;
}

type Inputs = ReadonlyMap<string, GraphQLInputField>;

function inputsOf(type: GraphQLType | null | undefined): Inputs {
  const named = getNamedType(type);
  return new Map(isInputObjectType(named) ? Object.entries(named.getFields()) : []);
}

const operatorsOf = (tests: Inputs): string[] => [...tests.keys()].filter((key) => key !== 'input').map(snakeCase);
/** A name's letters alone, by which `shipOn` is matched to `SHIP_ON`. */
const lettersOf = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** AshGraphql gives some operators an operand of the wrong type, such as `isNil: String`, which no request could use. */
function usableOperators(tests: Inputs, compared: GraphQLType | undefined, site: ImportSite): string[] {
  const isMistyped = ({ name, type }: GraphQLInputField): boolean =>
    knownOperators([snakeCase(name)]).length > 0 &&
    (getNamedType(type).name !== (name === 'isNil' ? 'Boolean' : getNamedType(compared)?.name) ||
      isListType(getNullableType(type)) !== (name === 'in'));
  const mistyped = [...tests.values()].filter(isMistyped).map(({ name }) => name);
  if (mistyped.length) skip(site, `The schema gives ${mistyped.join(' and ')} an operand of the wrong type.`);
  return operatorsOf(new Map([...tests].filter(([name]) => !mistyped.includes(name))));
}

function readField(
  api: GraphqlApi,
  output: GraphqlPart | undefined,
  filter: GraphqlPart | undefined,
  site: ImportSite,
): CalculationDefinition | undefined {
  const tests = inputsOf(filter?.type);
  const compared = (tests.get('eq') ?? tests.get('lessThan') ?? tests.get('in'))?.type;
  const part = output ?? (filter && compared && { ...filter, type: getNamedType(compared) });
  if (!part) return skip(site, 'The schema gives it no type.');
  // Every key is returned as an `ID`. Its filter has the real type.
  const isId = getNamedType(part.type).name === 'ID';
  const shown = readPart(part, site, api.isRecord);
  const real = isId && compared ? readPart({ ...part, type: getNamedType(compared) }, site, api.isRecord) : undefined;
  if (!shown) return undefined;
  const type = real?.type ?? (isId && !shown.items && !compared ? 'string' : shown.type);
  const field = withSpelling(
    { ...shown, type, values: real?.values ?? shown.values },
    { readable: falseUnless(!!output) },
  );

  const parts = tests.has('input') ? [...inputsOf(tests.get('input')?.type).values()] : (part.args ?? []);
  const args = parts.length ? readArguments(parts, site, api.isRecord) : undefined;
  if (parts.length && !args) return undefined;
  return {
    ...(filter
      ? withListedOperators(site, field, usableOperators(tests, compared ?? part.type, site))
      : { ...field, filterable: false }),
    arguments: args,
  };
}

export function readResource(api: GraphqlApi, type: GraphQLObjectType, site: ImportSite): ResourceDefinition {
  const filters = new Map(
    [...inputsOf(api.schema.getType(`${type.name}FilterInput`))].filter(([key]) => !BOOLEAN_WORDS.has(key)),
  );
  const sortEnum = getNamedType(inputsOf(api.schema.getType(`${type.name}SortInput`)).get('field')?.type);
  const sortFields = isEnumType(sortEnum) ? sortEnum.getValues().map(({ name }) => name) : [];
  const outputs = new Map(Object.entries(type.getFields()));
  const parts = byAshName([...new Set([...outputs.keys(), ...filters.keys()])].map((name) => ({ name })));
  const isRelated = ({ name }: { name: string }): boolean => {
    const output = outputs.get(name);
    const records = output && recordsOf(output);
    return inputsOf(filters.get(name)?.type).has('and') || (!!records && api.isRecord(records.of));
  };

  const endpoints = api.lists.flatMap((query) => {
    const records = recordsOf(query);
    return records?.of === type ? [[query.name, readEndpoint(query, records)] as const] : [];
  });
  const hasOnlyKeysets =
    endpoints.length > 0 && endpoints.every(([, { pagination }]) => pagination === 'keyset' || pagination === 'relay');

  const own = parts.filter(([, part]) => !isRelated(part));
  const fields = readNamed(site, own, ({ name: key }, inner, name) => {
    const output = outputs.get(key);
    if (key === 'keyset' && !filters.has(key)) return skip(inner, 'It is a page cursor, not data.');
    if (output && recordsOf(output)?.count !== undefined)
      return skip(inner, 'It is a page of records that have no filter.');
    const field = readField(api, output, filters.get(key), inner);
    if (field && !filters.has(key) && filters.size)
      skip(inner, 'The schema has no filter for it, so it can only be read.');
    const sortField =
      sortFields.find((value) => value === name.toUpperCase()) ??
      sortFields.find((value) => lettersOf(value) === lettersOf(key));
    // Ash turns a keyset into a filter on the sorted fields, so its second page needs them to have one.
    const isSortable = !!sortField && (filters.has(key) || !filters.size || !hasOnlyKeysets);
    return (
      field &&
      withSpelling(
        { ...field, sortable: falseUnless(isSortable) },
        { sortField: sortField === name.toUpperCase() ? undefined : sortField },
      )
    );
  });
  noteUnknownOperators(
    site,
    own.flatMap(([, { name }]) => operatorsOf(inputsOf(filters.get(name)?.type))),
  );
  if (!filters.size) skip(site, 'The schema has no filter for it, so it can only be read.');

  // Calculations are read only on request. A union of records is one, and a costly one.
  const keys = new Map(own);
  const isComputed = ([name, field]: [string, CalculationDefinition]): boolean => {
    const output = getNamedType(outputs.get(keys.get(name)?.name ?? '')?.type);
    return !!field.arguments || (isUnionType(output) && output.getTypes().some(api.isRecord));
  };
  const attributes: Record<string, AttributeDefinition> = Object.fromEntries(
    Object.entries(fields).filter((entry) => !isComputed(entry)),
  );

  const related = parts.filter(([, part]) => isRelated(part));
  const relationships = readNamed(site, related, ({ name: key }, inner, name) => {
    const output = outputs.get(key);
    const records = output && recordsOf(output);
    if (!records)
      return skip(inner, 'It is never returned, so the schema does not say whether it has one record or many.');
    const destination = api.names.get(records.of);
    if (!destination) return skip(inner, `${records.of.name} has no filter and no list query.`);
    const { pagination } = records;
    return withSpelling<RelationshipDefinition>(
      {
        type: relationshipType(name, !!pagination, attributes),
        destination,
        description: asText(output.description),
        filterable: falseUnless(filters.has(key)),
        sortable: false,
      },
      {
        name: serverName(key),
        pagination: pagination === 'none' ? undefined : pagination,
        readable: falseUnless(!output.args.some(isRequiredArgument)),
      },
    );
  });

  // Each query holds its own maximum. The resource's must not refuse a page that one of them allows.
  const maxLimits = endpoints.flatMap(([, endpoint]) => asNumber(endpoint.maxLimit) ?? []);
  return toResource(site, {
    description: asText(type.description),
    page: maxLimits.length ? { maxLimit: Math.max(...maxLimits) } : undefined,
    meta: { graphql: { type: type.name, endpoints: Object.fromEntries(endpoints) } },
    attributes,
    calculations: Object.fromEntries(Object.entries(fields).filter(isComputed)),
    relationships,
  });
}
