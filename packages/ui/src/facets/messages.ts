import { inSentence } from '../primitives/in-sentence';

/** In a template, `{count}` marks where the emphasised number goes. Other numbers arrive formatted. */
export interface FacetMessages {
  /** A resource's label as it stands inside a sentence. */
  readonly noun: (count: number, label: string, pluralLabel: string) => string;
  readonly count: (noun: string) => string;
  readonly countOf: (total: string, noun: string) => string;
  /** Here `{count}` stands for the whole of `count`, with its noun. */
  readonly countMatching: (count: number, search: string) => string;
  readonly countStages: (matching: string, total: string) => string;
  readonly clear: string;
  readonly clearFacet: (label: string) => string;
  readonly clearAll: string;
  readonly search: (label: string) => string;
  readonly searchAmong: (count: string, pluralLabel: string) => string;
  readonly noValues: string;
  readonly noMatches: (search: string) => string;
  readonly loading: string;
  readonly retry: string;
  readonly showMore: string;
  readonly showCountMore: (count: string) => string;
  readonly showLess: string;
  readonly exclude: string;
  readonly excludeValue: (label: string) => string;
  readonly excluded: string;
  readonly match: string;
  readonly matchAny: string;
  readonly matchAll: string;
  readonly hasOthers: string;
  readonly approximate: string;
  readonly locked: string;
  readonly childrenOf: (label: string) => string;
  readonly from: (label: string) => string;
  readonly to: (label: string) => string;
  readonly rangeJoin: string;
  readonly range: (from: string, to: string) => string;
  readonly not: (label: string) => string;
  readonly except: (whole: string, parts: string) => string;
  readonly noResults: (noun: string) => string;
  readonly dropCondition: (condition: string) => string;
  readonly dropSearch: (search: string) => string;
  readonly dropConditions: string;
  readonly dropEverything: string;
  readonly filterInstead: (conditions: string) => string;
  readonly searchInstead: (search: string) => string;
  readonly activeFilters: string;
  readonly remove: (condition: string) => string;
  readonly removed: (condition: string) => string;
  readonly filters: string;
  readonly activeCount: (count: string) => string;
  readonly close: string;
  readonly showResults: (count: number, text: string) => string;
  readonly showUncounted: string;
  readonly apply: string;
}

export const english: FacetMessages = {
  noun: (count, label, pluralLabel) => inSentence(count === 1 ? label : pluralLabel),
  count: (noun) => `{count} ${noun}`,
  countOf: (total, noun) => `{count} of ${total} ${noun}`,
  countMatching: (count, search) => `{count} ${count === 1 ? 'matches' : 'match'} “${search}”`,
  countStages: (matching, total) => `${matching} of ${total} match; {count} shown`,
  clear: 'Clear',
  clearFacet: (label) => `Clear ${label}`,
  clearAll: 'Clear all',
  search: (label) => `Search ${inSentence(label)}`,
  searchAmong: (count, pluralLabel) => `Search ${count} ${inSentence(pluralLabel)}`,
  noValues: 'No values in these results',
  noMatches: (search) => `No values match “${search}”`,
  loading: 'Loading…',
  retry: 'Retry',
  showMore: 'Show more',
  showCountMore: (count) => `Show ${count} more`,
  showLess: 'Show less',
  exclude: 'Exclude',
  excludeValue: (label) => `Exclude ${label}`,
  excluded: 'Excluded',
  match: 'Match',
  matchAny: 'any',
  matchAll: 'all',
  hasOthers: 'Another condition on this field also applies.',
  approximate: 'Counts are approximate, and may be too low.',
  locked: 'Set by the page',
  childrenOf: (label) => `Inside ${label}`,
  from: (label) => `${label} from`,
  to: (label) => `${label} to`,
  rangeJoin: 'to',
  range: (from, to) => `${from} to ${to}`,
  not: (label) => `not ${label}`,
  except: (whole, parts) => `${whole} except ${parts}`,
  noResults: (noun) => `No ${noun} match`,
  dropCondition: (condition) => `Remove “${condition}”`,
  dropSearch: (search) => `Clear the search “${search}”`,
  dropConditions: 'Remove all filters',
  dropEverything: 'Clear the search and all filters',
  filterInstead: (conditions) => `Filter by “${conditions}”`,
  searchInstead: (search) => `Search for “${search}”`,
  activeFilters: 'Active filters',
  remove: (condition) => `Remove filter: ${condition}`,
  removed: (condition) => `Removed filter: ${condition}`,
  filters: 'Filters',
  activeCount: (count) => `${count} active`,
  close: 'Close',
  showResults: (count, text) => `Show ${text} ${count === 1 ? 'result' : 'results'}`,
  showUncounted: 'Show results',
  apply: 'Apply',
};
