import { complete } from '@filterform/core/internal';
import fc from 'fast-check';
import { defineSchema, parseFilterText, type Capabilities, type Resource } from 'filterform';
import { expect, it } from 'vitest';
import { now, schema } from '../../../fixtures/strikes';

const { strike, airport } = schema;

/** `|` marks the caret. */
function at(marked: string, resource: Resource = strike, capabilities?: Capabilities) {
  const text = marked.replace('|', '');
  const completion = complete(resource, text, marked.indexOf('|'), { now, capabilities });
  const { suggestions } = completion;
  const pick = (label: string) => {
    const { position, end, insert } = suggestions.find((suggestion) => suggestion.label === label)!;
    return `${text.slice(0, position)}${insert}|${text.slice(end)}`;
  };
  return { ...completion, labels: suggestions.map(({ label }) => label), pick };
}

it.each([
  ['id > 1 and tot|', 'total_cost', 'id > 1 and total_cost |'],
  ['sp|ed > 1', 'speed', 'speed | > 1'],
  ['stat|', 'airport.state', 'airport.state |'],
  ['airport.|', 'airport.name', 'airport.name |'],
  ['outcome.damaged.le|', 'outcome.damaged.level', 'outcome.damaged.level |'],
  ['cost_|', 'cost_in', 'cost_in(currency_rate: |'],
  ['cost_in(currency_rate: 2) |', '<', 'cost_in(currency_rate: 2) < |'],
  ['not speed bet|', 'between', 'not between(speed, |'],
  ['phase |', 'in', 'phase in [|'],
  ['remarks |', 'is_empty', 'is_empty(remarks) |'],
  ['phase == tak|', '"Take-off run"', 'phase == "Take-off run" |'],
  ['phase == "Cl| and remarks == "x"', '"Climb"', 'phase == "Climb"| and remarks == "x"'],
  ['phase == "Cl|ap" and id > 1', '"Climb"', 'phase == "Climb"| and id > 1'],
  ['phase in ["Taxi", |', '"Climb"', 'phase in ["Taxi", "Climb"|'],
  ['phase in ["Taxi"|', ']', 'phase in ["Taxi"] |'],
  ['type_in(outcome, [|', '"damaged"', 'type_in(outcome, ["damaged"|'],
  ['within(date, |', 'unit: "day", last: 7', 'within(date, unit: "day", last: 7) |'],
  ['before(date, |', '"2026-12-21"', 'before(date, "2026-12-21") |'],
  ['pilot_warned == t|', 'true', 'pilot_warned == true |'],
  ['(id > 1 or id < 0) a|', 'and', '(id > 1 or id < 0) and |'],
])('completes %s with %s', (marked, label, result) => {
  expect(at(marked).pick(label)).toBe(result);
});

it('opens a scope for a to-many relationship, and suggests inside it', () => {
  expect(at('stri|', airport).pick('strikes')).toBe('exists(strikes, |');
  expect(at('exists(strikes, id > 1 and pha|', airport).labels).toEqual(['phase']);
  expect(at('exists(strikes, species.name == "Can|', airport)).toMatchObject({
    typed: 'Can',
    lookup: { field: 'strikes.species.name' },
  });
  expect(at('exists(strikes, id > 1) and pha|', airport).labels).toEqual([]);
});

it('suggests nothing private, unfilterable or beyond the source', () => {
  const { user } = defineSchema({
    user: { attributes: { id: 'integer', pay: { type: 'enum', values: ['high'], public: false } } },
  });
  expect([at('pa|', user).labels, at('pay == |', user).labels, at('airport_i|').labels]).toEqual([[], [], []]);
  expect(at('speed |', strike, { operators: ['eq'] }).labels).toEqual(['==']);
  expect(at('strikes|', airport, { scopes: [] }).labels).not.toContain('strikes');
});

it('quotes odd names and values so that they are read back', () => {
  const { item } = defineSchema({
    item: { attributes: { id: 'integer', 'sales area': { type: 'enum', values: ['North "East"', 'a*b'] } } },
  });
  const start = at(at('sal|', item).pick('`sales area`'), item).pick('==');
  const values = at(start, item);
  expect(values.labels).toHaveLength(2);
  for (const label of values.labels) expect(parseFilterText(item, values.pick(label).replace('|', '')).ok).toBe(true);
});

it('never fails, and edits only within the text', () => {
  const pieces = fc.constantFrom(
    ...'( ) [ ] , . " ` and not in == exists between airport strikes phase cost_in date within 1 ? :'.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 14, size: 'max' }), fc.nat(), (parts, place) => {
      const text = parts.join('');
      const caret = place % (text.length + 1);
      for (const { position, end } of complete(strike, text, caret).suggestions)
        expect(0 <= position && position <= caret && caret <= end && end <= text.length).toBe(true);
    }),
    { seed: 4, numRuns: 1500 },
  );
});
