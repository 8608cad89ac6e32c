export { ActiveFilters, type ActiveFiltersProps } from './active-filters';
export { FacetDrawer, type FacetDrawerProps } from './facet-drawer';
export { FacetList, type FacetListProps } from './facet-list';
export { FacetSwitch, type FacetSwitchProps } from './facet-switch';
export { FacetTree, type FacetTreeProps } from './facet-tree';
export { Highlight, type HighlightProps } from './highlight';
export { ResultCount, type ResultCountProps } from './result-count';
