// Puts the driver together, after checking the definitions against the client's schema.
import type { Resource } from 'filterform';
import { createSource, type Driver, type DriverSource, type SourceOptions } from 'filterform/backend';
import type { Part } from '../filter/parts';
import { createTarget } from '../filter/target';
import { columnOf } from '../mapping/columns';
import { createMapping, modelOf, type PrismaOptions } from '../mapping/mapping';
import { joinNames } from '../mapping/relations';
import { attributesOf, decode, delegateOf, filtered, type Connection } from './connection';
import { countBuckets, countValues, extent } from './facets';
import { nests, readRows } from './rows';
import { sortCapabilities, sortValue } from './sorting';

/** The options of any driver, and `inexactText`. */
export interface PrismaSourceOptions extends SourceOptions, Pick<PrismaOptions, 'inexactText'> {}

/** A misspelled name fails here, as the app starts, and not when some user first picks that field. */
function checkDefinitions(connection: Connection, start: Resource): void {
  const reached = new Set([start]);
  for (const resource of reached) {
    modelOf(connection.schema, resource);
    for (const attribute of attributesOf(resource)) columnOf(connection, resource, attribute);
    for (const relationship of resource.relationships.values()) {
      reached.add(relationship.destination);
      if (joinNames(connection, relationship) && relationship.through) reached.add(relationship.through);
    }
  }
}

/**
 * A source that reads a Prisma model through the app's client, an extension of it, or a transaction.
 * It throws if the definitions do not fit the Prisma schema.
 *
 * @example
 * const handler = createHandler(createPrismaSource(order, prisma));
 */
export function createPrismaSource<R extends Resource>(
  resource: R,
  prisma: object,
  { inexactText, maxScanned = 100_000, ...options }: PrismaSourceOptions = {},
): DriverSource<R> {
  const mapping = createMapping(resource, { prisma: prisma ?? {}, inexactText });
  const connection = { ...mapping, prisma, maxScanned } as Connection;
  checkDefinitions(connection, resource);
  const { relatedSort, nilSort } = sortCapabilities(connection, resource);
  const driver: Driver<Part> = {
    key: 'prisma',
    filter: createTarget(connection),
    relatedSort,
    rows: (request) => readRows(connection, request),
    count: ({ where }) => delegateOf(connection, resource).count(filtered(connection, resource, where)),
    countValues: (request) => countValues(connection, request),
    extent: (request) => extent(connection, request),
    countBuckets: (request, starts) => countBuckets(connection, request, starts),
    nests: (relationship) => nests(connection, relationship),
    hidesNested: true,
    sortValue: (row, key) => sortValue(connection, row, key),
    decode,
  };
  const source = createSource(resource, driver, { ...options, maxScanned });
  return { ...source, capabilities: { ...source.capabilities, nilSort } };
}
