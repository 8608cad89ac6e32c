import { parseDate } from '@internationalized/date';
import { addPredicate, createFilterForm, toFilterMap, unwrap, type Context, type Json } from 'filterform';
import { describe, expect, test } from 'vitest';
import { selectByForm } from '@filterform/testing/internal';
import { context, order, randomTables } from '@filterform/testing/internal';
import { errorOf, formOf, selector } from './support';

/** The values that a condition is compared with in the end. */
function boundsOf(field: string, operator: string, value: Json, given: Context): string[] {
  const map = unwrap(toFilterMap(addPredicate(createFilterForm(order), { field, operator, value }), given));
  return JSON.stringify(map).match(/\d{4}-[^"]+/g) ?? [];
}

describe('a day starts and ends where @internationalized/date says', () => {
  test.each([
    ['America/New_York', 2024, 'changes at 02:00'],
    ['America/Sao_Paulo', 2018, 'skips midnight, and falls back to the day before'],
    ['America/Havana', 2024, 'has midnight twice'],
    ['Asia/Beirut', 2024, 'changes at midnight, east of Greenwich'],
    ['Australia/Lord_Howe', 2024, 'changes by half an hour'],
    ['Pacific/Apia', 2011, 'skips a whole day'],
    ['Pacific/Kiritimati', 2024, 'is 14 hours ahead'],
    ['Africa/Monrovia', 1971, 'has an offset with seconds'],
  ])('%s in %i, which %s', (timeZone, year) => {
    for (let day = parseDate(`${year}-01-01`); day.year === year; day = day.add({ days: 1 })) {
      const expected = [day, day.add({ days: 1 })].map((date) => +date.toDate(timeZone));
      expect(boundsOf('placed_at', 'on', day.toString(), { timeZone }).map(Date.parse), day.toString()).toEqual(
        expected,
      );
    }
  });
});

describe('within', () => {
  // A Sunday, on which New York's clocks go forward.
  const sunday = { now: '2024-03-10T12:30:00Z', timeZone: 'America/New_York' };

  test.each<[Json, string, string]>([
    [{ unit: 'day', last: 7 }, '2024-03-04', '2024-03-11'],
    [{ unit: 'day', last: 7, includeToday: false }, '2024-03-03', '2024-03-10'],
    [{ unit: 'week', next: 1 }, '2024-03-10', '2024-03-17'],
    [{ unit: 'day', next: 1, includeToday: false }, '2024-03-11', '2024-03-12'],
    [{ unit: 'month', last: 1 }, '2024-02-11', '2024-03-11'],
    [{ unit: 'week', offset: 0 }, '2024-03-04', '2024-03-11'],
    [{ unit: 'week', offset: 0, weekStart: 0 }, '2024-03-10', '2024-03-17'],
    [{ unit: 'month', offset: -1 }, '2024-02-01', '2024-03-01'],
    [{ unit: 'quarter', offset: -1 }, '2023-10-01', '2024-01-01'],
    [{ unit: 'year', offset: 1 }, '2025-01-01', '2026-01-01'],
  ])('%j', (window, from, to) => expect(boundsOf('due_on', 'within', window, sunday)).toEqual([from, to]));

  test('a day may have 23 hours, and shorter units count from now', () => {
    const bounds = (window: Json, given: Context = sunday): string[] => boundsOf('placed_at', 'within', window, given);
    expect(bounds({ unit: 'day', offset: 0 })).toEqual(['2024-03-10T05:00:00Z', '2024-03-11T04:00:00Z']);
    expect(bounds({ unit: 'hour', last: 24 })).toEqual(['2024-03-09T12:30:00Z', '2024-03-10T12:30:00Z']);
    expect(bounds({ unit: 'hour', offset: 0 }, { ...sunday, timeZone: 'Asia/Kathmandu' })).toEqual([
      '2024-03-10T12:15:00Z',
      '2024-03-10T13:15:00Z',
    ]);
  });

  test('a window beyond the calendar holds every date or none', async () => {
    const tables = randomTables(4, 12);
    const select = selector(order, tables);
    const dated = selectByForm(formOf('not is_nil(placed_at)', order), tables, context);
    for (const unit of ['year', 'day', 'hour']) {
      const within = (window: string) =>
        select(formOf(`within(placed_at, unit: :${unit}, ${window})`, order), {
          ...context,
          now: '2030-01-01',
          timeZone: 'Asia/Tokyo',
        });
      expect([await within('offset: 1e15'), await within('offset: -1e15'), await within('last: 1e15')]).toEqual([
        [],
        [],
        dated,
      ]);
    }
  });

  test.each([
    'unit: :day',
    'unit: :day, last: 0',
    'unit: :day, last: 1, next: 1',
    'unit: :hour, last: 1',
    'unit: :day, last: 1, typo: 1',
  ])('%s is no window for a date', (window) => {
    expect(errorOf(toFilterMap(formOf(`within(due_on, ${window})`, order)))?.code).toBe('invalid_value');
  });
});

test('the zone is UTC unless the context gives one', () => {
  expect(boundsOf('placed_at', 'on', '2024-03-10', {})).toEqual(['2024-03-10T00:00:00Z', '2024-03-11T00:00:00Z']);
});

test('a wrong zone, clock or order of days is an error', () => {
  const form = formOf('within(placed_at, unit: :day, last: 1)', order);
  for (const given of [{ timeZone: 'Mars/Olympus' }, { now: 'soon' }])
    expect(errorOf(toFilterMap(form, given))?.code).toBe('invalid_argument');
  expect(errorOf(toFilterMap(formOf('between(placed_at, "2024-03-19", "2024-03-11")', order)))?.code).toBe(
    'invalid_value',
  );
});
