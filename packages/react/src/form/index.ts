export type { Filter, FilterOptions, FilterSettings, UrlOptions } from './filter';
export { useAppliedQuery } from './use-applied-query';
export { useFilterForm } from './use-filter-form';
export { useFilterResults, type FilterResults } from './use-filter-results';
export { useComponent, useComponentError, useFilterSettings, useFilterState } from './use-filter-state';
export { useFilterText, type FilterText } from './use-filter-text';
export { useSavedViews, type SavedViews } from './use-saved-views';
export { createLocalViewStore, type SavedView, type ViewStore } from './view-store';
