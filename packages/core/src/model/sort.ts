import type { JsonObject } from '../base/json';

export interface Sort {
  /** Dotted for a field of a to-one relationship. */
  readonly field: string;
  readonly direction: 'asc' | 'desc';
  /** By default nil sorts as the largest value. */
  readonly nils?: 'first' | 'last';
  readonly arguments?: JsonObject;
}
