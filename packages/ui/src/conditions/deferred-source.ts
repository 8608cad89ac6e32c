// The parts that ask a filter's source. They load as one chunk, with TanStack Query.
export { SourceFieldPicker } from './controls/source-field-picker';
export { DraftCount } from './status/draft-count';
