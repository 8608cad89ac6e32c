import { splitCells } from '@filterform/headless/internal';
import fc from 'fast-check';
import type { ValueType } from 'filterform';
import { castValue } from 'filterform/backend';
import { codecFor, splitValues } from 'filterform/headless';
import { describe, expect, test } from 'vitest';

const LOCALES = 'en-US en-GB en-IN de de-CH fr es pt-BR it nl sv fi pl ru tr hu ja zh ko ar-EG he fa hi th'.split(' ');
const RUNS = { seed: 7, numRuns: 600 };
const now = '2026-12-21T15:00:00Z';
const locale = fc.constantFrom(...LOCALES);
const codec = (type: string | ValueType, locale: string, { timeZone = 'America/New_York', wholeDays = false } = {}) =>
  codecFor(typeof type === 'string' ? { type } : type, { locale, wholeDays, context: { now, timeZone } });

describe('numbers', () => {
  test.each([
    ['en', 'integer', '9007199254740993', '9007199254740993', undefined],
    ['en', 'integer', '9,007,199,254,740,993', '9007199254740993', undefined],
    ['en', 'integer', '0', 0, undefined],
    ['en', 'integer', '4.0', 4, undefined],
    ['en', 'integer', '10,0000', 100000, '100000'],
    ['en', 'integer', '(250)', -250, '-250'],
    ['en', 'integer', '−20', -20, undefined],
    ['en', 'float', '4.', 4, undefined],
    ['en', 'float', '.5', 0.5, undefined],
    ['en', 'float', '1.5E+3', 1500, undefined],
    ['en', 'decimal', '1,234', '1234', '1234'],
    ['en', 'decimal', '1,234.50', '1234.50', undefined],
    ['en', 'decimal', '0,125', '0.125', '0.125'],
    ['en', 'decimal', '0.1000000000000000000001', '0.1000000000000000000001', undefined],
    ['fr', 'float', '13,37', 13.37, undefined],
    ['fr', 'decimal', '1\u202f234,5', '1234.5', undefined],
    ['de', 'decimal', '1.234', '1234', '1234'],
    ['de', 'decimal', '1,234', '1.234', '1,234'],
    ['de', 'decimal', '13.37', '13.37', '13,37'],
    ['de', 'decimal', '3.14159', '3.14159', '3,14159'],
    ['de', 'decimal', '1.500000E+06', '1500000', '1500000'],
    ['de', 'decimal', '1,234.56', '1234.56', '1234,56'],
    ['de-CH', 'decimal', "1'234.5", '1234.5', undefined],
    ['en-IN', 'integer', '12,34,567', 1234567, undefined],
    ['ja', 'integer', '１２３', 123, undefined],
    ['ar-EG', 'decimal', '١٬٢٣٤٫٥', '1234.5', undefined],
  ])('%s %s %s', (locale, type, text, value, readAs) => {
    expect(codec(type, locale).read(text)).toEqual({ value, readAs });
  });

  test.each(['fast', '-', '1,2,3', '10-20', '10²', '1 2', '5%', '€5', '4.5', '1,,000'])(
    '%s is no whole number, and is kept as typed',
    (text) => {
      const usd = { type: 'integer', format: { currency: 'USD' } };
      expect(codec(usd, 'en').read(text)).toEqual({ value: text, invalid: true });
    },
  );

  test("accepts the field's own unit and currency", () => {
    expect(codec({ type: 'decimal', format: { currency: 'USD' } }, 'en').read('-$1,200.50').value).toBe('-1200.50');
    expect(codec({ type: 'integer', format: { unit: 'kt' } }, 'en').read('140 KT').value).toBe(140);
  });

  test('what is written reads back digit for digit, in every locale', () => {
    const digits = fc.stringMatching(/^-?[1-9]\d{0,28}(\.\d{1,22})?$/);
    const float = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(locale, digits, float, (locale, digits, float) => {
        for (const [type, given] of [
          ['decimal', digits],
          ['integer', digits.split('.')[0]],
          ['float', float],
        ] as const) {
          const value = castValue({ type }, given) ?? null;
          const { read, write } = codec(type, locale);
          expect(read(write(value)).value).toBe(value);
        }
      }),
      RUNS,
    );
  });

  test("reads what Intl writes in the locale's own digits", () => {
    fc.assert(
      fc.property(locale, fc.integer(), (locale, thousandths) => {
        const value = thousandths / 1000;
        expect(codec('float', locale).read(value.toLocaleString(locale)).value).toBe(value);
      }),
      RUNS,
    );
  });
});

describe('dates and times', () => {
  test.each([
    ['en-US', '2024-04-24', '2024-04-24', undefined],
    ['en-US', 'Apr 24, 2024', '2024-04-24', undefined],
    ['en-US', 'wednesday 24th of april 2024', '2024-04-24', undefined],
    ['en-US', '4/24/2024', '2024-04-24', undefined],
    ['en-US', '01/02/2024', '2024-01-02', 'January 2, 2024'],
    ['en-GB', '01/02/2024', '2024-02-01', '1 February 2024'],
    ['en-US', '24/4/2024', '2024-04-24', 'April 24, 2024'],
    ['en-US', '4/24/99', '1999-04-24', 'April 24, 1999'],
    ['en-US', '24-Apr-24', '2024-04-24', 'April 24, 2024'],
    ['en-US', 'nov 18', '2026-11-18', 'November 18, 2026'],
    ['en-US', 'Yesterday', '2026-12-20', 'December 20, 2026'],
    ['de', 'heute', '2026-12-21', '21. Dezember 2026'],
    ['de', '3. März 2024', '2024-03-03', undefined],
    ['de', '01.02.2024', '2024-02-01', '1. Februar 2024'],
    ['es', 'mar, 5 mar 2024', '2024-03-05', undefined],
    ['ja', '２０２４年４月２４日', '2024-04-24', undefined],
  ])('%s %s', (locale, text, value, readAs) => {
    expect(codec('date', locale).read(text)).toEqual({ value, readAs });
  });

  test.each(['2024-02-30', '13/13/2024', 'soon', '45406', 'March 2024', '2024-04', 'Jan Feb 3', 'Nov 18, 202'])(
    '%s is no date',
    (text) => {
      expect(codec('date', 'en-US').read(text)).toEqual({ value: text, invalid: true });
    },
  );

  test.each([
    ['en', '5pm', '17:00:00'],
    ['en', '12:05 a.m.', '00:05:00'],
    ['en', '12 PM', '12:00:00'],
    ['en', '930', '09:30:00'],
    ['en', '23:59:59.000001', '23:59:59.000001'],
    ['fr', '17h30', '17:30:00'],
    ['de', '17.30 Uhr', '17:30:00'],
    ['ja', '午後5時30分', '17:30:00'],
    ['en', '24:00', '24:00'],
    ['en', '13 pm', '13 pm'],
  ])('time %s %s', (locale, text, value) => {
    expect(codec('time', locale).read(text).value).toBe(value);
  });

  test("reads a clock time in the context's zone, and a day as a day only where the operator covers it", () => {
    const { read, write } = codec('utc_datetime', 'en-US');
    expect(write('2024-04-23T09:30:00Z')).toBe('Apr 23, 2024 5:30 AM');
    expect(read('4/23/2024, 5:30 am').value).toBe('2024-04-23T09:30:00Z');
    expect(read('2024-04-23T11:30+02:00').value).toBe('2024-04-23T09:30:00Z');
    expect(read('2024-04-24')).toEqual({ value: '2024-04-24T04:00:00Z', readAs: 'April 24, 2024 12:00 AM (UTC−4)' });
    expect(codec('utc_datetime', 'en-US', { wholeDays: true }).read('2024-04-24').value).toBe('2024-04-24');
    expect(codec('naive_datetime', 'ja').read('2024年4月23日17:30').value).toBe('2024-04-23T17:30:00');
    expect(codec('naive_datetime', 'en-US').read('4/23/2024 5:30 pm').value).toBe('2024-04-23T17:30:00');
  });

  test('says how a skipped or repeated hour was read', () => {
    const { read, write } = codec('utc_datetime', 'en-US');
    expect(read('2024-03-10 2:30').readAs).toBe('March 10, 2024 3:30 AM (UTC−4)');
    expect(read('2024-11-03 1:30').readAs).toBe('November 3, 2024 1:30 AM (UTC−4)');
    expect(read(write('2024-11-03T06:30:00Z')).value).toBe('2024-11-03T06:30:00Z');
  });

  test('what is written reads back, in every locale and zone', () => {
    const moment = fc.date({ min: new Date('0002-01-01'), max: new Date('9998-01-01'), noInvalidDate: true });
    const zone = fc.constantFrom('UTC', 'America/Chicago', 'Asia/Kolkata', 'Australia/Lord_Howe', 'Pacific/Apia');
    fc.assert(
      fc.property(locale, zone, moment, (locale, timeZone, moment) => {
        for (const type of ['date', 'time', 'utc_datetime', 'naive_datetime']) {
          const value = castValue({ type }, type === 'time' ? moment.toJSON().slice(11, -1) : moment) ?? null;
          const { read, write } = codec(type, locale, { timeZone });
          expect(read(write(value)).value).toBe(value);
        }
      }),
      RUNS,
    );
  });

  test("reads each of Intl's date styles", () => {
    const day = fc.date({ min: new Date('1950-01-01'), max: new Date('2046-01-01'), noInvalidDate: true });
    const month = fc.constantFrom('numeric', '2-digit', 'short', 'long');
    fc.assert(
      fc.property(locale, day, month, (locale, day, month) => {
        const style = { year: 'numeric', month, day: 'numeric', timeZone: 'UTC', calendar: 'gregory' } as const;
        expect(codec('date', locale).read(day.toLocaleDateString(locale, style)).value).toBe(day.toJSON().slice(0, 10));
      }),
      RUNS,
    );
  });
});

test('refused text is never stored in a spelling that core would read, and accepted text always is', () => {
  const type = fc.constantFrom('integer', 'decimal', 'float', 'date', 'time', 'utc_datetime', 'uuid', 'boolean');
  const text = fc.string({ unit: fc.constantFrom(...'0011223599..,,-: e/'.split('')), minLength: 1 });
  fc.assert(
    fc.property(locale, type, text, (locale, type, text) => {
      const { value, invalid = false } = codec(type, locale).read(text);
      expect(value === undefined).toBe(!text.trim());
      if (value !== undefined) expect(castValue({ type }, value) === undefined).toBe(invalid);
    }),
    { ...RUNS, numRuns: 4000 },
  );
  // Core would take this for UTC. In Tokyo it lies before the calendar's first instant.
  const early = codec('utc_datetime', 'en', { timeZone: 'Asia/Tokyo' }).read('0001-01-01 00:00');
  expect(early).toEqual({ value: '“0001-01-01 00:00”', invalid: true });
});

test('text stays text', () => {
  for (const text of ['00123', ' ', '-5C', 'a*b', 'a"b\'c']) expect(codec('string', 'en').read(text).value).toBe(text);
});

describe('pasted cells', () => {
  test.each([
    ['\ufeffa\r\n\r\nb\r\n', ['a', 'b']],
    ['a\tb\t\tc\n', ['a', 'b', 'c']],
    ['\u00a0North\u00a0East\u00a0\n \n00123', ['North East', '00123']],
    ['\ufeff"say ""hi"""\n"two\nlines"\t"a\tb"', ['say "hi"', 'two\nlines', 'a\tb']],
    ['5" pipe\n"Big" Al\n"open', ['5" pipe', '"Big" Al', '"open']],
    ['Smith, Jo\rLee; Al', ['Smith, Jo', 'Lee; Al']],
  ])('%j', (text, cells) => {
    expect(splitCells(text)).toEqual(cells);
  });

  test('splits at commas only what is no value as a whole', () => {
    const isNumber = (text: string): boolean => !codec('integer', 'en').read(text).invalid;
    expect(splitValues('1,000', isNumber)).toEqual(['1,000']);
    expect(splitValues('1,000, 2,000', isNumber)).toEqual(['1,000', '2,000']);
    expect(splitValues('1,2,3', isNumber)).toEqual(['1', '2', '3']);
    expect(splitValues('1;2', isNumber)).toEqual(['1', '2']);
    expect(splitValues('1,two', isNumber)).toEqual(['1,two']);
  });

  test('gives back the cells that a spreadsheet quoted', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab"\',; \t\n'.split('')) }).map((text) => text.trim());
    fc.assert(
      fc.property(fc.array(cell), fc.constantFrom('\t', '\n', '\r\n'), (cells, separator) => {
        const quoted = cells.map((text) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text));
        expect(splitCells(quoted.join(separator))).toEqual(cells.filter(Boolean));
      }),
      RUNS,
    );
  });
});
