export { splitMatches } from '@filterform/headless/facets/matches';
export type { FieldOption } from '@filterform/headless/facets/options';
export { useFacet, type FacetOption, type FacetOptions, type FacetState } from './facets/use-facet';
export { useFieldHistogram, type FieldHistogram } from './facets/use-field-histogram';
export { useFieldOptions, type FieldOptions } from './facets/use-field-options';
export type { ValueLabels } from './facets/use-labels';
export { useRangeFacet, type RangeFacetOptions, type RangeFacetState } from './facets/use-range-facet';
export { useSwitchFacet, type SwitchFacetState } from './facets/use-switch-facet';
export {
  useTreeFacet,
  type TreeBranch,
  type TreeFacetOptions,
  type TreeFacetState,
  type TreeNode,
} from './facets/use-tree-facet';
export { useValueLabels } from './facets/use-value-labels';
export { deriveFacets, type DerivedFacet } from '@filterform/headless/facets/derive-facets';
export { useActiveFilters, type ActiveFilter, type ActiveFiltersState } from './facets/use-active-filters';
export { useStageCounts, type StageCounts } from './facets/use-stage-counts';

export type { Filter, FilterOptions, FilterSettings, UrlOptions } from './controller/filter';
export { useAppliedQuery } from './form/use-applied-query';
export { useFilterForm } from './form/use-filter-form';
export { useFilterResults, type FilterResults } from './form/use-filter-results';
export { useComponent, useComponentError, useFilterSettings, useFilterState } from './form/use-filter-state';
export { useFilterText, type FilterText } from './form/use-filter-text';
export { useSavedViews, type SavedViews } from './form/use-saved-views';
export { createLocalViewStore, type SavedView, type ViewStore } from './controller/view-store';
