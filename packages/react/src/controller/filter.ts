// The public types of a filter and its options.
import type {
  Capabilities,
  ChangeReason,
  Context,
  EditOptions,
  Expression,
  FieldName,
  FilterForm,
  FilterParams,
  FilterStore,
  Resource,
  SearchParamsInput,
  Source,
} from 'filterform';
import type { FilterByOptions } from 'filterform/headless';

/** What `useFilterForm` returns and every hook and component takes. Its identity changes only with the schema. */
export interface Filter<R extends Resource = Resource> extends Omit<FilterStore<R>, 'update' | 'load'> {
  readonly resource: R;
  // These two take any form, which lets a filter of one resource go wherever a `Filter` is asked for.
  /** Applies any edit, as one undo step. */
  readonly update: (edit: (form: FilterForm<R>) => FilterForm, options?: EditOptions) => void;
  /** Replaces both the draft and the applied form, with no undo step. */
  readonly load: (form: FilterForm) => void;
  /**
   * "Filter by this cell", as one undo step that merges with the field's conditions. `value` is as a row holds it: nil,
   * a Date, an array, a union's value, a related record or its key. Says whether the filter changed.
   */
  readonly filterBy: <Of extends Resource, const Name extends string>(
    this: { readonly resource: Of } | void,
    field: FieldName<Of, Name>,
    value: unknown,
    options?: FilterByOptions,
  ) => boolean;
  /** Ends the wait for more typing: requests and the URL catch up now. */
  readonly flush: () => void;
}

/** Replacement wording by area, such as `germanMessages` or any part of `Messages` from `filterform/ui`. */
export type MessageOverrides = Readonly<Record<string, object | undefined>>;

/** How a filter is kept in the address. */
export interface UrlOptions {
  /** The router's current query. Without it, the filter reads `window.location`. */
  readonly searchParams?: SearchParamsInput;
  /** Goes to the same page with this whole query. Without it, the filter calls `window.history`. */
  readonly navigate?: (searchParams: URLSearchParams, options: { readonly replace: boolean }) => unknown;
  /** Put before every key, for two filters on one page. */
  readonly prefix?: string;
}

/** What `useFilterForm` takes. */
export interface FilterOptions<R extends Resource = Resource> {
  /** Params or a link's text to start from, and what a link without a filter means. Read once. */
  readonly defaultValue?: unknown;
  /** Params or a link's text that the caller keeps. A change that is not back in 600 ms (3 s for text) counts as refused. */
  readonly value?: unknown;
  /** Called on every change, keystrokes included. With `apply: 'manual'`, a draft is no change until it is applied. */
  readonly onValueChange?: (
    params: FilterParams,
    details: { readonly form: FilterForm<R>; readonly reason: ChangeReason },
  ) => void;
  /** Called with the filter as a link's text, `filter=…&sort=…`, when that changes. A blank condition does not change it. */
  readonly onLinkChange?: (
    link: string,
    details: { readonly form: FilterForm<R>; readonly reason: ChangeReason },
  ) => void;
  /** Gives rows, counts and options. The interface offers only what it can run. */
  readonly source?: Source<unknown>;
  /** What your back end can run, over what `source` says. Nothing else is offered, and anything else is an error. */
  readonly capabilities?: Capabilities;
  /** By resource name: where to look up related records when `source` has no facets. */
  readonly sources?: Readonly<Record<string, Source<unknown>>>;
  /** Conditions that always apply and that users never see. */
  readonly base?: Expression;
  /** The time zone defaults to the browser's. */
  readonly context?: Context;
  readonly apply?: 'live' | 'manual';
  /** For numbers and dates. Defaults to the browser's. */
  readonly locale?: string;
  /** Replaces any part of the English wording. */
  readonly messages?: MessageOverrides;
  /** Keeps the filter in the URL. */
  readonly url?: boolean | UrlOptions;
  /** Milliseconds from the last edit to the request and the URL write. Defaults to 200. */
  readonly debounce?: number;
}

/** A filter's options with their defaults. Each member keeps its identity until its content changes. */
export interface FilterSettings {
  readonly source: Source<unknown> | undefined;
  readonly sources: Readonly<Record<string, Source<unknown>>>;
  /** Those of the options over those of the source. */
  readonly capabilities: Capabilities;
  /** Whether the filter refuses what goes beyond them. Otherwise the source does, in its own words. */
  readonly checksCapabilities: boolean;
  readonly base: Expression | undefined;
  readonly context: Context & { readonly timeZone: string };
  readonly locale: string;
  readonly apply: 'live' | 'manual';
  readonly messages: MessageOverrides | undefined;
  readonly debounce: number;
}
