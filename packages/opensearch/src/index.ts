// `filterform/opensearch`: a resource's index, its loader, and the queries and the source that read it.
export { toOpenSearchQuery } from './query/to-query';
export { createOpenSearchSource, type OpenSearchSourceOptions } from './source/create-source';
export { toOpenSearchMapping, type OpenSearchMapping } from './storage/mapping';
export { toOpenSearchDocument } from './storage/document';
export type { NestingOptions } from './storage/layout';
export { loadOpenSearch, type LoadOptions, type LoadProgress, type LoadReport, type RefusedRow } from './load';
export type { OpenSearchClient, OpenSearchConnection } from './cluster/connection';
