// `filterform/prisma`: filters, a source and definitions for Prisma 6 and 7.
export { fromPrisma, type FromPrismaOptions } from './definitions/from-prisma';
