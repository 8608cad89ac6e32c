export { AddFilter, ClearFilter, type AddFilterProps } from './conditions/bar/add-filter';
export { FilterChips } from './conditions/bar/chips';
export { FilterConditions } from './conditions/builder/conditions';
export { FieldFilter, type FieldFilterProps } from './conditions/field-filter/field-filter';
export { FilterBar, type FilterBarProps } from './conditions/filter-bar';
export { FilterBuilder, type FilterBuilderProps } from './conditions/filter-builder';
export { FilterRoot, type FilterRootProps } from './conditions/root';
export { ApplyFilter } from './conditions/status/apply';
export { FilterSentence, FilterWarnings } from './conditions/status/notes';
export { UndoRedo } from './conditions/status/undo-redo';

export { ArgumentInputs } from './editors/argument-inputs';
export { CustomValues, type CustomEditorProps, type CustomValueProps, type ValueRendererProps } from './editors/custom';
export { InlineValue } from './editors/inline-value';
export type { ValueEditorProps } from './editors/editor-frame';
export { ValueEditor } from './editors/value-editor';
export { ValueInput, type ValueInputProps } from './editors/value-input';
export { ValueLabel } from './editors/value-label';
export type { PredicateProps } from './editors/subject';

export { ActiveFilters, type ActiveFiltersProps } from './facets/active-filters';
export { FacetDrawer, type FacetDrawerProps } from './facets/facet-drawer';
export { FacetList, type FacetListProps } from './facets/facet-list';
export { FacetPanel, type FacetPanelProps } from './facets/facet-panel';
export { FacetRange, type FacetRangeProps } from './facets/facet-range';
export { FacetSwitch, type FacetSwitchProps } from './facets/facet-switch';
export { FacetTree, type FacetTreeProps } from './facets/facet-tree';
export { Highlight, type HighlightProps } from './facets/highlight';
export { NoResults, type NoResultsProps } from './facets/no-results';
export { ResultCount, type ResultCountProps } from './facets/result-count';
export type { FacetProps } from './facets/facet-section';

export { FilterInput, type FilterInputProps } from './text/filter-input';

export { FilterToolbar, type FilterToolbarProps } from './toolbar/filter-toolbar';
export { arabicMessages } from './languages/arabic';
export { frenchMessages } from './languages/french';
export { germanMessages } from './languages/german';
export { japaneseMessages } from './languages/japanese';
export type { Messages } from './languages/language';
export { simplifiedChineseMessages } from './languages/simplified-chinese';
export { spanishMessages } from './languages/spanish';
export { SavedViewsMenu, type SavedViewsMenuProps } from './toolbar/saved-views-menu';
export { SearchBox, type SearchBoxProps } from './toolbar/search-box';
export { SortEditor, type SortEditorProps } from './toolbar/sort-editor';
export { SortMenu, type NamedOrder, type SortMenuProps } from './toolbar/sort-menu';
export { ModeSwitch, type FilterMode, type ModeSwitchProps } from './toolbar/mode-switch';
