export { deriveFacets, splitMatches, type DerivedFacet, type FieldOption } from 'filterform/headless';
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
export { useArguments, type ArgumentState } from './builder/use-arguments';
export { useComponentActions, type ActionOption } from './builder/use-component-actions';
export { useComponentSlice } from './builder/use-component-slice';
export { useDraftCount } from './builder/use-draft-count';
export { useFieldPicker, type FieldPickerOptions, type FieldPickerState } from './builder/use-field-picker';
export { useFilterWarnings } from './builder/use-filter-warnings';
export { useFirstError } from './builder/use-first-error';
export { useFormula, type FormulaState } from './builder/use-formula';
export { useGroup, type GroupState, type ScopeState } from './builder/use-group';
export { useMemberMenu } from './builder/use-member-menu';
export { useOperand } from './builder/use-operand';
export { useOperatorMenu, type OperatorOption } from './builder/use-operator-menu';
export { usePausedForm } from './builder/use-paused-form';
export { usePredicate, type PredicateState } from './builder/use-predicate';
export { useTypedPair, useTypedValue } from './builder/use-typed-operand';
export { useTypedText } from './builder/use-typed-text';
export { useWindowParts, type WindowState } from './builder/use-window-parts';
export type { MessageOverrides } from './controller/filter';
export type { TextError } from './controller/text-errors';
export { useFormatOptions } from './facets/use-facet-field';
export type { LoadState } from './facets/use-facet-request';
export { useLabels } from './facets/use-labels';
export { useCompletion } from './form/use-completion';
export { useResultCount } from './form/use-filter-results';
export { useMessages } from './form/use-filter-state';
