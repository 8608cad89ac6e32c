import { mapValues, own } from '@filterform/core/json';
import { contentText, identityOf } from '@filterform/core/query/identity';
import { nowOf } from '@filterform/core/values/calendar';
import { toQueryJson, type Context, type Source } from 'filterform';
import { shallowEqual } from './cell';
import type { FilterOptions, FilterSettings } from './filter';

// Options are often written inline, so they are compared by content: a new object is not a new setting.

type Options = Omit<FilterOptions, 'onValueChange'>;

function isSame<T>(left: T | undefined, right: T | undefined, content = (value: T): unknown => value): boolean {
  return left === right || (!!left && !!right && contentText(content(left)) === contentText(content(right)));
}

const latestOf = new WeakMap<Source<unknown>, { source: Source<unknown> }>();

/** One object for as long as the key stays. It calls the newest source, which may hold a newer token. */
function steadySource(previous: Source<unknown> | undefined, source: Source<unknown>): Source<unknown> {
  const held = previous && latestOf.get(previous);
  if (held && isSame(held.source, source, ({ key, capabilities }) => [key, capabilities])) {
    held.source = source;
    return previous;
  }
  const latest = { source };
  const facets = source.facets?.bind(source);
  const steady: Source<unknown> = {
    get key() {
      return latest.source.key;
    },
    capabilities: source.capabilities,
    read: (query, context) => latest.source.read(query, context),
    facets: facets && ((query, context) => latest.source.facets?.(query, context) ?? facets(query, context)),
    subscribe: source.subscribe?.bind(source),
  };
  latestOf.set(steady, latest);
  return steady;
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

/** Gives the settings for each render's options. Outside a browser and while hydrating, they are UTC and `en-US`. */
export function createSettingsReader(): (options: Options, inBrowser: boolean) => FilterSettings {
  let last: { settings: FilterSettings; given: Context; inBrowser: boolean } | undefined;
  return (options, inBrowser) => {
    const before = last?.settings;
    const { context: stated = {}, apply = 'live', debounce = 200 } = options;
    const given = last && isTicking(last.given, stated) ? { ...stated, now: last.given.now } : stated;
    const keepsContext =
      isSame(last?.given, given, (all) => ({ ...all, ...identityOf(all) })) &&
      (last?.inBrowser === inBrowser || !!given.timeZone);
    const locale = localeOf(options.locale, inBrowser);
    const sources = mapValues(options.sources ?? {}, (source, name) =>
      steadySource(own(before?.sources, name), source),
    );
    const next: FilterSettings = {
      source: options.source && steadySource(before?.source, options.source),
      sources: before && shallowEqual(before.sources, sources) ? before.sources : sources,
      base: isSame(before?.base, options.base, (base) => toQueryJson({ base })) ? before?.base : options.base,
      context: before && keepsContext ? before.context : withZone(given, inBrowser),
      messages:
        before?.locale === locale && isSame(before.messages, options.messages) ? before.messages : options.messages,
      locale,
      apply,
      debounce,
    };
    last = { settings: before && shallowEqual(before, next) ? before : next, given, inBrowser };
    return last.settings;
  };
}
