import { describeParts, formatValue } from '@filterform/core/internal';
import { describeFilter, fromSearchParams, parseFilterText, unwrap, type ValueType } from 'filterform';
import {
  arabicMessages,
  frenchMessages,
  germanMessages,
  japaneseMessages,
  simplifiedChineseMessages,
  spanishMessages,
} from 'filterform/ui';
import { expect, it } from 'vitest';
import { schema } from '../../../fixtures/strikes';

const { strike, airport } = schema;
const formOf = (filter: string) => fromSearchParams(strike, { filter });

it.each([
  ['any_of(phase, ["Climb", "Landing Roll", nil])', 'Phase is Climb, Landing roll, or (Empty)'],
  [
    'airport.state == "Texas" and (speed > 140 or total_cost >= 10000)',
    'Airport › State is Texas and (Speed is more than 140 kt or Total cost is at least $10,000)',
  ],
  ['not (speed == 0 or pilot_warned)', 'not (Speed is 0 kt or Pilot warned is Yes)'],
  ['outcome.damaged.repair_cost > 5000', 'Outcome › Damaged › Repair cost is more than $5,000'],
  ['cost_in(currency_rate: 0.9) < 250000', 'Cost in (Currency rate: 0.9) is less than 250,000'],
  ['between(speed, 120, 220) and between(mass, nil, 1.5)', 'Speed is between 120 and 220 kt and Mass is up to 1.5 kg'],
  [
    'within(date, unit: "month", last: 12) or within(date, unit: "day", offset: -1)',
    'Date is in the last 12 months or Date is yesterday',
  ],
  ['not is_empty(remarks)', 'Remarks is not empty'],
  ['has_all(parts_struck, ["Nose", "Wing"])', 'Parts struck has Nose and Wing'],
  ['remarks == "{field} $&"', 'Remarks is {field} $&'],
  ['speed * 2 > 100', 'speed * 2 > 100'],
])('describes %s', (text, sentence) => {
  expect(describeFilter(formOf(text))).toBe(`Strikes where ${sentence}.`);
  expect(describeFilter(unwrap(parseFilterText(strike, text)))).toBe(`Strikes where ${sentence}.`);
});

it('describes scopes', () => {
  const filter = 'exists(strikes, speed > 1 and phase == "Taxi") or not exists(strikes)';
  expect(describeFilter(fromSearchParams(airport, { filter }))).toBe(
    'Airports where at least one of the Strikes matches (Speed is more than 1 kt and Phase is Taxi) or there are no Strikes.',
  );
});

it('leaves out what the filter leaves out, and marks what is invalid', () => {
  expect(describeFilter(formOf('speed == ? and disabled(id == 1)'))).toBe('Strikes, unfiltered.');
  const parts = describeParts(formOf('id == 1 and between(speed, 250, 120) and gone == 2'));
  expect(parts.flatMap(({ invalid, text }) => (invalid ? [text] : [])).join('')).toBe(
    'Speed is between 250 and 120 ktgone is 2',
  );
});

it('names related records as the caller does', () => {
  expect(describeFilter(formOf('species.id == 1'), { labelOf: () => 'Canada goose' })).toBe(
    'Strikes where Species is Canada goose.',
  );
});

it('speaks other languages', () => {
  const form = formOf('mass >= 1234.5 and within(date, unit: "month", offset: 0)');
  expect(describeFilter(form, { locale: 'de', messages: germanMessages })).toBe(
    'Strikes, für die gilt: Mass ist mindestens 1.234,5 kg und Date ist diesen Monat.',
  );
  expect(describeFilter(form, { locale: 'ja', messages: japaneseMessages })).toBe(
    'Strikesの条件：Massが1,234.5 kg以上、かつDateが今月。',
  );
  for (const { sentence } of [
    arabicMessages,
    frenchMessages,
    germanMessages,
    japaneseMessages,
    simplifiedChineseMessages,
    spanishMessages,
  ])
    expect(Object.keys(sentence.operators ?? {})).toEqual(expect.arrayContaining([...strike.operators.keys()]));
});

it.each<[ValueType, string | number, string]>([
  [{ type: 'integer' }, '9007199254740993', '9,007,199,254,740,993'],
  [{ type: 'decimal' }, '0.1234567890123456789012345', '0.1234567890123456789012345'],
  [{ type: 'float' }, 1e-30, '1e-30'],
  [{ type: 'decimal', format: { currency: 'USD' } }, '1.5', '$1.50'],
  [{ type: 'decimal', format: { currency: 'USD' } }, '1.005', '$1.005'],
  [{ type: 'string' }, '00123', '00123'],
  [{ type: 'integer' }, 'fast', 'fast'],
  [{ type: 'date' }, '2024-04-24', 'Apr 24, 2024'],
  [{ type: 'utc_datetime' }, '2024-04-24', 'Apr 24, 2024'],
  [{ type: 'utc_datetime' }, '2024-04-24T01:30:00Z', 'Apr 23, 2024, 9:30 PM'],
  [{ type: 'naive_datetime' }, '2024-04-24T01:30:05', 'Apr 24, 2024, 1:30:05 AM'],
  [{ type: 'time' }, '14:05', '2:05 PM'],
])('shows the %j %j in New York as %s', (type, value, text) => {
  expect(formatValue(type, value, { timeZone: 'America/New_York' })).toBe(text);
});
