export { compileFilter } from './compile-filter';
export {
  createMemorySource,
  type MemoryData,
  type MemorySource,
  type MemorySourceOptions,
} from './source/memory-source';
