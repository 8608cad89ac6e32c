import type { Json, ValueType } from 'filterform';
import { codecFor, formatValue } from 'filterform/headless';
import { expect, test } from 'vitest';

const context = { now: '2026-12-21T15:00:00Z', timeZone: '+03:30' };
const read = (type: ValueType, locale: string, text: string) => codecFor(type, { locale, context }).read(text);

const VALUES: [ValueType, Json][] = [
  [{ type: 'date' }, '2024-04-24'],
  [{ type: 'utc_datetime' }, '2024-04-24T13:30:00Z'],
  [{ type: 'decimal', format: { currency: 'USDT' } }, '-1234.5'],
];

test.each(
  'th-TH fa-IR fa-AF ar-SA ar-EG ps-AF bn my ne mr ja-JP-u-ca-japanese zh-TW-u-ca-roc en-u-ca-hebrew th-u-nu-thai km-u-nu-khmr en-u-nu-adlm pt_BR'.split(
    ' ',
  ),
)('what a chip shows in %s can be typed back', (locale) => {
  for (const [type, value] of VALUES) {
    const shown = formatValue(type, value, { locale, timeZone: context.timeZone });
    expect([shown, read(type, locale, shown).value]).toEqual([shown, value]);
  }
});

test.each([
  ['th-TH', '24/4/2567', '2024-04-24'],
  ['th-TH', '24 เม.ย. 2567', '2024-04-24'],
  ['th-TH', '29/2/2567', '2024-02-29'],
  ['th-TH', '24/4/2024', '2024-04-24'],
  ['th-TH', '2567-04-24', '2567-04-24'],
  ['fa-IR', '۱۴۰۳/۲/۵', '2024-04-24'],
  ['fa-IR', '1403/2/31', '2024-05-20'],
  ['ar-SA-u-ca-islamic-umalqura', '15/10/1445', '2024-04-24'],
  ['en-GB', '24/4/2567', '2567-04-24'],
])('in %s, %s is %s', (locale, text, day) => {
  expect(read({ type: 'date' }, locale, text).value).toBe(day);
});

test("a Gregorian month's name beside a Persian year is refused", () => {
  expect(read({ type: 'date' }, 'fa-IR', '24 April 1403').invalid).toBe(true);
});
