// This folder finds what Prisma has for each part of a schema. It asks the client's own Prisma schema, or, without a
// client, infers it from the definitions. This file finds the provider and the models.
import type { Resource } from 'filterform';
import { refuse } from 'filterform/backend';
import { delegateName, readSchema, type PrismaModel, type PrismaSchema } from '../language/schema';

const DATABASES = { postgresql: 'PostgreSQL', sqlite: 'SQLite', mysql: 'MySQL' };

/** What `toPrismaWhere` takes besides a context. */
export interface PrismaOptions {
  /** The client, from which the provider and each field's type are read. No query is sent. */
  readonly prisma?: object;
  /**
   * Allows the tests and sorts of text that Prisma cannot make exact. They then mean what the database makes of them:
   * MySQL's usual collations ignore case and accents, and SQLite's `LIKE` ignores the case of ASCII letters.
   */
  readonly inexactText?: boolean;
}

export interface Mapping {
  readonly provider: keyof typeof DATABASES;
  /** For "Prisma on SQLite cannot …". */
  readonly name: string;
  readonly inexactText: boolean;
  readonly schema?: PrismaSchema;
}

/** By text, since a transaction and an extension each bring a new client object. */
const schemas = new Map<string, PrismaSchema>();

/** The schema's text is not in Prisma's types, but nothing that is tells which fields are required. */
function schemaOf(prisma: object): PrismaSchema {
  const text = (prisma as { _engineConfig?: { inlineSchema?: unknown } } | null)?._engineConfig?.inlineSchema;
  if (typeof text !== 'string')
    throw new TypeError('Give the client of Prisma 6 or 7 itself, as `new PrismaClient()` makes it, and not a model.');
  const schema = schemas.get(text) ?? readSchema(text);
  schemas.set(text, schema);
  return schema;
}

export function createMapping(resource: Resource, { prisma, inexactText = false }: PrismaOptions): Mapping {
  const schema = prisma === undefined ? undefined : schemaOf(prisma);
  const declared = resource.definition.meta?.prismaProvider;
  const named = schema?.provider ?? (typeof declared === 'string' ? declared : 'postgresql');
  if (!Object.hasOwn(DATABASES, named)) refuse('Prisma', `filter exactly on the provider "${named}"`);
  const provider = named as Mapping['provider'];
  return {
    provider,
    name: provider === 'postgresql' ? 'Prisma' : `Prisma on ${DATABASES[provider]}`,
    inexactText,
    schema,
  };
}

/** A developer's mistake, which may name what is private. So it is not a failure that users are shown. */
export function mismatch(place: string, problem: string): never {
  throw new TypeError(`The schema does not fit Prisma's at ${place}: ${problem}`);
}

const squashed = (name: string): string => name.replaceAll('_', '').toLowerCase();

export function modelOf({ models }: PrismaSchema, { name, definition }: Resource): PrismaModel {
  const all = [...models.values()];
  const tableOf = (model: PrismaModel): string => model.table ?? model.name;
  const { table } = definition;
  return (
    all.find((model) => `${model.namespace}.${tableOf(model)}` === table) ??
    all.find((model) => tableOf(model) === table) ??
    all.find((model) => delegateName(model) === name) ??
    all.find((model) => squashed(model.name) === squashed(name) || model.table === name) ??
    mismatch(
      name,
      `there is no such model. Name the resource, or its "table", after one of: ${[...models.keys()].join(', ')}.`,
    )
  );
}
