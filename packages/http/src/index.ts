export { connectHttpSource, createHttpSource, type HttpSource, type HttpSourceOptions } from './client';
export { createHandler, type HandlerOptions } from './handler';
export type { HandlerLimits } from './limits';
