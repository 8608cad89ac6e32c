// The controller behind a `Filter`. It joins the store to the options, a controlled value, the URL and the debounce,
// and holds all that the hooks of one filter share. It needs no React: the `use-` files here only subscribe to it.
import { compact, openStore, reuse, type Timeline } from '@filterform/core/internal';
import type { QueryClient } from '@tanstack/react-query';
import {
  createFilterForm,
  toParams,
  type ChangeReason,
  type Component,
  type FilterError,
  type FilterForm,
  type FilterState,
  type Resource,
  type Source,
} from 'filterform';
import { filterByCell, type FilterByOptions } from 'filterform/headless';
import { excessOf, watchExcess } from './capabilities';
import { createCell, shallowEqual, type Cell, type Watchable } from './cell';
import { errorsById } from './component-errors';
import { createControlled, type ControlledMemory } from './controlled';
import type { Filter, FilterOptions, FilterSettings, UrlOptions } from './filter';
import { createRequestReader, createSharedClock, type Request, type Settled } from './request';
import { createSettingsReader } from './settings';
import { asStored, linkOf, readStored, readStoredOver, standsFor } from './stored-value';
import type { TextDraft } from './text-draft';
import { createUrlSync, type UrlMemory } from './url-sync';
import { createVisits, type Visit, type Visits } from './visits';
import { watchComponents } from './watch-components';

/** The user's work, and how far it has got on its way to the source, the URL and the parent. */
interface Session {
  readonly timeline: Timeline;
  readonly defaultValue: unknown;
  /** What a URL without a filter means: `defaultValue`, or else the first `value`. */
  readonly defaults: FilterForm;
  readonly settledForm: FilterForm | undefined;
  readonly unsettled: Change | undefined;
  readonly textDraft: TextDraft | undefined;
  readonly url: UrlMemory;
  readonly controlled: ControlledMemory;
}

interface Handover {
  /** Taken up only under the same resource name, where the schema has changed. */
  readonly session: Session;
  /** Always taken up: a mounted `useQuery` stays with its first client. */
  readonly queryClient: QueryClient | undefined;
}

/** Why the applied form is ahead of the settled one. */
interface Change {
  readonly reason: ChangeReason;
  /** The kit made it to correct a page, so Back must not return to what was there before. */
  readonly isCorrection: boolean;
  /** The stay in an editor that it came from. */
  readonly visit?: Visit;
}

export interface Controller {
  readonly filter: Filter;
  readonly state: Watchable<FilterState>;
  readonly settings: Watchable<FilterSettings>;
  readonly settled: Watchable<Settled>;
  /** Components that the source said it cannot run. Editing one replaces it, which drops its error. */
  readonly refusals: Cell<ReadonlyMap<Component, FilterError>>;
  /** The errors of the conditions being edited that go beyond the capabilities. */
  readonly excess: Watchable<readonly FilterError[]>;
  /** The `load` of each mounted `useFilterResults`. */
  readonly loads: Cell<readonly (readonly string[])[]>;
  /** Text as it was typed. It is kept here so that it outlasts a visit to another view. */
  readonly textDraft: Cell<TextDraft | undefined>;
  readonly visits: Visits;
  /** The filter's own cache, where the app has none. It is made on first use, so a filter without data loads no client. */
  readonly ownQueryClient: (create: () => QueryClient) => QueryClient;
  /** The sources whose replies each client is about to invalidate, so that all the hooks on one do it once. */
  readonly staleCaches: Map<QueryClient, Set<Source<unknown>>>;
  readonly requestOf: (settled: Settled) => Request;
  /** Call it when a request starts. */
  readonly sharedNow: () => number;
  /** Calls back when that component, its error, or a scope or flag around it changes. Returns the way to stop. */
  readonly watchComponent: (id: string, listener: () => void) => () => void;
  /** Leaves a page that has turned out to be empty. The new page takes its place in the history. */
  readonly turnBackTo: (page: FilterForm['page']) => void;
  /** What the controller of the next resource starts from. */
  readonly handOver: () => Handover;
  /** Takes the options of each committed render. */
  readonly commit: (options: FilterOptions) => void;
  /** Starts timers and listeners, and returns the way to stop them. */
  readonly mount: () => () => void;
}

/** These come from one deliberate act, so there is nothing more to wait for. */
const AT_ONCE: readonly ChangeReason[] = ['page', 'sort', 'apply', 'clear', 'remove'];

/** Keeps a controller out of reach of the app, which holds only its `Filter`. */
const controllers = new WeakMap<object, Controller>();

export function controllerOf(filter: Filter): Controller {
  const controller = controllers.get(filter);
  if (!controller) throw new Error('This is not a filter. Pass what useFilterForm returned, without copying it.');
  return controller;
}

function urlOptionsOf({ url }: FilterOptions): UrlOptions | undefined {
  return url === true ? {} : url || undefined;
}

/** Has no effect outside itself until `mount`, so React may make one and throw it away. */
export function createController(
  resource: Resource,
  first: FilterOptions,
  inBrowser: boolean,
  handover?: Handover,
): Controller {
  const session = handover?.session.defaults.resource.name === resource.name ? handover.session : undefined;
  let options = first;
  let mounted = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unsettled = session?.unsettled;
  /** Why the URL was last written. */
  let lastWritten: ChangeReason | undefined;
  let adopting = false;
  let correcting = false;
  let inherited = session?.controlled.unanswered ?? [];

  const readSettings = createSettingsReader();
  const settings = createCell(readSettings(first, inBrowser));
  const defaultValue = session ? session.defaultValue : asStored(first.defaultValue);
  const hasDefault = defaultValue !== undefined && defaultValue !== null;
  const stated = readStored(defaultValue, createFilterForm(resource));
  const formOf = (value: unknown): FilterForm => readStored(asStored(value), stated);
  const defaults = session ? { ...session.defaults, resource } : hasDefault ? stated : formOf(first.value);
  const url = createUrlSync(
    {
      defaults,
      options: () => urlOptionsOf(options),
      applied: (): FilterForm => store.getState().applied,
      load: arrive,
      flush: settle,
    },
    session?.url,
  );

  const given = urlOptionsOf(first);
  const isControlled = first.value !== undefined;
  // A parent hears of the URL's filter as a change, after mounting.
  const readsUrlNow = given && !isControlled && (inBrowser || given.searchParams !== undefined);
  function firstForm(): FilterForm {
    if (readsUrlNow) return url.read(inBrowser);
    return isControlled && hasDefault ? formOf(first.value) : defaults;
  }
  const visits = createVisits({ isInvalid: (id): boolean => errorsById(store.getForm()).has(id), settleIn });
  const from = session ? { timeline: session.timeline, resource } : firstForm();
  const { store, getTimeline } = openStore(from, {
    get apply() {
      return settings.get().apply;
    },
    get visit() {
      return visits.editing()?.key;
    },
  });
  const start = getTimeline();

  function firstSettledForm(): FilterForm | undefined {
    if (session) return session.settledForm && { ...session.settledForm, resource };
    // During a router's first render of a page, `location` is still the previous page's.
    const isKnown = !given || (readsUrlNow && given.searchParams !== undefined);
    return isKnown ? start.applied : undefined;
  }
  const firstSettled = firstSettledForm();
  const settled = createCell<Settled>({
    form: firstSettled,
    live: inBrowser,
    visit: 0,
    excess: excessOf(firstSettled ?? start.applied, settings.get()),
  });
  const excess = watchExcess(store, settings);

  /** Equal parts keep their identity, so that only what differs renders again. */
  function loadChanges(form: FilterForm): void {
    const { applied } = store.getState();
    const { resource: same, lastId } = applied;
    const next = reuse(applied, compact({ ...form, resource: same, lastId }));
    if (next !== applied) store.load(next);
  }

  const controlled = createControlled(session ? session.controlled.value : asStored(first.value), {
    standsFor: (value, params) => standsFor(value, { ...params, resource }, stated),
    adopt(value, keepsBlanks) {
      const { applied } = store.getState();
      if (keepsBlanks && standsFor(value, applied, stated)) return;
      adopting = true;
      loadChanges(keepsBlanks ? readStoredOver(applied, value, stated) : formOf(value));
      adopting = false;
    },
    agreed() {
      if (timer === undefined) settle();
    },
  });

  let arrivals = 0;
  function arrive(form: FilterForm): void {
    arrivals += 1;
    lastWritten = undefined;
    loadChanges(form);
    settle();
  }

  function settleIn(ms = settings.get().debounce): void {
    clearTimeout(timer);
    if (mounted) timer = setTimeout(settle, ms);
  }

  function settle(): void {
    clearTimeout(timer);
    timer = undefined;
    visits.speak();
    if (!mounted) return;
    // A navigation that nothing announced wins over an edit that was still waiting.
    url.check();
    if (controlled.isWaiting()) return;
    const form = store.getState().applied;
    const change = unsettled;
    unsettled = undefined;
    const next = { form, live: true, visit: arrivals, excess: excessOf(form, settings.get(), settled.get().excess) };
    if (!shallowEqual(settled.get(), next)) settled.set(next);
    if (!change) return;
    const { reason, isCorrection, visit } = change;
    // Unreadable text is nothing to go back to.
    if (visit && errorsById(form).has(visit.id)) return;
    // Back steps over a whole search, not over each pause in typing it.
    const wrote = url.write(
      form,
      isCorrection || !!visit?.hasEntry || (reason === 'search' && lastWritten === 'search'),
    );
    if (visit && wrote) visit.hasEntry = true;
    lastWritten = reason;
  }

  let told = start.applied;
  store.subscribe(({ applied: form }, reason) => {
    if (!visits.editing() && !adopting) visits.interrupt();
    if (form === told) return;
    const before = told;
    told = form;
    unsettled = { reason, isCorrection: correcting, visit: visits.editing() };
    url.edited();
    settleIn(AT_ONCE.includes(reason) ? 0 : undefined);
    if (adopting) {
      // The parent is not told of its own value. It is told of any edit that a listener makes in answer.
      adopting = false;
      return;
    }
    const params = toParams(form);
    controlled.sent(params);
    options.onValueChange?.(params, { form, reason });
    // `onValueChange` may have made another edit, whose link is the newer one.
    const link = options.onLinkChange && linkOf(told, stated);
    if (link && link !== linkOf(before, stated)) options.onLinkChange?.(link, { form: told, reason });
  });

  function filterBy(field: string, value: unknown, { exclude }: FilterByOptions = {}): boolean {
    const { capabilities, context } = settings.get();
    const form = filterByCell(store.getForm(), field, value, { exclude, capabilities, timeZone: context.timeZone });
    if (form === store.getForm()) return false;
    store.update(() => form, { reason: 'update' });
    settle();
    return true;
  }

  let queryClient = handover?.queryClient;
  const refusals = createCell<ReadonlyMap<Component, FilterError>>(new Map());
  const textDraft = createCell(session?.textDraft);
  const controller: Controller = {
    filter: { ...store, resource, filterBy, flush: settle },
    state: { initial: store.getState(), get: store.getState, subscribe: store.subscribe },
    settings,
    settled,
    refusals,
    excess,
    loads: createCell<readonly (readonly string[])[]>([]),
    textDraft,
    visits,
    ownQueryClient(create) {
      queryClient ??= create();
      return queryClient;
    },
    staleCaches: new Map(),
    requestOf: createRequestReader(settled),
    sharedNow: createSharedClock(settled),
    watchComponent: watchComponents(store, { quiet: visits.quiet, shared: [refusals, excess, settings] }),
    turnBackTo(page) {
      // The user may have left that page while its reply was on the way.
      if (store.getState().applied.page !== settled.get().form?.page) return;
      correcting = true;
      store.setPage(page);
      correcting = false;
    },
    handOver: () => ({
      queryClient,
      session: {
        timeline: getTimeline(),
        defaultValue,
        defaults,
        settledForm: settled.get().form,
        unsettled,
        textDraft: textDraft.get(),
        url: url.memory(),
        controlled: controlled.memory(),
      },
    }),
    commit(next) {
      options = next;
      for (const params of inherited) controlled.sent(params);
      inherited = [];
      const before = settings.get();
      settings.set(readSettings(next, true));
      if (before.apply === 'manual' && next.apply !== 'manual') store.apply();
      if (before.capabilities !== settings.get().capabilities) settle();
      controlled.receive(asStored(next.value));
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
  controllers.set(controller.filter, controller);
  return controller;
}
