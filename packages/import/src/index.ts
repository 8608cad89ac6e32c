// filterform/import: definitions from what a project already has.
// Each format has a folder or a file. build/ is what they share, input/ decodes documents, and command/ is the CLI.

export type { ImportResult, RowsResult, Skipped } from './build/import';
export { fromCsv, type CsvOptions } from './csv/from-csv';
export { fromGraphql } from './graphql/from-graphql';
export { importSchema, type ImportOptions, type SchemaFormat } from './import-schema';
export { fromJsonSchema } from './json-schema/from-json-schema';
export { fromAshManifest } from './manifest';
export { fromOpenApi } from './open-api/from-open-api';
export { withOverrides, type Overrides } from './overrides';
export { fromQueryBuilderFields } from './query-builder/fields';
export { fromQueryBuilder, type QueryBuilderOptions } from './query-builder/from-query-builder';
export { fromRows } from './rows/from-rows';
