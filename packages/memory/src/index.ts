export { calculate } from './calculate';
export { compileFilter } from './compile-filter';
export {
  createMemorySource,
  type MemoryData,
  type MemorySource,
  type MemorySourceOptions,
} from './source/memory-source';
export type { Port } from './worker/protocol';
export { serveSource } from './worker/serve-source';
export { createWorkerSource, type WorkerSource, type WorkerSourceOptions } from './worker/worker-source';
export type { Tables } from './rows/dataset';
