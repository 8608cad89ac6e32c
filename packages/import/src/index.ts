export type { ImportResult, Skipped } from './build/import';
export { fromGraphql } from './graphql/from-graphql';
export { importSchema, type SchemaFormat } from './import-schema';
export { fromJsonSchema } from './json-schema/from-json-schema';
export { fromAshManifest } from './manifest';
export { fromOpenApi } from './open-api/from-open-api';
export { withOverrides, type Overrides } from './overrides';
export { fromRows } from './rows/from-rows';
