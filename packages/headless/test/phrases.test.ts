import type { ValueType } from 'filterform';
import { readPhrase, type PhraseOptions } from 'filterform/headless';
import { describe, expect, it } from 'vitest';

const context = { now: '2026-12-24T12:00:00Z', timeZone: 'UTC' };
const DATE: ValueType = { type: 'date' };
const INSTANT: ValueType = { type: 'utc_datetime' };
const COUNT: ValueType = { type: 'integer' };
const DOLLARS: ValueType = { type: 'integer', format: { currency: 'USD' } };
const METRES: ValueType = { type: 'integer', format: { unit: 'm' } };

const all = (text: string, type: ValueType, options: Partial<PhraseOptions> = {}) =>
  readPhrase(text, type, { locale: 'en-US', context, ...options }).map(({ operator, value }) => [operator, value]);

describe('phrases', () => {
  it.each([
    ['1999', 'between', ['1999-01-01', '1999-12-31']],
    ['in 1999', 'between', ['1999-01-01', '1999-12-31']],
    ['1999年', 'between', ['1999-01-01', '1999-12-31']],
    ['the 1990s', 'between', ['1990-01-01', '1999-12-31']],
    ['March 1999', 'between', ['1999-03-01', '1999-03-31']],
    ['2000-02', 'between', ['2000-02-01', '2000-02-29']],
    ['3/1999', 'between', ['1999-03-01', '1999-03-31']],
    ['Q2 1999', 'between', ['1999-04-01', '1999-06-30']],
    ['1999-Q4', 'between', ['1999-10-01', '1999-12-31']],
    ['1995-1999', 'between', ['1995-01-01', '1999-12-31']],
    ['March to May 1999', 'between', ['1999-03-01', '1999-05-31']],
    ['1999-03-01 - 1999-03-15', 'between', ['1999-03-01', '1999-03-15']],
    ['3/15/1999', 'on', '1999-03-15'],
    ['1999-03-15', 'on', '1999-03-15'],
    ['before 1999', 'before', '1999-01-01'],
    ['after 1999', 'after', '1999-12-31'],
    ['since March', 'on_or_after', '2026-03-01'],
    ['until yesterday', 'on_or_before', '2026-12-23'],
    ['not in 1999', 'not_between', ['1999-01-01', '1999-12-31']],
    ['yesterday', 'within', { unit: 'day', offset: -1 }],
    ['last week', 'within', { unit: 'week', offset: -1 }],
    ['past week', 'within', { unit: 'week', last: 1 }],
    ['in the last 30 days', 'within', { unit: 'day', last: 30 }],
    ['3 months ago', 'within', { unit: 'month', offset: -3 }],
  ])('reads the date %s', (text, operator, value) => {
    expect(all(text, DATE)[0]).toEqual([operator, value]);
    expect(all(text, INSTANT)[0]).toEqual([operator, value]);
  });

  it.each([
    ['10k', COUNT, 'eq', 10_000],
    ['2.5M', COUNT, 'eq', 2_500_000],
    ['2 million', METRES, 'eq', 2_000_000],
    ['2m', METRES, 'eq', 2],
    ['2M', METRES, 'eq', 2_000_000],
    ['$10,000', DOLLARS, 'eq', 10_000],
    ['over $10k', DOLLARS, 'greater_than', 10_000],
    ['>120', COUNT, 'greater_than', 120],
    ['<= -5', COUNT, 'less_than_or_equal', -5],
    ['10k+', COUNT, 'greater_than_or_equal', 10_000],
    ['!= 3', COUNT, 'is_not', 3],
    ['≠3', COUNT, 'is_not', 3],
    ['≥3', COUNT, 'greater_than_or_equal', 3],
    ['10k-50k', DOLLARS, 'between', [10_000, 50_000]],
    ['10-50k', COUNT, 'between', [10_000, 50_000]],
    ['500-2k', COUNT, 'between', [500, 2000]],
    ['-10--5', COUNT, 'between', [-10, -5]],
    ['between 1 and 5', COUNT, 'between', [1, 5]],
    ['>5%', { type: 'float' }, 'greater_than', 0.05],
    ['>5%', { type: 'float', format: { unit: '%' } }, 'greater_than', 5],
  ] as const)('reads the number %s', (text, type, operator, value) => {
    expect(all(text, type)[0]).toEqual([operator, value]);
  });

  it('reads nothing into text that means nothing', () => {
    for (const text of ['', '>', 'texas', '199', '1999-', 'Q5 1999', '13/1999', 'last 0 days', 'last 3 hours'])
      expect(all(text, DATE), text).toEqual([]);
    for (const text of ['$5', '10x', '1.2345k', '5%', 'over', '1-', 'k']) expect(all(text, COUNT), text).toEqual([]);
  });

  it('gives each reading of an ambiguous phrase', () => {
    expect(all('last week', DATE).map(([, value]) => value)).toEqual([
      { unit: 'week', offset: -1 },
      { unit: 'week', last: 1 },
    ]);
    expect(all('10-50k', COUNT)[1]).toEqual(['between', [10, 50_000]]);
  });

  it('says the same with another operator where one is not allowed, and never something else', () => {
    const allows = (operator: string) => operator === 'between';
    expect(all('at least 5', COUNT, { allows })).toEqual([['between', [5, null]]]);
    expect(all('last month', DATE, { allows })[0]).toEqual(['between', ['2026-11-01', '2026-11-30']]);
    expect(all('over 5', COUNT, { allows })).toEqual([['between', [6, null]]]);
    expect(all('before 1999', DATE, { allows })).toEqual([['between', [null, '1998-12-31']]]);
    expect(all('over 5', { type: 'float' }, { allows })).toEqual([]);
  });
});

describe('seasons', () => {
  it.each([
    ['summer 2000', 'en-US', ['2000-06-01', '2000-08-31']],
    ['Fall of 2000', 'en-US', ['2000-09-01', '2000-11-30']],
    ['winter 1999', 'en-GB', ['1999-12-01', '2000-02-29']],
    ['summer 2000', 'en-AU', ['2000-12-01', '2001-02-28']],
    ['winter 2000', 'en-NZ', ['2000-06-01', '2000-08-31']],
  ])('%s in %s', (text, locale, days) => {
    expect(all(text, DATE, { locale })).toEqual([['between', days]]);
  });

  it('need a year', () => {
    expect(all('fall', DATE)).toEqual([]);
  });
});

describe('units by name', () => {
  const KNOTS: ValueType = { type: 'integer', format: { unit: 'kt' } };

  it.each([
    ['under 100 knots', KNOTS, 'en-US', ['less_than', 100]],
    ['100 knots to 120 knots', KNOTS, 'en-US', ['between', [100, 120]]],
    ['2 metres', METRES, 'en-US', ['eq', 2]],
    ['>2 mètres', METRES, 'fr', ['greater_than', 2]],
    ['over 2 million dollars', DOLLARS, 'en-US', ['greater_than', 2_000_000]],
    ['500 US dollars', DOLLARS, 'en-US', ['eq', 500]],
  ])('%s', (text, type, locale, reading) => {
    expect(all(text, type, { locale })[0]).toEqual(reading);
  });

  it.each([
    ['5 miles', METRES],
    ['5 kilometres', METRES],
    ['5 euros', DOLLARS],
    ['5 knots', COUNT],
  ])('%s is in another unit', (text, type) => {
    expect(all(text, type)).toEqual([]);
  });
});
