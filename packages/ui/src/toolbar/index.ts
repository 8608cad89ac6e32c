export { FilterToolbar, type FilterToolbarProps } from './filter-toolbar';
export { germanMessages, japaneseMessages, type Messages } from './languages';
export { SavedViewsMenu, type SavedViewsMenuProps } from './saved-views-menu';
export { SearchBox, type SearchBoxProps } from './search-box';
export { SortEditor, type SortEditorProps } from './sort-editor';
export { ViewSwitch, type FilterView, type ViewSwitchProps } from './view-switch';
