// filterform/ash: sources for Ash's three HTTP transports, and codecs for their filters.
// source/ is what the sources share, filter/ writes and reads filter maps, and spelling/ knows the servers' names.
// json-api/, graphql/ and rpc/ each hold what is particular to one transport.

export { parseGraphqlFilter, toGraphqlFilter } from './graphql/filter';
export { createGraphqlSource, type GraphqlSourceOptions } from './graphql/source';
export { parseJsonApiQuery } from './json-api/parse-query';
export { toJsonApiQuery } from './json-api/query';
export { createJsonApiSource, type JsonApiSourceOptions } from './json-api/source';
export { parseRpcFilter, toRpcFilter } from './rpc/filter';
export { createRpcSource, type RpcSourceOptions } from './rpc/source';
export type { AshRequest, AshSource, AshSourceOptions } from './source/options';
