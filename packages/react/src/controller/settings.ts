// Turns each render's options into settings. Options are often written inline, so they are compared by content.
import { contentText, callerOf, mapValues, nowOf, own } from '@filterform/core/internal';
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
  return given ?? ((inBrowser && /^[a-z]{2,3}(-\w+)*/.exec(navigator.language)?.[0]) || 'en-US');
}

export function withZone(context: Context, inBrowser: boolean): FilterSettings['context'] {
  let zone = context.timeZone ?? (inBrowser ? undefined : 'UTC');
  return {
    ...context,
    // Asking for the zone loads the browser's calendar data, which a filter without dates need not wait for.
    get timeZone() {
      zone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone;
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
