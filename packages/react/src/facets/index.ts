export { splitMatches } from './matches';
export type { FieldOption } from './options';
export { useFacet, type FacetOption, type FacetOptions, type FacetState } from './use-facet';
export { useFieldHistogram, type FieldHistogram } from './use-field-histogram';
export { useFieldOptions, type FieldOptions } from './use-field-options';
export type { ValueLabels } from './use-labels';
export { useRangeFacet, type RangeFacetOptions, type RangeFacetState } from './use-range-facet';
export { useSwitchFacet, type SwitchFacetState } from './use-switch-facet';
export {
  useTreeFacet,
  type TreeBranch,
  type TreeFacetOptions,
  type TreeFacetState,
  type TreeNode,
} from './use-tree-facet';
export { useValueLabels } from './use-value-labels';
export { deriveFacets, type DerivedFacet } from './derive-facets';
export { useActiveFilters, type ActiveFilter, type ActiveFiltersState } from './use-active-filters';
export { useStageCounts, type StageCounts } from './use-stage-counts';
