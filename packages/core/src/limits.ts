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
  if (amount > LIMITS[what]) fail('limit_exceeded', `A filter can have at most ${LIMITS[what]} ${what}. Use fewer.`);
}
