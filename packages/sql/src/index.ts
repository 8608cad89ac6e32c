export type { Statement } from './fragment';
export { fromDatabase, type DatabaseOptions } from './from-database';
export { pglitePool } from './pglite';
export { createSqlSource, type SqlSource, type SqlSourceOptions } from './source/create';
export { toKyselyWhere, toSql, type SqlContext } from './to-sql';
export { toDrizzleWhere, type DrizzleContext } from './to-drizzle';
export type { SqlDialect } from './dialect';
