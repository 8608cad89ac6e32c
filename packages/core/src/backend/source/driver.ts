// The calls that differ from one engine to the next. `createSource` makes a whole source of them.
import type { Context } from '../../base/context';
import type { Json } from '../../base/json';
import type { FilterError } from '../../base/result';
import type { Executable, SortKey } from '../../expression/executable';
import type { Capabilities } from '../../model/capabilities';
import type { Field, Relationship, Resource, Row, ValueType } from '../../model/resource';
import type { RangePlan, ValuesPlan } from '../facet-plan';
import type { FilterTarget } from '../filter/target';
import type { LoadPlan } from '../plan';

/** For an engine that runs the three-valued Executable itself, as SQL does. */
export interface FilterCompiler<Where> {
  readonly name: string;
  readonly capabilities: Capabilities;
  /** Must add the base filter of `resource`, and of every resource that it reaches: see `baseFilterOf`. */
  compile(resource: Resource, condition: Executable, context: Context): Where;
}

/** The rows that a call is about. */
export interface DriverRequest<Where> {
  /** The source's own, or a related one that is being loaded by key. */
  readonly resource: Resource;
  /** Complete: base filters, search, conditions and the cursor. */
  readonly where: Where;
  /** `now` is fixed. `signal` also aborts at the timeout, and when another call of the same read fails. */
  readonly context: Context;
  /** The base filter of another resource, for a sort or a facet that reaches it. Undefined when it has none. */
  readonly visible: (resource: Resource) => Where | undefined;
  /** Any other condition in the engine's language, such as a facet's `guard`, with that resource's base filter. */
  readonly write: (resource: Resource, condition: Executable) => Where;
}

/** Asks a driver for a page of the matching rows. */
export interface RowsRequest<Where> extends DriverRequest<Where> {
  /** Ends with the primary key. Text sorts by code point, and `nils` is always given. */
  readonly sort: readonly SortKey[];
  readonly offset: number;
  readonly limit?: number;
  /** Those that each row must have, by name. More do no harm. */
  readonly attributes: readonly Field[];
  /** To compute for each row, under these names. Empty unless the driver `computes`. */
  readonly values: ReadonlyMap<string, Executable>;
  /** Relationships that the driver `nests`. Give their records whole: hidden ones and private parts are removed later. */
  readonly nested: ReadonlyMap<Relationship, LoadPlan>;
}

/** Asks a driver to count a facet's values in the matching rows. */
export interface ValuesRequest<Where> extends DriverRequest<Where> {
  readonly facet: ValuesPlan;
  readonly limit: number;
}

/** Asks a driver about the range of a field's values in the matching rows. */
export interface HistogramRequest<Where> extends DriverRequest<Where> {
  readonly range: RangePlan;
}

/** A facet's value as the engine gives it, with its count. */
export interface CountedValue {
  readonly value: unknown;
  readonly count: number;
  readonly label?: unknown;
  /** The count may be too low, or a more frequent value may have been missed. It marks the whole facet. */
  readonly approximate?: boolean;
}

/**
 * Values may come back as JSON, a Date, a bigint or whatever `decode` reads. A call that is optional may also answer
 * undefined for one request: the source then works the answer out from `rows` and `count`.
 */
export interface Driver<Where> {
  /** Names the data in caches. The resource's name is added. */
  readonly key: Json;
  readonly filter: FilterTarget<Where> | FilterCompiler<Where>;
  rows(request: RowsRequest<Where>): Promise<readonly Row[]>;
  count(request: DriverRequest<Where>): Promise<number>;
  /**
   * Each distinct value once, with its number of rows, counted as `listFacetValues` says. It may stop at the
   * `limit + 1` most frequent that match `facet.search`, if it adds those of `facet.selected`.
   */
  countValues?(request: ValuesRequest<Where>): Promise<readonly CountedValue[] | undefined> | undefined;
  /** The least and the greatest value, or nils when there is none. */
  extent?(request: HistogramRequest<Where>): Promise<{ min: unknown; max: unknown } | undefined> | undefined;
  /** The rows in each bucket: from each of `starts` up to, but without, the next. The last bucket has no end. */
  countBuckets?(
    request: HistogramRequest<Where>,
    starts: readonly Json[],
  ): Promise<readonly number[] | undefined> | undefined;
  /** Whether `rows` gives this relationship's records nested under its name. Otherwise they are asked for by key. */
  nests?(relationship: Relationship): boolean;
  /** Whether `rows` itself leaves out the nested records that `visible` hides. */
  readonly hidesNested?: boolean;
  /** Whether `rows` computes `values`, and sorts by them. */
  readonly computes?: boolean;
  /** Whether `rows` sorts by the keys marked `ofSearch`, though it computes nothing else. */
  readonly ranks?: boolean;
  /** Whether it sends calls that start together as one request. The facets of a query are then counted at once. */
  readonly batches?: boolean;
  /** Whether `rows` sorts by a related record's field. A record that `visible` hides must sort as nil. */
  readonly relatedSort?: boolean;
  /**
   * A row's exact value for a sort key, for its cursor. Defaults to reading the row's own attribute. Where it is
   * undefined, the cursor counts rows instead.
   */
  sortValue?(row: Row, key: SortKey, index: number): unknown;
  /** Turns a scalar of the engine's own, such as a Decimal128, into text or JSON. Never called with nil. */
  decode?(value: unknown, type: ValueType): unknown;
  /** What a user may be told of a rejection. Defaults to `source_failed`, with none of the engine's words. */
  explain?(error: unknown): FilterError | undefined;
}

/** The options of every source that is built on `createSource`. */
export interface SourceOptions {
  /** Replaces the whole key. Set it when one resource is read from several databases. */
  readonly key?: Json;
  /** Whether `read` counts the matching rows. Defaults to true. */
  readonly count?: boolean;
  /** The most rows that `load` adds to one row through one relationship. More is an error. Defaults to 1,000. */
  readonly maxRelated?: number;
  /** The most rows to read for a facet that the driver does not count itself. More is an error. Defaults to 100,000. */
  readonly maxScanned?: number;
}
