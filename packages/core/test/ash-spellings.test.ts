// What the Ash outputs refuse, and what is read back. The rows that they select are in ash-recordings.test.ts.
import { defineSchema, parseFilterText, toFilterMap, toFilterText, unwrap } from 'filterform';
import { describe, expect, test } from 'vitest';
import { parcel } from '../../../fixtures/parcels';
import { errorOf, formOf, parse, selectParcels } from './support';

const exact = { meta: { ash: { exact: true } } };
const { note } = defineSchema({
  note: {
    attributes: {
      id: 'uuid',
      parent_id: 'uuid',
      sent_at: 'utc_datetime',
      read_at: { type: 'utc_datetime', ...exact },
      alarms: { type: 'array', items: 'time' },
      terms: { type: 'map', attributes: { due_on: 'date' } },
      code: { type: 'ci_string', operators: ['eq'] },
      pay: { type: 'union', members: { pin: { type: 'integer', public: false }, gift: 'string' } },
    },
    relationships: { parent: { type: 'belongs_to', destination: 'note' } },
    calculations: {
      signed: { type: 'string', arguments: { name: 'string' } },
      padded: { type: 'string', arguments: { pad: { type: 'string', ...exact } } },
      joined: { type: 'string', arguments: { gap: { type: 'string', default: ' ' } } },
    },
  },
});

describe('a map', () => {
  test.each([
    ['signed(name: " a") == "b"', '"signed" with this "name"', 'meta.ash.exact'],
    ['signed(name: "") == "b"', '"signed" with this "name"', 'meta.ash.exact'],
    ['has(alarms, "09:30:00.5")', 'alarms', 'meta.ash.exact'],
    ['terms.due_on > "2031-03-05"', 'terms.due_on', 'calculation'],
  ])('refuses %s, naming the condition and the way out', (text, culprit, wayOut) => {
    const form = formOf(text, note);
    const error = errorOf(toFilterMap(form));
    expect(error).toMatchObject({ code: 'unsupported', id: form.root.components[0]?.id });
    expect(error?.message).toContain(culprit);
    expect(error?.message).toContain(wayOut);
  });

  test.each([
    ['padded(pad: " ") == "b"', { padded: { eq: 'b', input: { pad: ' ' } } }],
    ['joined == "b"', { joined: { eq: 'b', input: { gap: ' ' } } }],
    ['read_at >= "2031-03-05T10:00:00.5Z"', { read_at: { greater_than_or_equal: '2031-03-05T10:00:00.5Z' } }],
    ['sent_at >= "2031-03-05T10:00:00.5Z"', { sent_at: { greater_than: '2031-03-05T10:00:00.499999Z' } }],
  ])('writes %s', (text, map) => expect(unwrap(toFilterMap(parse(text, note)))).toEqual({ and: [map] }));

  test('keeps rows with no parent when its key is to differ', () => {
    const id = '00000000-0000-4000-8000-000000000000';
    expect(unwrap(toFilterMap(parse(`is_distinct_from(parent.id, "${id}")`, note)))).toEqual({
      and: [{ or: [{ not: { parent: { id: { eq: id } } } }, { parent: { id: { is_nil: true } } }] }],
    });
  });
});

describe('an expression', () => {
  test('cannot write out a calculation that only the server knows', () => {
    const form = formOf('signed(name: " a") == "b"', note);
    expect(errorOf(toFilterText(form, { dialect: 'ash' }))).toMatchObject({
      code: 'unsupported',
      id: form.root.components[0]?.id,
    });
  });

  test('stops where nested tests would double at each level', () => {
    let text = 'weight > 1';
    for (let level = 0; level < 18; level++) text = `(${text}) in [fragile, heavy]`;
    expect(errorOf(toFilterText(parse(text), { dialect: 'ash' }))?.code).toBe('limit_exceeded');
  });

  test("leaves a custom operator's value in its own type", () => {
    const operators = { owned_by: { types: ['string'], value: 'uuid', ash: 'owner_is' } } as const;
    const { tool } = defineSchema({ tool: { attributes: { id: 'integer', name: 'string' } } }, { operators });
    const id = '"00000000-0000-4000-8000-000000000000"';
    expect(unwrap(toFilterText(parse(`owned_by(string_downcase(name), ${id})`, tool), { dialect: 'ash' }))).toBe(
      `owner_is(string_downcase(name), type(${id}, :uuid))`,
    );
  });

  test('keeps typed text out of its SQL', () => {
    const text = unwrap(toFilterText(parse(`string_length(label <> "?') --") == 1`), { dialect: 'ash' }));
    expect(text).toBe(`type(fragment("length(?)", type(label <> "?') --", :string)), :integer) == 1`);
  });

  test.each([
    ['ship_on > ~D[2031-03-04]', 'ship_on > "2031-03-04"'],
    ['not (not is_nil(weight))', 'is_nil(weight)'],
    ['scaled_weight(factor: -2) < -10', 'weight > 5'],
    ['not exists(scans, is_distinct_from(score > 2, true))', 'every(scans, score > 2)'],
    ['exists(courier.depot, true)', 'exists(courier.depot)'],
  ])('as the first release wrote it still reads: %s', async (written, meant) => {
    expect(await selectParcels(parse(written))).toEqual(await selectParcels(parse(meant)));
  });

  test.each([
    ['type(fee, :integer) == 1', parcel, 'unsupported'],
    ['fragment("length(?) + 1", label) == 1', parcel, 'unsupported'],
    ['fragment("length(?)", locker_pin) == 1', parcel, 'no_such_field'],
    ['type(code, :string) == "a"', note, 'no_such_operator'],
    ['type(pay[:value], :integer) == 1', note, 'no_such_field'],
  ])('opens nothing new to a reader: %s', (text, resource, code) => {
    expect(errorOf(parseFilterText(resource, text))?.code).toBe(code);
  });
});
