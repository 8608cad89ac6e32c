import { randomForm } from '@filterform/testing/internal';
import { parseFilterText, toSearchParams, type Resource } from 'filterform';
import { completeText, readWordedText } from 'filterform/headless';
import { germanMessages } from '../../ui/src/languages/german';
import { expect, test } from 'vitest';
import { now, schema } from '../../../fixtures/strikes';

const { strike, airport } = schema;
const options = { locale: 'en-US', context: { now } };
const read = (text: string, resource: Resource = strike) => readWordedText(resource, text, options).text;

test.each([
  ['phase is Climb', 'phase == "Climb"'],
  ['phase:climb and speed:>120', 'phase == "Climb" and speed > 120'],
  ['Phase is not take-off run', 'is_not(phase, "Take-off run")'],
  ['phase is any of Climb, Taxi or speed > 1', 'any_of(phase, ["Climb", "Taxi"]) or speed > 1'],
  ['phase is climb or taxi', 'any_of(phase, ["Climb", "Taxi"])'],
  ['phase is none of Taxi', 'not_in(phase, ["Taxi"])'],
  ['remarks contains left engine and id > 1', 'icontains(remarks, "left engine") and id > 1'],
  ['remarks contains "a and b"', 'icontains(remarks, "a and b")'],
  ['speed between 120 and 220 and speed is not empty', 'between(speed, 120, 220) and is_empty(speed, false)'],
  ['not (Total cost is more than $10,000 or remarks is empty)', 'not (total_cost > 10000 or is_empty(remarks))'],
  ['Total cost > 10k', 'total_cost > 10000'],
  ['repair cost more than total cost', 'repair_cost > total_cost'],
  ['Airport › State is Texas', 'airport.state == "Texas"'],
  ['state is Texas', 'airport.state == "Texas"'],
  ['date in the last 6 weeks', 'within(date, unit: "week", last: 6)'],
  ['date is 1999', 'between(date, "1999-01-01", "1999-12-31")'],
  ['within(date, unit: "day", last: 7) and phase:Taxi', 'within(date, unit: "day", last: 7) and phase == "Taxi"'],
])('reads %s', (typed, meant) => {
  expect(read(typed)).toBe(meant);
  expect(parseFilterText(strike, meant).ok).toBe(true);
});

test("reads a scope's conditions as those of its records, and another language's words", () => {
  expect(read('exists(strikes, phase is Taxi and speed at least 5) and state:Texas', airport)).toBe(
    'exists(strikes, phase == "Taxi" and speed >= 5) and state == "Texas"',
  );
  const german = { ...options, locale: 'de', messages: germanMessages };
  expect(readWordedText(strike, 'Phase ist Taxi and mass mindestens 1,5', german).text).toBe(
    'phase == "Taxi" and mass >= 1.5',
  );
});

test.each([
  'phase is Clim',
  'phase is Climb speed > 1',
  'remarks contains a speed > 1',
  "remarks contains pilot's and id > 1",
  'remarks is nil',
  'speed between 1',
  'speed is empty 5',
  'speed 5',
  'phase is any of Climb,',
  'phase == Climb',
  'state == "Texas"',
])('a mistake stays a mistake: %s', (typed) => {
  expect(parseFilterText(strike, read(typed)).ok).toBe(false);
});

test('text that is valid in the language keeps its meaning, also beside words', () => {
  let checked = 0;
  for (let seed = 1; seed <= 200; seed++) {
    const form = randomForm(seed);
    const text = toSearchParams(form).get('filter');
    if (!text || !parseFilterText(form.resource, text).ok) continue;
    checked += 1;
    expect(read(`${text} and is is is`, form.resource), `seed ${seed}`).toBe(`${text} and is is is`);
  }
  expect(checked).toBeGreaterThan(20);
});

test('suggests the operators of the chip menu, and values after its words', () => {
  const labels = (text: string) => completeText(strike, text, text.length).suggestions.map(({ label }) => label);
  expect(labels('phase ')).toEqual(['==', 'is_not', 'is_empty', 'any_of', 'not_in']);
  expect(labels('phase is any of Climb, ta')).toEqual(['Taxi', 'Take-off run']);
  expect(labels('phase:cl')).toEqual(['Climb']);
  expect(labels('repair_cost > o')[0]).toBe('other_cost');
  expect(labels('repair_cost > total_cost')).toEqual([]);
  expect(labels('state')).toContain('airport.state');
});
