// A filter, its state and its results.
export type { TextError } from '@filterform/core/internal';
export type { Filter, FilterOptions, FilterSettings, MessageOverrides, UrlOptions } from './controller/filter';
export { useAppliedQuery, useSettledForm } from './form/use-applied-query';
export { useFilterForm } from './form/use-filter-form';
export { useFilterResults, useResultCount, type FilterResults, type ResultsOptions } from './form/use-filter-results';
export {
  useComponent,
  useComponentError,
  useFilterSettings,
  useFilterState,
  useMessages,
} from './form/use-filter-state';

// A filter as text, and saved views.
export { createLocalViewStore, type SavedView, type ViewStore } from './controller/view-store';
export { useCompletion } from './form/use-completion';
export { useFilterText, type FilterText } from './form/use-filter-text';
export { useSavedViews, type SavedViews } from './form/use-saved-views';

// Facets, and the options that a source knows for a value.
export { deriveFacets, splitMatches, type DerivedFacet, type FieldOption } from 'filterform/headless';
export { useActiveCondition, type ActiveCondition } from './facets/use-active-condition';
export { useActiveFilters, type ActiveFilter, type ActiveFiltersState } from './facets/use-active-filters';
export { useFacet, type FacetOption, type FacetOptions, type FacetState } from './facets/use-facet';
export { useFormatOptions } from './facets/use-facet-field';
export type { LoadState, Counts as FacetCounts } from './facets/use-facet-request';
export { useFieldHistogram, type FieldHistogram } from './facets/use-field-histogram';
export { useFieldOptions, type FieldOptions, type FieldOptionsInput } from './facets/use-field-options';
export type { ValueLabels } from './facets/use-labels';
export { useRangeFacet, type RangeFacetOptions, type RangeFacetState } from './facets/use-range-facet';
export { useStageCounts, type StageCounts } from './facets/use-stage-counts';
export { useSwitchFacet, type SwitchFacetState } from './facets/use-switch-facet';
export {
  useTreeFacet,
  type TreeBranch,
  type TreeFacetOptions,
  type TreeFacetState,
  type TreeNode,
} from './facets/use-tree-facet';
export { useValueLabels } from './facets/use-value-labels';
export { useWaysOut, type WayOut, type WaysOutState } from './facets/use-ways-out';

// A builder of your own: one hook for each of its controls.
export { useArguments, type ArgumentState } from './builder/use-arguments';
export { useComponentActions, type ActionOption } from './builder/use-component-actions';
export { useDraftCount } from './builder/use-draft-count';
export { useFieldCondition, type FieldConditionState } from './builder/use-field-condition';
export { useFieldPicker } from './builder/use-field-picker';
export { useLocalFieldPicker } from './builder/use-local-field-picker';
export type { FieldPickerOptions, FieldPickerState } from './builder/use-picker';
export { useFilterWarnings, type FilterWarnings } from './builder/use-filter-warnings';
export { useEditorVisit } from './builder/use-editor-visit';
export { usePhrases, type PhrasedOperand } from './builder/use-phrases';
export { useFirstError } from './builder/use-first-error';
export { useFormula, type FormulaState } from './builder/use-formula';
export { useGroup, type GroupState, type ScopeState } from './builder/use-group';
export { useMemberMenu, type MemberMenuState } from './builder/use-member-menu';
export { useOperatorMenu, type OperatorMenuState, type OperatorOption } from './builder/use-operator-menu';
export { usePredicate, type PredicateState, type UnionParts } from './builder/use-predicate';
export { useValueInput, type ValueInputState } from './builder/use-value-input';

// What those are made of, for a control that should load or render less.
export { useComponentSlice } from './builder/use-component-slice';
export { useOperand, type OperandState } from './builder/use-operand';
export { usePausedForm } from './builder/use-paused-form';
export { useTypedPair, useTypedValue } from './builder/use-typed-operand';
export { useTypedText, type TypedText } from './builder/use-typed-text';
export { useWindowParts, type WindowState } from './builder/use-window-parts';
