import {
  addFormula,
  createFilterForm,
  defineSchema,
  parseFilterText,
  toFilterText,
  toSearchParams,
  unwrap,
  type Resource,
} from 'filterform';
import { describe, expect, test } from 'vitest';
import { parcel } from '../../../fixtures/parcels';
import { context, order } from '@filterform/testing/internal';
import { codesOf, errorOf, formOf, parse, selectParcels } from './support';

const printed = (text: string, resource: Resource = parcel): string => unwrap(toFilterText(parse(text, resource)));
const forAsh = (text: string, resource: Resource = parcel) =>
  toFilterText(parse(text, resource), { ...context, dialect: 'ash' });

describe('spellings', () => {
  test.each([
    ['weight = 1 AND NOT fragile Or id IN [1]', '(weight == 1 and not (fragile == true)) or id in [1]'],
    ['id eq 1 && id equals 2 && id not_eq 3 && id not_equals 4', 'id == 1 and id == 2 and id != 3 and id != 4'],
    ['id gt 1 || id gte 2 || id lt 3 || id lte 4', 'id > 1 or id >= 2 or id < 3 or id <= 4'],
    ['id greater_than 1 or id less_than_or_equal 2', 'id > 1 or id <= 2'],
    ['id plus 1 times 2 minus 3 div 4 == 5', 'id + 1 * 2 - 3 / 4 == 5'],
    ["label concat 'a' == 'b'", 'label <> "a" == "b"'],
    ['label == “a” or label == ‘b’', 'label == "a" or label == "b"'],
    ['stage == :PACKED and id not in [1_000]', 'stage == "packed" and not (id in [1000])'],
    ['not weight == 1', 'not (weight == 1)'],
    ['5 < weight', 'weight > 5'],
    ['"gift" in marks', 'has(marks, "gift")'],
    ['courier == 2', 'courier.id == 2'],
    ['get_path(box, [:depth]) == box[:depth]', 'box.depth == box.depth'],
    ['scanned_at > ~U[2031-03-05 01:00:00+01:00]', 'scanned_at > "2031-03-05T00:00:00Z"'],
    ['label == "C:\\data\\u00e9"', 'label == "C:\\\\dataé"'],
    ['id == 1 and disabled(gone == 1)', 'id == 1'],
  ])('%s', (text, expected) => expect(printed(text)).toBe(expected));

  test('any name can be written', () => {
    const names = ['not', 'In', 'first name', 'a`b', '1st', 'größe', 'nil', 'ok?', 'exists', 'today', 'all'];
    const { odd } = defineSchema({ odd: { attributes: Object.fromEntries(names.map((name) => [name, 'integer'])) } });
    for (const name of names) {
      const form = createFilterForm(odd, { params: { field: name, value: 1 } });
      expect(formOf(unwrap(toFilterText(form)), odd).root.components).toMatchObject([{ field: name, value: 1 }]);
    }
  });
});

describe('functions', () => {
  test.each([
    ['weight / 8 == 0.5', [1]],
    ['rem(weight, 10) == 0 and -weight < -10', [6]],
    ['is_nil(weight / 0)', [1, 2, 3, 4, 5, 6]],
    ['round(fee, 1) == 10', [6]],
    ['(label || "none") == "none"', [5]],
    ['(weight && label) == "500 wool_socks"', []],
    ['if(fragile, do: 1, else: 2) == 2', [2, 3, 4, 6]],
    ['string_downcase(label) <> "!" == "anvil!"', [6]],
    ['string_length(string_trim(" " <> label)) == 5', [6]],
    ['string_position(label, "wool") == 4', [3, 4]],
    ['at(string_split(label), 1) == "wool"', [3]],
    ['length(string_split(label, "0", trim?: true)) == 2', [3, 4]],
    ['string_join(marks, "+") == "bulk+metal"', [6]],
    ['count_nils([label, code]) == 2', [5]],
    ['marks[0] == "urgent"', [5]],
    ['ship_on == today()', [2, 6]],
    ['date_add(ship_on, 1, :month) == ~D[2031-04-01]', [1]],
    ['datetime_add(scanned_at, 30, :minute) == now()', [3]],
    ['scanned_at > ago(1, :day) and scanned_at < from_now(-1, :hour)', [2]],
    ['start_of_day(scanned_at) == start_of_day(ship_on)', [1, 2]],
    ['scanned_at >= start_of_day(now(), "Asia/Karachi") and scanned_at < today() or id == 1', [1]],
    ['tagged_label() == "Anvil!" or scaled_weight(factor: 3) == 12', [1, 6]],
    ['courier.exists(depot, city == "Porto")', [1, 2]],
    ['every(scans, site == "dock")', [2, 4, 5, 6]],
    ['every(scans, score > 2)', [2, 4, 5]],
    ['payment.card.brand != "nova"', [1, 6]],
    ['not (payment.card.brand == "nova")', [1, 2, 5, 6]],
    ['is_not(payment.card.brand, "nova")', [1, 6]],
  ])('%s', async (text, ids) => expect(await selectParcels(parse(text), { now: '2031-03-05T18:00:00Z' })).toEqual(ids));
});

describe('an error has a place, and a way out', () => {
  test.each([
    ['id == 1 and wieght > 1', 'no_such_field', 'wieght', 'weight'],
    ['curier.name == "a"', 'invalid_path', 'curier', 'courier'],
    ['exists(scan, true)', 'invalid_path', 'scan', 'scans'],
    ['payment.crad.brand == "a"', 'no_such_field', 'crad', 'card'],
    ['containz(label, "a")', 'no_such_operator', 'containz', 'contains'],
    ['stage in ["packed", "deliverd"]', 'invalid_value', '"deliverd"', '"delivered"'],
    ['scaled_weight(factr: 2) > 1', 'invalid_argument', 'scaled_weight', 'factor'],
    ['weight == 1.5', 'invalid_value', '1.5'],
    ['ship_on == ~D[2031-02-30]', 'invalid_value', '~D[2031-02-30]'],
    ['memo == "a"', 'not_filterable', 'memo'],
    ['label == "open', 'syntax_error', '"open'],
    ['id == 1 id == 2', 'syntax_error', 'id'],
    ['(id == 1', 'syntax_error', ''],
    ['id == 1 and weight', 'invalid_filter', 'weight'],
    ['id == ^actor(:id)', 'syntax_error', '^actor(:id)'],
    ['fragment("1=1")', 'unsupported', 'fragment'],
    ['courier[:name] == "a"', 'invalid_path', ':name'],
    ['ship_on > (now() || now())', 'invalid_value', '(now() || now())'],
    ['like(label, "a\\\\")', 'invalid_value', '"a\\\\"'],
  ])('%s', (text, code, culprit, suggestion?: string) => {
    const error = errorOf(parseFilterText(parcel, text));
    expect([error?.code, text.slice(error?.position, error?.end), error?.suggestion]).toEqual([
      code,
      culprit,
      suggestion,
    ]);
  });
});

describe('a link keeps what is typed', () => {
  test.each([
    'id == 1 and disabled(weight > 2)',
    'gone == 1 and id == 1',
    'id == 1 and weight >> 2',
    'not exists(gone, a == 1)',
    'weight*2>id',
  ])('%s', (text) => {
    expect(toSearchParams(formOf(text)).get('filter')).toBe(text);
  });

  test('only the broken condition is marked', () => {
    const form = formOf('id == 1 and weight >> 2 and (label == "a" or ###)');
    expect([form.root.components.map(({ kind }) => kind), codesOf(form)]).toEqual([
      ['predicate', 'formula', 'group'],
      ['syntax_error', 'syntax_error'],
    ]);
  });

  test('a formula cannot reach outside itself', () => {
    const form = addFormula(formOf('id == 1'), { text: 'true) or (true' });
    expect(toSearchParams(form).get('filter')).toBe('id == 1 and invalid("true) or (true")');
  });
});

describe('the Ash dialect', () => {
  test.each([
    ['title == "#{System.halt()}\\" <> x"', 'title == "\\#{System.halt()}\\" <> x"'],
    ['extra["#{a}"] == "\\u202e"', 'extra["\\#{a}"] == "\\u202e"'],
    ['state in ["open", "Sent out", "nil"]', 'state in [:open, "Sent out", "nil"]'],
    ['between(price, 1, 2.50)', 'price >= 1 and price <= type("2.50", :decimal)'],
    ['quantity * 2 > 3 and ratio < 1e21', 'quantity * 2 > 3 and ratio < 1.0e+21'],
    ['not quantity == 1', 'not (quantity == 1)'],
    ['within(due_on, unit: :month, offset: 0)', 'due_on >= ^~D[2024-03-01] and due_on < ^~D[2024-04-01]'],
    ['icontains(title, "5%")', 'ilike(title, "%5\\\\%%")'],
    ['contains(title, "a\\\\b")', 'like(title, "%a\\\\\\\\b%")'],
    ['tags[0] == "a"', 'at(tags, 0) == "a"'],
    ['contact.email.address == "a"', 'contact[:kind] == "em" and contact[:address] == "a"'],
    [
      'payment.points > 9',
      'payment[:type] == "points" and if(payment[:type] == "points", do: type(payment[:value], :integer), else: nil) > 9',
    ],
    ['every(lines, units > 1)', 'not exists(lines, if(units > 1, do: "y", else: "n") == "n")'],
  ])('%s', (text, expected) => expect(unwrap(forAsh(text, order))).toBe(expected));

  test('refuses a name that would be code', () => {
    const { odd } = defineSchema({ odd: { attributes: { 'raise("x")': 'integer', end: 'integer' } } });
    for (const text of ['`raise("x")` == 1', 'end == 1']) expect(errorOf(forAsh(text, odd))?.code).toBe('unsupported');
  });
});
