// Imports an OpenAPI document. AshJsonApi's is read here, with its filters and routes; any other in `ordinary.ts`.

import { fail, isRecord } from '@filterform/core/internal';
import type { RelationshipDefinition, ResourceDefinition } from 'filterform';
import { at, isName, readNamed, runImport, skip, type ImportResult, type ImportSite } from '../build/import';
import { BOOLEAN_WORDS } from '../build/operators';
import { relationshipType, toResource } from '../build/resource';
import { toDocument } from '../input/document';
import { asRecord, asText, dig, type RawObject } from '../input/shape';
import { resolve } from '../json-schema/resolve';
import { filterProperties, readFields } from './fields';
import { readOrdinary } from './ordinary';
import { readRoutes, type Route } from './routes';

const ASH_DESCRIPTION = 'A "Resource object" representing';

interface OpenApi {
  readonly root: RawObject;
  readonly types: ReadonlyMap<string, unknown>;
  readonly routes: readonly Route[];
}

function readResource({ root, types, routes: all }: OpenApi, type: string, site: ImportSite): ResourceDefinition {
  const { schema, origin } = resolve(root, types.get(type));
  const routes = all.filter((route) => route.origin === origin || route.origin === types.get(type));
  const filters = new Map(Object.entries(filterProperties(root, type)).filter(([key]) => !BOOLEAN_WORDS.has(key)));
  const links = asRecord(resolve(root, dig(schema, 'properties', 'relationships')).schema.properties);
  const destinationOf = (name: string): string | undefined => {
    const target = /([^/]+)-filter$/.exec(asText(dig(filters.get(name), '$ref')) ?? '')?.[1] ?? '';
    return types.has(target) && isName(target) ? target : undefined;
  };
  const related = new Set([...Object.keys(links), ...[...filters.keys()].filter(destinationOf)]);
  const fields = readFields(
    root,
    {
      attributes: resolve(root, dig(schema, 'properties', 'attributes')).schema,
      filters: new Map([...filters].filter(([name]) => !related.has(name))),
      sortable: new Set(routes.flatMap((route) => route.sortable)),
    },
    site,
  );
  if (!filters.size) skip(site, 'The document lists no filter for it, so it can only be read.');

  const named = [...related].map((name) => [name, destinationOf(name)] as const);
  const relationships = readNamed(site, named, (destination, inner, name): RelationshipDefinition | undefined => {
    const linkage = dig(resolve(root, dig(links, name)).schema, 'properties', 'data');
    if (!destination)
      return skip(inner, 'It has no filter, which is the only place where the document names its type.');
    if (!linkage) return skip(inner, 'The document does not say whether it has one record or many.');
    const many = resolve(root, linkage).schema.type === 'array';
    return { type: relationshipType(name, many, fields.attributes), destination, sortable: false };
  });
  const description = asText(schema.description);
  return toResource(site, {
    description: description?.startsWith(ASH_DESCRIPTION) ? undefined : description,
    meta: { jsonApi: { type, endpoints: Object.fromEntries(routes.map(({ path, endpoint }) => [path, endpoint])) } },
    ...fields,
    relationships,
  });
}

/** Other documents have objects with a `type` and `attributes` too, but neither Ash's filter for them nor its wording. */
function isAshType(root: RawObject, type: string, given: unknown): boolean {
  const description = asText(resolve(root, given).schema.description);
  return !!dig(root, 'components', 'schemas', `${type}-filter`) || !!description?.startsWith(ASH_DESCRIPTION);
}

/**
 * Definitions from an OpenAPI or Swagger document, parsed or as JSON or YAML text. Names are the server's.
 * AshJsonApi's also gives each field's operators, and the routes.
 */
export function fromOpenApi(document: unknown): ImportResult {
  return runImport((site) => {
    const root = toDocument(document);
    if (!isRecord(root) || !(root.openapi ?? root.swagger ?? root.components))
      fail('invalid_value', 'This is not an OpenAPI document: it has no "openapi". Give the whole document.');
    const types = new Map(
      Object.entries(asRecord(dig(root, 'components', 'schemas'))).filter(([, given]) => {
        const { type, attributes } = asRecord(resolve(root, given).schema.properties);
        return type && attributes;
      }),
    );
    if (![...types].some(([type, given]) => isAshType(root, type, given))) return readOrdinary(root, site);
    if (types.delete('')) skip(at(site, '""'), 'This resource has no JSON:API type, so it cannot be asked for.');
    const api = { root, types, routes: readRoutes(root) };
    return readNamed(site, types, (_, inner, type) => readResource(api, type, inner));
  });
}
