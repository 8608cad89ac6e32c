export { connectHttpSource, createHttpSource, type HttpSource, type HttpSourceOptions } from './client';
export { createHandler, type HandlerOptions, type ServerContext } from './handler';
export type { HandlerLimits } from './limits';
export type { HttpOptions } from './exchange';
