// Turns each render's options into settings. Options are often written inline, so they are compared by content.
import { callerOf, contentText, mapValues, nowOf, own, usableLocale, usableZone } from '@filterform/core/internal';
import { toQueryJson, type Context } from 'filterform';
import { capabilitiesOf } from './capabilities';
import { shallowEqual } from './cell';
import type { FilterOptions, FilterSettings } from './filter';
import { steadyMessages, type SteadyMessages } from './steady-messages';
import { steadySource, type SteadySource } from './steady-source';

type Options = Omit<FilterOptions, 'onValueChange' | 'onLinkChange'>;

function isSame<T>(left: T | undefined, right: T | undefined, content = (value: T): unknown => value): boolean {
  return left === right || (!!left && !!right && contentText(content(left)) === contentText(content(right)));
}

/** An inline `new Date()` differs on every render. It counts as a new moment once a minute. */
function isTicking({ now: before }: Context, { now }: Context): boolean {
  if (before === undefined || now === undefined) return false;
  return Math.abs(nowOf({ now }) - Date.now()) < 1000 && Math.abs(nowOf({ now }) - nowOf({ now: before })) < 60_000;
}

export function localeOf(given: string | undefined, inBrowser: boolean): string {
  // Some Linux browsers report a POSIX locale, such as `en-US@posix`, which Intl refuses.
  return usableLocale(given ?? (inBrowser ? navigator.language : 'en-US'));
}

/** A browser that cannot name its zone still knows its offset. */
function browserZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  if (timeZone !== 'Etc/Unknown' && usableZone(timeZone) === timeZone) return timeZone;
  const behind = new Date().getTimezoneOffset();
  return behind ? (behind > 0 ? '-' : '+') + new Date(Math.abs(behind) * 60_000).toJSON().slice(11, 16) : 'UTC';
}

/** A zone often comes from a user's profile, and a wrong one must not take the app down. */
function givenZone(timeZone: string): string {
  const zone = usableZone(timeZone);
  if (zone !== timeZone)
    console.error(`filterform: "${timeZone}" is not a time zone, so UTC is used. Give an IANA name.`);
  return zone;
}

export function withZone(context: Context, inBrowser: boolean): FilterSettings['context'] {
  let zone: string | undefined;
  return {
    ...context,
    // Asking for the zone loads the browser's calendar data, which a filter without dates need not wait for.
    get timeZone() {
      zone ??= context.timeZone === undefined && inBrowser ? browserZone() : givenZone(context.timeZone ?? 'UTC');
      return zone;
    },
  };
}

/** A message that never says the same twice would otherwise have its component render without end. */
const MOST_REWORDINGS_AT_ONCE = 5;

/** Gives the settings for each render's options. Outside a browser and while hydrating, they are UTC and `en-US`. */
export function createSettingsReader(): (options: Options, inBrowser: boolean) => FilterSettings {
  let last: { settings: FilterSettings; given: Context; inBrowser: boolean } | undefined;
  let source: SteadySource | undefined;
  let sources: Readonly<Record<string, SteadySource>> = {};
  let messages: SteadyMessages<Options['messages']> | undefined;
  let rewordings = 0;

  function readMessages(given: Options['messages'], isNewLocale: boolean): Options['messages'] {
    if (messages && !isNewLocale && (messages.follow(given) || rewordings >= MOST_REWORDINGS_AT_ONCE))
      return messages.value;
    rewordings += 1;
    queueMicrotask(() => {
      rewordings = 0;
    });
    messages = steadyMessages(given);
    return messages.value;
  }

  return (options, inBrowser) => {
    const before = last?.settings;
    const { context: stated = {}, apply = 'live', debounce = 200 } = options;
    const given = last && isTicking(last.given, stated) ? { ...stated, now: last.given.now } : stated;
    const keepsContext =
      isSame(last?.given, given, (all) => ({ ...all, ...callerOf(all) })) &&
      (last?.inBrowser === inBrowser || !!given.timeZone);
    const locale = localeOf(options.locale, inBrowser);
    source = options.source && steadySource(source, options.source);
    sources = mapValues(options.sources ?? {}, (each, name) => steadySource(own(sources, name), each));
    const byName = mapValues(sources, (steady) => steady.source);
    const { capabilities, checksCapabilities } = capabilitiesOf(options.capabilities, source?.source.capabilities);
    const next: FilterSettings = {
      capabilities: before && isSame(before.capabilities, capabilities) ? before.capabilities : capabilities,
      checksCapabilities,
      source: source?.source,
      sources: before && shallowEqual(before.sources, byName) ? before.sources : byName,
      base: isSame(before?.base, options.base, (base) => toQueryJson({ base })) ? before?.base : options.base,
      context: before && keepsContext ? before.context : withZone(given, inBrowser),
      messages: readMessages(options.messages, before?.locale !== locale),
      locale,
      apply,
      debounce,
    };
    last = { settings: before && shallowEqual(before, next) ? before : next, given, inBrowser };
    return last.settings;
  };
}
