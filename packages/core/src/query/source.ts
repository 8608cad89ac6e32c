// The contract between the kit and anything that runs queries.
import type { Context } from '../base/context';
import type { Capabilities } from '../model/capabilities';
import type { Row } from '../model/resource';
import type { Json } from '../base/json';
import type { Resource } from '../model/resource';
import type { Query } from './query';

/** A page of rows. */
export interface ReadResult<T = Row> {
  readonly rows: readonly T[];
  /** How many rows match, on all pages. */
  readonly count?: number;
  /** The cursor for `page.after`. Absent on the last page. */
  readonly next?: string;
}

/** Asks for a histogram of a number or a date. */
export interface RangeRequest {
  readonly field: string;
  /** At most this many buckets. Defaults to 24. */
  readonly buckets?: number;
  /** How the buckets are spaced. By default it is chosen from the data. */
  readonly scale?: 'linear' | 'log';
}

/** A query that asks for counts in place of rows. Each facet is counted under every condition but its own. */
export interface FacetQuery extends Query {
  /** Dotted names. A union gives its members, an array its items, and a relationship its records. */
  readonly fields: readonly string[];
  /** The most frequent values to give for each field, besides the selected ones. Defaults to 100. */
  readonly limit?: number;
  /** By field: gives only values, or labels, that contain this text, besides the selected ones. */
  readonly valueSearch?: Readonly<Record<string, string>>;
  /** Histograms of number and date fields. */
  readonly ranges?: readonly RangeRequest[];
  /** Also counts the rows under `base` alone, and under `base` and `search`. */
  readonly stages?: boolean;
}

/** A value, and how many rows ticking it would give. */
export interface FacetValue {
  /** Nil stands for "(Empty)". */
  readonly value: Json;
  readonly count: number;
  /** A related record's `labelField`. */
  readonly label?: string;
}

/** A field's values with their counts, the most frequent first. */
export interface Facet {
  /** The most frequent first, ties in value order with nil last. */
  readonly values: readonly FacetValue[];
  /** Set when the limit left values out. */
  readonly more?: boolean;
  /** Set when the source could not count exactly: a count may be too low, and a frequent value may be missing. */
  readonly approximate?: boolean;
}

/** How a field's values spread over buckets. `empty` counts the rows that have none. */
export interface Histogram {
  /** Nil when no row has a value. */
  readonly min: Json;
  readonly max: Json;
  /** Each holds values from `from` up to, but without, `to`. The last one holds `max`. */
  readonly buckets: readonly { readonly from: Json; readonly to: Json; readonly count: number }[];
  /** Rows without a value. */
  readonly empty: number;
}

/** The answer to a `FacetQuery`. */
export interface FacetResult {
  /** Rows under base, search and the whole filter. */
  readonly count: number;
  readonly facets: Readonly<Record<string, Facet>>;
  /** Present when ranges were asked for. */
  readonly ranges?: Readonly<Record<string, Histogram>>;
  readonly baseCount?: number;
  readonly searchCount?: number;
}

/** Runs queries. A failure rejects with an error that has `errors`, as a Result does. */
export interface Source<T = Row> {
  /** Its identity in caches. */
  readonly key: Json;
  /** The resource that it reads. A handler parses requests against it. */
  readonly resource?: Resource;
  readonly capabilities: Capabilities;
  read(query: Query, context?: Context): Promise<ReadResult<T>>;
  /** A facet counts distinct rows under every top-level condition except those on its own field alone. */
  facets?(query: FacetQuery, context?: Context): Promise<FacetResult>;
  /** Calls back when the data has changed, and returns the way to stop. */
  subscribe?(listener: () => void): () => void;
}
