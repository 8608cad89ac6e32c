import { isFilterKey, toUrlSearchParams } from '@filterform/core/form/links';
import { fromSearchParams, toSearchParams, type FilterForm } from 'filterform';
import type { UrlOptions } from './filter';

export interface UrlSync {
  /** The form that the URL stands for. */
  readonly read: () => FilterForm;
  /** Loads the URL's form if something other than this filter changed it. */
  readonly check: () => void;
  /** Notes the page on which an edit was made. */
  readonly edited: () => void;
  readonly write: (form: FilterForm, replace: boolean) => void;
  /** Follows Back, Forward and links. Returns the way to stop. */
  readonly listen: () => () => void;
}

interface Host {
  readonly defaults: FilterForm;
  readonly options: () => UrlOptions | undefined;
  readonly load: (form: FilterForm) => void;
  readonly flush: () => void;
}

interface Write {
  readonly prefix: string;
  readonly text: string;
  readonly at: number;
}

/** A router that skips a navigation never says so. */
const FORGET_AFTER_MS = 10_000;

/** Writes that a router has not shown yet, of every filter on the page, so that none undoes another's. */
let underWay: readonly Write[] = [];

function withOwnKeys(query: URLSearchParams, { prefix, text }: Write): URLSearchParams {
  const others = [...query].filter(([key]) => !isFilterKey(key, prefix));
  return new URLSearchParams([...others, ...new URLSearchParams(text)]);
}

export function createUrlSync({ defaults, options, load, flush }: Host): UrlSync {
  const prefixOf = (): string => options()?.prefix ?? '';
  const query = (): URLSearchParams => toUrlSearchParams(options()?.searchParams ?? location.search);
  const ownText = (): string =>
    String(new URLSearchParams([...query()].filter(([key]) => isFilterKey(key, prefixOf()))));
  const textOf = (form: FilterForm): string => String(toSearchParams(form, { prefix: prefixOf(), defaults }));
  const read = (): FilterForm => fromSearchParams(defaults.resource, query(), { prefix: prefixOf(), defaults });
  const mine = new WeakSet<Write>();
  const pending = (): Write[] => underWay.filter(({ at }) => Date.now() - at < FORGET_AFTER_MS);
  const forget = (count = Infinity): void => {
    let seen = 0;
    underWay = pending().filter((write) => !mine.has(write) || seen++ >= count);
  };
  /** This filter's keys as last seen in the URL, and as this filter would spell what the URL says or will say. */
  let shown = '';
  let meant: string | undefined = '';
  let page: string | undefined;

  function follow(): void {
    const form = read();
    forget();
    shown = ownText();
    meant = textOf(form);
    load(form);
  }

  function check(): void {
    if (!options() || ownText() === shown) return;
    shown = ownText();
    const echo = pending()
      .filter((write) => mine.has(write))
      .findIndex(({ text }) => text === shown);
    if (echo < 0) follow();
    else forget(echo + 1);
  }

  function write(form: FilterForm, replace: boolean): void {
    const given = options();
    if (!given || page !== location.pathname) return;
    const text = textOf(form);
    if (text === meant) return;
    meant = text;
    const entry = { prefix: prefixOf(), text, at: Date.now() };
    mine.add(entry);
    underWay = [...pending(), entry];
    const next = underWay.reduce(withOwnKeys, query());
    if (given.navigate) return void given.navigate(next, { replace });
    const url = new URL(location.href);
    url.search = String(next);
    history[replace ? 'replaceState' : 'pushState'](history.state, '', url);
    check();
  }

  function listen(): () => void {
    const listening = new AbortController();
    const { signal } = listening;
    const travelled = (): void => {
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
      forget();
    };
  }

  return {
    read() {
      const form = read();
      [shown, meant] = [ownText(), textOf(form)];
      return form;
    },
    check,
    edited: () => void (page = options() && location.pathname),
    write,
    listen,
  };
}
