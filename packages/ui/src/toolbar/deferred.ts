// The toolbar's panels, which load as one chunk. `conditions/deferred.ts` says why it is one.
export { SortPanel } from './sort-panel';
export { ViewsPanel } from './views-panel';
