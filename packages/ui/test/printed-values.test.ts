// Whatever the kit prints, it can read.
import { builtInOperators, english, overlay } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { formatOperand, operatorLabel, readPhrase } from 'filterform/headless';
import {
  arabicMessages,
  frenchMessages,
  germanMessages,
  japaneseMessages,
  simplifiedChineseMessages,
  spanishMessages,
} from 'filterform/ui';
import { describe, expect, test } from 'vitest';

const context = { now: '2026-12-24T12:00:00Z', timeZone: 'UTC' };
const LANGUAGES = [
  ['en-US', undefined],
  ['en-IN', undefined],
  ['de', germanMessages],
  ['ja', japaneseMessages],
  ['es', spanishMessages],
  ['fr', frenchMessages],
  ['zh-CN', simplifiedChineseMessages],
  ['ar-EG', arabicMessages],
  ['es', undefined],
  ['fr', undefined],
  ['zh-CN', undefined],
  ['ar-EG', undefined],
] as const;
const NUMBERS: ValueType[] = [
  { type: 'integer' },
  { type: 'integer', format: { currency: 'USD' } },
  { type: 'float', format: { currency: 'EUR' } },
  { type: 'float', format: { unit: 'kt' } },
  { type: 'float', format: { unit: '%' } },
];

/** The same whole numbers below `limit` on every run. */
function seeded(seed: number) {
  let state = seed;
  return (limit: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}

describe.each(LANGUAGES)('in %s', (locale, messages) => {
  const sentence = overlay(english, messages?.sentence);
  const read = (text: string, type: ValueType) => readPhrase(text, type, { locale, context, messages });
  const below = seeded(16);

  function expectRoundTrip(type: ValueType, name: string, value: Json, labelled = true) {
    const operator = builtInOperators().get(name)!;
    const operand = formatOperand(operator, type, value, { locale, messages: sentence });
    const text = labelled ? `${operatorLabel(operator, value, sentence)} ${operand}` : operand;
    expect(read(text, type)[0], text).toMatchObject({ operator: name, value });
  }

  test('numbers, comparisons and ranges', () => {
    for (const type of NUMBERS) {
      for (let round = 0; round < 12; round++) {
        const low = (below(10 ** (1 + below(9))) - 5) / (type.type === 'float' ? 4 : 1);
        for (const name of ['eq', 'is_not', 'greater_than', 'less_than_or_equal']) expectRoundTrip(type, name, low);
        expectRoundTrip(type, 'between', [low, low + 1 + below(1000)]);
      }
    }
  });

  test('the short numbers of axes and facets', () => {
    for (const compactDisplay of ['short', 'long'] as const) {
      const format = new Intl.NumberFormat(locale, {
        notation: 'compact',
        compactDisplay,
        maximumSignificantDigits: 3,
      });
      for (let power = 1; power < 11; power++) {
        const value = (101 + below(898)) * 10 ** power;
        expect(read(format.format(value), { type: 'integer' })[0]?.value, format.format(value)).toBe(value);
      }
    }
  });

  test('days, their ranges, months and years', () => {
    const type: ValueType = { type: 'date' };
    const dayAt = (time: number) => new Date(time).toISOString().slice(0, 10);
    for (let month = 0; month < 12; month++) {
      const year = 1950 + below(100);
      const [first, last] = [dayAt(Date.UTC(year, month)), dayAt(Date.UTC(year, month + 1, 0))];
      for (const name of ['on', 'before', 'on_or_after']) expectRoundTrip(type, name, last);
      expectRoundTrip(type, 'between', [first, last]);
      const print = (options: Intl.DateTimeFormatOptions) =>
        new Date(first).toLocaleDateString(locale, { year: 'numeric', timeZone: 'UTC', ...options });
      for (const text of [print({ month: 'long' }), print({ month: 'short' }), print({ month: 'numeric' })])
        expect(read(text, type)[0]?.value, text).toEqual([first, last]);
      expect(read(print({}), type)[0]?.value).toEqual([`${year}-01-01`, `${year}-12-31`]);
    }
  });

  test('periods that move with today', () => {
    const type: ValueType = { type: 'utc_datetime' };
    for (const unit of ['hour', 'day', 'week', 'month', 'quarter', 'year'] as const) {
      for (const count of [1, 2, 3 + below(40)]) {
        for (const window of [{ last: count }, { next: count }, { offset: count }, { offset: 1 - count }])
          expectRoundTrip(type, 'within', { unit, ...window } as Json, false);
        if (unit !== 'hour') expectRoundTrip(type, 'within', { unit, last: count, includeToday: false }, false);
        const said = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(-count, unit);
        expect(read(said, type)[0]?.value, said).toEqual({ unit, offset: -count });
      }
    }
  });
});

test.each([
  ['de', germanMessages, '2. Quartal 1999', 'between', ['1999-04-01', '1999-06-30']],
  ['de', germanMessages, 'von 1995 bis 1999', 'between', ['1995-01-01', '1999-12-31']],
  ['de', germanMessages, 'in den letzten 30 Tagen', 'within', { unit: 'day', last: 30 }],
  ['ja', japaneseMessages, '1999年第2四半期', 'between', ['1999-04-01', '1999-06-30']],
  ['ja', japaneseMessages, '１９９９年以降', 'on_or_after', '1999-01-01'],
  ['ja', japaneseMessages, '過去30日', 'within', { unit: 'day', last: 30 }],
  ['es', spanishMessages, '2.º trimestre 1999', 'between', ['1999-04-01', '1999-06-30']],
  ['es', spanishMessages, 'de 1995 a 1999', 'between', ['1995-01-01', '1999-12-31']],
  ['es', spanishMessages, 'en los últimos 30 días', 'within', { unit: 'day', last: 30 }],
  ['es', spanishMessages, 'desde 1999', 'on_or_after', '1999-01-01'],
  ['fr', frenchMessages, 'T2 1999', 'between', ['1999-04-01', '1999-06-30']],
  ['fr', frenchMessages, 'de 1995 à 1999', 'between', ['1995-01-01', '1999-12-31']],
  ['fr', frenchMessages, 'les 30 derniers jours', 'within', { unit: 'day', last: 30 }],
  ['fr', frenchMessages, 'depuis 1999', 'on_or_after', '1999-01-01'],
  ['zh-CN', simplifiedChineseMessages, '1999年第2季度', 'between', ['1999-04-01', '1999-06-30']],
  ['zh-CN', simplifiedChineseMessages, '1995年到1999年', 'between', ['1995-01-01', '1999-12-31']],
  ['zh-CN', simplifiedChineseMessages, '最近30天', 'within', { unit: 'day', last: 30 }],
  ['zh-CN', simplifiedChineseMessages, '1999年以来', 'on_or_after', '1999-01-01'],
  ['ar-EG', arabicMessages, 'الربع ٢ ١٩٩٩', 'between', ['1999-04-01', '1999-06-30']],
  ['ar-EG', arabicMessages, 'من 1995 إلى 1999', 'between', ['1995-01-01', '1999-12-31']],
  ['ar-EG', arabicMessages, 'آخر ٣٠ يوما', 'within', { unit: 'day', last: 30 }],
  ['ar-EG', arabicMessages, 'منذ 1999', 'on_or_after', '1999-01-01'],
])('a language has words of its own: %s', (locale, messages, text, operator, value) => {
  expect(readPhrase(text, { type: 'date' }, { locale, context, messages })[0], text).toMatchObject({ operator, value });
});
