export type { Statement } from './fragment';
export type { TableChoices } from './schema/definitions';
export { fromDrizzle, type DrizzleOptions } from './schema/drizzle/from-drizzle';
export { fromDatabase, type DatabaseOptions } from './schema/from-database';
export { pglitePool } from './pglite';
export { createSqlSource, type SqlSource, type SqlSourceOptions } from './source/create';
export { toKyselyWhere, toSql, type SqlContext } from './to-sql';
export { toDrizzleWhere, type DrizzleContext } from './to-drizzle';
export type { SqlDialect } from './dialect';
