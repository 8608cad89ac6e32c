import { reuse } from '@filterform/core/json';
import {
  createFilterForm,
  createFilterStore,
  toParams,
  type ChangeReason,
  type Component,
  type FilterError,
  type FilterForm,
  type FilterState,
  type Resource,
} from 'filterform';
import { createCell, shallowEqual, type Cell, type Watchable } from './cell';
import { createControlled } from './controlled';
import type { Filter, FilterOptions, FilterSettings, UrlOptions } from './filter';
import { createSettingsReader } from './settings';
import { createUrlSync } from './url-sync';

/** The applied form once edits have paused. */
export interface Settled {
  /** Absent while the URL has not been read. */
  readonly form: FilterForm | undefined;
  /** False on a server and while hydrating, when nothing may be requested. */
  readonly live: boolean;
  /** Counts the forms that came from a URL. What was valid before one of them says nothing about it. */
  readonly visit: number;
}

/** What the hooks share behind a `Filter`. */
export interface Runtime {
  readonly filter: Filter;
  readonly state: Watchable<FilterState>;
  readonly settings: Watchable<FilterSettings>;
  readonly settled: Watchable<Settled>;
  /** Components that the source said it cannot run. Editing one replaces it, which drops its error. */
  readonly refusals: Cell<ReadonlyMap<Component, FilterError>>;
  /** The `load` of each mounted `useFilterResults`. */
  readonly loads: Cell<readonly (readonly string[])[]>;
  /** Takes the options of each committed render. */
  readonly commit: (options: FilterOptions) => void;
  /** Starts timers and listeners, and returns the way to stop them. */
  readonly mount: () => () => void;
}

/** These come from one deliberate act, so there is nothing more to wait for. */
const AT_ONCE: readonly ChangeReason[] = ['page', 'sort', 'apply', 'clear', 'remove'];

const runtimes = new WeakMap<object, Runtime>();

export function runtimeOf(filter: Filter): Runtime {
  const runtime = runtimes.get(filter);
  if (!runtime) throw new Error('This is not a filter. Pass what useFilterForm returned, without copying it.');
  return runtime;
}

function urlOptionsOf({ url }: FilterOptions): UrlOptions | undefined {
  return url === true ? {} : url || undefined;
}

/** Has no effect outside itself until `mount`, so React may make one and throw it away. */
export function createRuntime(resource: Resource, first: FilterOptions, inBrowser: boolean): Runtime {
  let options = first;
  let mounted = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Why the applied form is ahead of the settled one, and why the URL was last written. */
  let unsettled: ChangeReason | undefined;
  let lastWritten: ChangeReason | undefined;
  let adopting = false;

  const readSettings = createSettingsReader();
  const settings = createCell(readSettings(first, inBrowser));
  const formOf = (params: unknown): FilterForm => createFilterForm(resource, { params });
  const defaults = formOf(first.defaultValue ?? first.value);
  const url = createUrlSync({
    defaults,
    options: () => urlOptionsOf(options),
    applied: (): FilterForm => store.getState().applied,
    load: visit,
    flush: settle,
  });

  const given = urlOptionsOf(first);
  const isControlled = first.value !== undefined;
  // A parent hears of the URL's filter as a change, after mounting.
  const readsUrlNow = given && !isControlled && (inBrowser || given.searchParams !== undefined);
  const start = readsUrlNow ? url.read() : isControlled && first.defaultValue ? formOf(first.value) : defaults;
  const store = createFilterStore(start, {
    get apply() {
      return settings.get().apply;
    },
  });
  // During a router's first render of a page, `location` is still the previous page's.
  const isKnown = !given || (readsUrlNow && given.searchParams !== undefined);
  const settled = createCell<Settled>({ form: isKnown ? start : undefined, live: inBrowser, visit: 0 });

  /** Equal parts keep their identity, so that only what differs renders again. */
  function loadChanges(form: FilterForm): void {
    const { applied } = store.getState();
    const next = reuse(applied, { ...form, resource: applied.resource });
    if (next !== applied) store.load(next);
  }

  const controlled = createControlled(first.value, {
    adopt(value) {
      adopting = true;
      loadChanges(formOf(value));
      adopting = false;
    },
    agreed() {
      if (timer === undefined) settle();
    },
  });

  let visits = 0;
  function visit(form: FilterForm): void {
    visits++;
    lastWritten = undefined;
    loadChanges(form);
    settle();
  }

  function settle(): void {
    clearTimeout(timer);
    timer = undefined;
    if (!mounted) return;
    // A navigation that nothing announced wins over an edit that was still waiting.
    url.check();
    if (controlled.isWaiting()) return;
    const form = store.getState().applied;
    const reason = unsettled;
    unsettled = undefined;
    const next = { form, live: true, visit: visits };
    if (!shallowEqual(settled.get(), next)) settled.set(next);
    if (!reason) return;
    // Back steps over a whole search, not over each pause in typing it.
    url.write(form, reason === 'search' && lastWritten === 'search');
    lastWritten = reason;
  }

  let told = start;
  store.subscribe(({ applied: form }, reason) => {
    if (form === told) return;
    told = form;
    unsettled = reason;
    url.edited();
    clearTimeout(timer);
    if (mounted) timer = setTimeout(settle, AT_ONCE.includes(reason) ? 0 : settings.get().debounce);
    if (adopting) return void (adopting = false);
    const params = toParams(form);
    controlled.sent(params);
    options.onValueChange?.(params, { form, reason });
  });

  const runtime: Runtime = {
    filter: { ...store, resource, flush: settle },
    state: { initial: store.getState(), get: store.getState, subscribe: store.subscribe },
    settings,
    settled,
    refusals: createCell<ReadonlyMap<Component, FilterError>>(new Map()),
    loads: createCell<readonly (readonly string[])[]>([]),
    commit(next) {
      options = next;
      const wasManual = settings.get().apply === 'manual';
      settings.set(readSettings(next, true));
      if (wasManual && next.apply !== 'manual') store.apply();
      controlled.receive(next.value);
      url.check();
    },
    mount() {
      mounted = true;
      const stopListening = url.listen();
      settle();
      return () => {
        mounted = false;
        clearTimeout(timer);
        timer = undefined;
        stopListening();
      };
    },
  };
  runtimes.set(runtime.filter, runtime);
  return runtime;
}
