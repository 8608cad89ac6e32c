// How large a filter may be. Every reader of user input holds to these.

import { fail } from './result';

export const LIMITS = {
  'levels of nesting': 64,
  components: 10_000,
  'relationship steps': 8,
  'list values': 50_000,
  'characters of text': 1_048_576,
  'search terms': 256,
  sorters: 64,
} as const;

export function withinLimit(what: keyof typeof LIMITS, amount: number): void {
  const most = LIMITS[what];
  if (amount > most)
    fail('limit_exceeded', `A filter can have at most ${most} ${what}. Use fewer.`, { limit: { of: what, most } });
}
