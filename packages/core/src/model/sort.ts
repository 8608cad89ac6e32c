import type { JsonObject } from '../base/json';

/** One field to order by. Without `nils`, a missing value is the largest. */
export interface Sort {
  /** Dotted for a field of a to-one relationship. `_match` puts the best matches of the search first. */
  readonly field: string;
  readonly direction: 'asc' | 'desc';
  /** By default nil sorts as the largest value. */
  readonly nils?: 'first' | 'last';
  readonly arguments?: JsonObject;
}
