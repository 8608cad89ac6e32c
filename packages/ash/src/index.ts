export { parseGraphqlFilter, toGraphqlFilter } from './graphql/filter';
export { createGraphqlSource, type GraphqlSourceOptions } from './graphql/source';
export { parseJsonApiQuery } from './json-api/parse-query';
export { toJsonApiQuery } from './json-api/query';
export { createJsonApiSource, type JsonApiSourceOptions } from './json-api/source';
export { parseRpcFilter, toRpcFilter } from './rpc/filter';
export { createRpcSource, type RpcSourceOptions } from './rpc/source';
export type { AshRequest, AshSource, AshSourceOptions } from './source/options';
