// The small parts that show what a source says. They load as one chunk, with TanStack Query.
export { MatchCount } from './match-count';
export { RecordLabels } from './record-labels';
