// `messages` may be written inline, so new functions come with every render. Neither their identity nor their text
// tells whether `() => t('key')` now says something else. So the new function is asked what the old one was asked.
import { contentText, isPlainRecord, mapValues, own, toJsonText } from '@filterform/core/internal';

export interface SteadyMessages<T = unknown> {
  /** A copy whose functions call the newest ones. */
  readonly value: T;
  /** Goes over to `next`, and says whether all that has been shown still reads the same. */
  readonly follow: (next: unknown) => boolean;
}

type Message = (this: unknown, ...args: unknown[]) => unknown;

/** For each function. A new language shows in any of them. */
const REMEMBERED_CALLS = 20;

function steadyFunction(first: Message): SteadyMessages {
  let newest = first;
  const calls = new Map<string, (next: Message) => boolean>();
  return {
    value(this: unknown, ...args: unknown[]) {
      const wording = newest.apply(this, args);
      if (typeof wording === 'string') calls.set(toJsonText(args), (next) => next.apply(this, args) === wording);
      if (calls.size > REMEMBERED_CALLS) calls.delete(calls.keys().next().value ?? '');
      return wording;
    },
    follow(next) {
      if (next === newest) return true;
      if (typeof next !== 'function' || String(next) !== String(newest)) return false;
      newest = next as Message;
      return [...calls.values()].every((saysTheSame) => saysTheSame(newest));
    },
  };
}

export function steadyMessages<T>(given: T): SteadyMessages<T> {
  if (typeof given === 'function') return steadyFunction(given as Message) as SteadyMessages<T>;
  if (!isPlainRecord(given))
    return { value: given, follow: (next) => next === given || contentText(next) === contentText(given) };
  const parts = mapValues(given, steadyMessages);
  return {
    value: mapValues(parts, ({ value }) => value) as T,
    follow: (next) =>
      isPlainRecord(next) &&
      Object.keys(next).length === Object.keys(parts).length &&
      Object.entries(next).every(([key, entry]) => own(parts, key)?.follow(entry)),
  };
}
