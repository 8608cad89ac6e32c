export { AddFilter, ClearFilter } from './bar/add-filter';
export { FilterChips } from './bar/chips';
export { FilterConditions } from './builder/conditions';
export { FilterBar, type FilterBarProps } from './filter-bar';
export { FilterBuilder, type FilterBuilderProps } from './filter-builder';
export { FilterRoot, type FilterRootProps } from './root';
export { ApplyFilter } from './status/apply';
export { FilterSentence, FilterWarnings } from './status/notes';
export { UndoRedo } from './status/undo-redo';
