// What a filter is run with: the clock, the zone, and who is asking.
import type { Json } from './json';

/** What a filter needs from its surroundings when it is run or sent. */
export interface Context {
  /** The moment that relative dates count from. Defaults to the clock. */
  readonly now?: Date | string | number;
  /** The IANA zone in which days begin and end. Defaults to UTC. */
  readonly timeZone?: string;
  /** Read by `^actor(:key)` in calculations and base filters. */
  readonly actor?: object | null;
  /** Read by `^tenant()` in calculations and base filters. */
  readonly tenant?: Json;
  /** Cancels a source's work. */
  readonly signal?: AbortSignal;
  /** Milliseconds after which a source that can should stop its work. */
  readonly timeout?: number;
  /** The size past which a source that can should refuse its reply, before it has read all of it. */
  readonly replyLimits?: { readonly bytes: number; readonly values: number };
  /**
   * Set where `now` and `timeZone` come from a client. Base filters use these instead, and calculations and
   * aggregates use this `now`, so that a client's clock cannot reveal rows or private dates.
   */
  readonly server?: { readonly now: Date | string | number; readonly timeZone: string };
}

/** Reads the clock once, so that every part of a request shares one `now`. */
export function withNow(context: Context = {}): Context {
  return { ...context, now: context.now ?? Date.now() };
}
