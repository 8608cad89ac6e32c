// filterform/import: definitions from what a back end already publishes.
// Each format has a folder or a file. build/ is what they share, input/ decodes documents, and command/ is the CLI.

export type { ImportResult, Skipped } from './build/import';
export { fromGraphql } from './graphql/from-graphql';
export { importSchema, type SchemaFormat } from './import-schema';
export { fromJsonSchema } from './json-schema/from-json-schema';
export { fromAshManifest } from './manifest';
export { fromOpenApi } from './open-api/from-open-api';
export { withOverrides, type Overrides } from './overrides';
export { fromRows } from './rows/from-rows';
