import { isFilterKey, toUrlSearchParams } from '@filterform/core/form/links';
import { fromSearchParams, toSearchParams, type FilterForm } from 'filterform';
import type { UrlOptions } from './filter';
import { writeHistory } from './history';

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
  readonly applied: () => FilterForm;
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

/** Between tries of a write that the browser refused. Safari's limit is 100 writes in 30 seconds. */
const RETRY_AFTER_MS = [1000, 2000, 4000, 8000, 16_000, 32_000];

/** Writes that a router has not shown yet, of every filter on the page, so that none undoes another's. */
let underWay: readonly Write[] = [];

function withOwnKeys(query: URLSearchParams, { prefix, text }: Write): URLSearchParams {
  const others = [...query].filter(([key]) => !isFilterKey(key, prefix));
  return new URLSearchParams([...others, ...new URLSearchParams(text)]);
}

export function createUrlSync({ defaults, options, applied, load, flush }: Host): UrlSync {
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
  let retry:
    { readonly timer: ReturnType<typeof setTimeout>; readonly replace: boolean; readonly hash: string } | undefined;

  function stopRetrying(): void {
    clearTimeout(retry?.timer);
    retry = undefined;
  }

  function follow(): void {
    const form = read();
    forget();
    stopRetrying();
    shown = ownText();
    meant = textOf(form);
    // A URL holds no blanks and no draft. They stay when it says nothing new, as after a link to a part of the page.
    if (meant !== textOf(applied())) load(form);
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

  function send(text: string, replace: boolean, tries = 0): void {
    stopRetrying();
    const given = options();
    if (!given || page !== location.pathname) return;
    const entry = { prefix: prefixOf(), text, at: Date.now() };
    mine.add(entry);
    underWay = [...pending(), entry];
    const next = underWay.reduce(withOwnKeys, query());
    if (given.navigate) return void given.navigate(next, { replace });
    if (writeHistory(next, replace)) return check();
    underWay = underWay.filter((other) => other !== entry);
    const again = (): void => (ownText() === shown ? send(text, replace, tries + 1) : check());
    if (tries < RETRY_AFTER_MS.length)
      retry = { timer: setTimeout(again, RETRY_AFTER_MS[tries]), replace, hash: location.hash };
  }

  function write(form: FilterForm, replace: boolean): void {
    if (!options() || page !== location.pathname) return;
    const text = textOf(form);
    if (text === meant) return;
    meant = text;
    // An entry that the browser refused is not there to be replaced.
    send(text, replace && (retry?.replace ?? true));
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
