export interface ToolbarMessages {
  /** Takes the resource's plural label. */
  readonly search: (resource: string) => string;
  readonly clearSearch: string;
  readonly close: string;

  readonly sort: string;
  readonly sortedBy: (fields: string) => string;
  readonly bestMatch: string;
  readonly addSort: string;
  readonly clearSort: string;
  readonly sortField: (field: string) => string;
  readonly searchFields: string;
  readonly noFields: (search: string) => string;
  readonly back: string;
  readonly direction: (field: string) => string;
  readonly ascending: string;
  readonly descending: string;
  readonly sortActions: (field: string) => string;
  readonly moveUp: string;
  readonly moveDown: string;
  readonly emptyFirst: string;
  readonly emptyLast: string;
  readonly removeSort: (field: string) => string;

  readonly views: string;
  readonly savedViews: string;
  readonly noViews: string;
  readonly loadingViews: string;
  readonly viewName: string;
  readonly nameNeeded: string;
  readonly nameTaken: (name: string) => string;
  /** Beside the name of a view that the filter no longer equals. */
  readonly modified: string;
  readonly update: string;
  readonly updateView: (name: string) => string;
  readonly rename: string;
  readonly renameView: (name: string) => string;
  readonly save: string;
  readonly replace: string;
  readonly saved: (name: string) => string;
  readonly opened: (name: string) => string;
  readonly deleteView: (name: string) => string;
  readonly deleted: (name: string) => string;
  readonly undo: string;
  /** In the place of the count, when the source has failed. */
  readonly resultsFailed: string;
  readonly retry: string;
  readonly unreadable: (count: number) => string;
  readonly failures: Readonly<Record<'list' | 'save' | 'full' | 'remove', string>>;

  readonly mode: string;
  readonly modes: Readonly<Record<'chips' | 'builder' | 'text', string>>;
}

export const english: ToolbarMessages = {
  search: (resource) => `Search ${resource.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())}`,
  clearSearch: 'Clear search',
  close: 'Close',

  sort: 'Sort',
  sortedBy: (fields) => `Sort: ${fields}`,
  bestMatch: 'Best match',
  addSort: 'Add sort',
  clearSort: 'Clear',
  sortField: (field) => `Sort field: ${field}`,
  searchFields: 'Sort by…',
  noFields: (search) => `No fields match “${search}”`,
  back: 'Back',
  direction: (field) => `Direction of ${field}`,
  ascending: 'Ascending',
  descending: 'Descending',
  sortActions: (field) => `More for ${field}`,
  moveUp: 'Move up',
  moveDown: 'Move down',
  emptyFirst: 'Empty values first',
  emptyLast: 'Empty values last',
  removeSort: (field) => `Remove sort by ${field}`,

  views: 'Views',
  savedViews: 'Saved views',
  noViews: 'No saved views yet. A view keeps the filter, search and sort.',
  loadingViews: 'Loading views…',
  viewName: 'Name this view',
  nameNeeded: 'Give the view a name first.',
  nameTaken: (name) => `Another view is named “${name}”. Choose a different name.`,
  modified: 'modified',
  update: 'Update',
  updateView: (name) => `Update view ${name}`,
  rename: 'Rename',
  renameView: (name) => `Rename view ${name}`,
  save: 'Save',
  replace: 'Replace',
  saved: (name) => `Saved “${name}”.`,
  opened: (name) => `Opened “${name}”.`,
  deleteView: (name) => `Delete view ${name}`,
  deleted: (name) => `Deleted “${name}”.`,
  undo: 'Undo',
  resultsFailed: 'Results could not be loaded',
  retry: 'Retry',
  unreadable: (count) =>
    count === 1
      ? '1 view is damaged or from a newer version. It has been kept.'
      : `${count} views are damaged or from a newer version. They have been kept.`,
  failures: {
    list: 'Could not load your views. None has been changed.',
    save: 'Could not save the view. Try again.',
    full: 'There is no room for this view. Delete one and try again.',
    remove: 'Could not delete the view. Try again.',
  },

  mode: 'Show the filter as',
  modes: { chips: 'Chips', builder: 'Builder', text: 'Text' },
};
