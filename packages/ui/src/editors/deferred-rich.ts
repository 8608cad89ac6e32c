// The editors that need the date library or TanStack Query. They load as one chunk.
export { Control } from './inputs/control';
export { LocalList } from './lists/local-list';
export { RichEditor } from './rich-editor';
