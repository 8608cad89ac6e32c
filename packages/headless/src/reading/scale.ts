// The words and letters that multiply a number, as in `10k`, `2 Mio.` and `3万`. Intl knows each language's own.
import { usableLocale } from '@filterform/core/internal';
import { toAscii } from './characters';

const plain = (word: string): string => toAscii(word).toLowerCase().replace(/[. ]/g, '');

/** Powers of ten by word, for each locale. */
const scales = new Map<string, ReadonlyMap<string, number>>();

function learnScales(locale: string): Map<string, number> {
  const powers = new Map(Object.entries({ bn: 9, 千: 3, 万: 4 }));
  // English comes first, so that the locale's own words win: a Spanish "B" is a million millions.
  for (const language of ['en', usableLocale(locale)]) {
    for (const compactDisplay of ['long', 'short'] as const) {
      const format = new Intl.NumberFormat(language, { notation: 'compact', compactDisplay, numberingSystem: 'latn' });
      for (let power = 3; power < 15; power++) {
        // A word's ending may depend on the count.
        for (const count of [1, 2, 5]) {
          const [, digits, word] = /^([\d., ]*\d)(\D+)$/.exec(toAscii(format.format(count * 10 ** power))) ?? [];
          if (digits && word) powers.set(plain(word), power + 1 - digits.replace(/\D/g, '').length);
        }
      }
    }
  }
  return powers;
}

/** The power of ten that a word after a number stands for. */
export function powerOf(word: string, locale: string): number | undefined {
  const powers = scales.get(locale) ?? learnScales(locale);
  scales.set(locale, powers);
  return powers.get(plain(word));
}
