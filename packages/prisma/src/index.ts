// `filterform/prisma`: filters, a source and definitions for Prisma 6 and 7.
export { fromPrisma, type FromPrismaOptions } from './definitions/from-prisma';
export { prismaCapabilities, toPrismaWhere, type PrismaWhere } from './filter/to-prisma-where';
export type { PrismaOptions } from './mapping/mapping';
export { createPrismaSource, type PrismaSourceOptions } from './source/create-prisma-source';
