// Keeps a filter and the URL in step, in both directions, beside a router and other filters that write it too.
import { isFilterKey, STORED_FILTER_KEY, toUrlSearchParams } from '@filterform/core/internal';
import { fromSearchParams, toSearchParams, type FilterForm } from 'filterform';
import type { UrlOptions } from './filter';
import { writeHistory } from './history';
import { createLongLinks, LONGEST_QUERY, type LongLinks } from './long-links';

/** What a filter knows of the URL. A filter that takes over from it starts from this. */
export interface UrlMemory {
  /** This filter's keys as last seen in the URL. Absent when they must be read again. */
  readonly shown?: string;
  /** What the URL says or will say, as this filter would spell it in full. */
  readonly meant?: string;
  /** The path of the page on which the last edit was made. */
  readonly page?: string;
  readonly longLinks: LongLinks;
}

export interface UrlSync {
  /** The form that the URL stands for. While hydrating, it is the one that a server would find there. */
  readonly read: (inBrowser: boolean) => FilterForm;
  /** Loads the URL's form if something other than this filter changed it. */
  readonly check: () => void;
  /** Notes the page on which an edit was made. */
  readonly edited: () => void;
  /** Says whether there was anything new to write. */
  readonly write: (form: FilterForm, replace: boolean) => boolean;
  /** Follows Back, Forward and links. Returns the way to stop. */
  readonly listen: () => () => void;
  readonly memory: () => UrlMemory;
}

interface Host {
  readonly defaults: FilterForm;
  readonly options: () => UrlOptions | undefined;
  readonly applied: () => FilterForm;
  readonly load: (form: FilterForm) => void;
  readonly flush: () => void;
}

interface Write {
  readonly by: Host;
  readonly prefix: string;
  readonly text: string;
  readonly at: number;
}

/** A router that skips a navigation never says so. */
const FORGET_AFTER_MS = 10_000;

/** Between tries of a write that the browser refused. Safari's limit is 100 writes in 30 seconds. */
const RETRY_AFTER_MS = [1000, 2000, 4000, 8000, 16_000, 32_000];

/** A filter this short is never what makes a URL too long, so it stays in the link. */
const SHORT_ENOUGH = 500;

/** Writes that a router has not shown yet, of every filter on the page, so that none undoes another's. */
let underWay: readonly Write[] = [];

/** Replaces one filter's keys. Others are never decoded and written again, since that could change their bytes. */
function withOwnKeys(query: string, { prefix, text }: Pick<Write, 'prefix' | 'text'>): string {
  const isOwn = (pair: string): boolean =>
    [...new URLSearchParams(pair).keys()].some((key) => isFilterKey(key, prefix));
  const others = query ? query.split('&').filter((pair) => !isOwn(pair)) : [];
  return (text ? [...others, text] : others).join('&');
}

export function createUrlSync(host: Host, start?: UrlMemory): UrlSync {
  const { defaults, options, applied, load, flush } = host;
  const { longLinks, ...known }: UrlMemory = start ?? { shown: '', meant: '', longLinks: createLongLinks() };
  let { shown, meant, page } = known;
  const prefixOf = (): string => options()?.prefix ?? '';
  const query = (): URLSearchParams => toUrlSearchParams(options()?.searchParams ?? location.search);
  const ownText = (): string =>
    String(new URLSearchParams([...query()].filter(([key]) => isFilterKey(key, prefixOf()))));
  const textOf = (form: FilterForm): string => String(toSearchParams(form, { prefix: prefixOf(), defaults }));
  const pending = (): Write[] => underWay.filter(({ at }) => Date.now() - at < FORGET_AFTER_MS);
  const ownPending = (): Write[] => pending().filter(({ by }) => by === host);
  let retry:
    { readonly timer: ReturnType<typeof setTimeout>; readonly replace: boolean; readonly hash: string } | undefined;

  function read(inBrowser: boolean): FilterForm {
    const prefix = prefixOf();
    const params = inBrowser ? longLinks.expand(query(), prefix) : query();
    const form = fromSearchParams(defaults.resource, params, { prefix, defaults });
    shown = !inBrowser && params.has(prefix + STORED_FILTER_KEY) ? undefined : ownText();
    meant = textOf(form);
    return form;
  }

  /** Stops waiting for this filter's oldest writes, or for all of them. */
  function forget(count?: number): void {
    const done = ownPending().slice(0, count);
    underWay = pending().filter((write) => !done.includes(write));
  }

  function stopRetrying(): void {
    clearTimeout(retry?.timer);
    retry = undefined;
  }

  function follow(): void {
    const form = read(true);
    forget();
    stopRetrying();
    // A URL holds no blanks and no draft. They stay when it says nothing new, as after a link to a part of the page.
    if (meant !== textOf(applied())) load(form);
  }

  function check(): void {
    if (!options() || ownText() === shown) return;
    shown = ownText();
    const echo = ownPending().findIndex(({ text }) => text === shown);
    if (echo < 0) follow();
    else forget(echo + 1);
  }

  function send(text: string, replace: boolean, tries = 0): void {
    stopRetrying();
    const given = options();
    if (!given || page !== location.pathname) return;
    const prefix = prefixOf();
    const before = pending().reduce(withOwnKeys, given.navigate ? String(query()) : location.search.slice(1));
    const isTooLong = text.length > SHORT_ENOUGH && withOwnKeys(before, { prefix, text }).length > LONGEST_QUERY;
    const entry = { by: host, prefix, text: isTooLong ? longLinks.shorten(text, prefix) : text, at: Date.now() };
    underWay = [...pending(), entry];
    const next = withOwnKeys(before, entry);
    if (given.navigate) {
      given.navigate(new URLSearchParams(next), { replace });
      return;
    }
    if (writeHistory(next, replace)) return check();
    underWay = underWay.filter((other) => other !== entry);
    const again = (): void => (ownText() === shown ? send(text, replace, tries + 1) : check());
    if (tries < RETRY_AFTER_MS.length)
      retry = { timer: setTimeout(again, RETRY_AFTER_MS[tries]), replace, hash: location.hash };
  }

  function write(form: FilterForm, replace: boolean): boolean {
    if (!options() || page !== location.pathname) return false;
    const text = textOf(form);
    if (text === meant) return false;
    meant = text;
    // An entry that the browser refused is not there to be replaced.
    send(text, replace && (retry?.replace ?? true));
    return true;
  }

  function listen(): () => void {
    const listening = new AbortController();
    const { signal } = listening;
    const travelled = (): void => {
      // A link to a part of the page does not call off a write that is being retried.
      if (retry && retry.hash !== location.hash && ownText() === shown) return;
      // An edit that was still waiting belongs to the entry that the user left.
      page = undefined;
      forget();
      if (options() && !options()?.searchParams) follow();
    };
    // Written after a click, the filter would cancel the link's navigation. So it is written before.
    const beforeLink = ({ target }: Event): void => {
      if (options() && target instanceof Element && target.closest('a[href]')) flush();
    };
    addEventListener('popstate', travelled, { signal });
    addEventListener('click', beforeLink, { signal, capture: true });
    // Routers push entries while React commits, when no state may be set.
    const pushed = (): void => queueMicrotask(() => !signal.aborted && check());
    (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', pushed, { signal });
    return () => {
      listening.abort();
      stopRetrying();
      forget();
    };
  }

  return {
    read,
    check,
    edited() {
      page = options() && location.pathname;
    },
    write,
    listen,
    memory: () => ({ shown, meant, page, longLinks }),
  };
}
