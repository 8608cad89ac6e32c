import type { Context, Json, JsonObject } from 'filterform';
import { and, asText, inside, not, or, primitive, toFixedPoint, type Truth } from './values';

// The naive evaluator has no parser. Each piece of text in the test schemas and forms is restated here in JavaScript.

export interface Reader {
  /** A field by dotted name. */
  readonly get: (name: string, args?: JsonObject) => Json;
  readonly exists: (path: string, test: (row: Reader) => Truth) => boolean;
  readonly context: Context;
}

type Meaning = (row: Reader, args: JsonObject) => Json;

/** A function of some fields, which is nil when any of them is. */
function of<Values extends unknown[]>(names: string, compute: (...values: Values) => Json): Meaning {
  return ({ get }) => {
    const values = names.split(' ').map((name) => get(name));
    return values.includes(null) ? null : compute(...(values as Values));
  };
}

const test = (operator: string, type: string, subject: Json, value: Json): Truth =>
  primitive(operator, { type }, subject, value);
const exact = toFixedPoint;
const clock = ({ now = Date.now() }: Context): number => new Date(now).getTime();
const DAY = 86_400_000;

/** Calculations, aggregate filters and base filters, of `random-schema.ts` and of `ash-cases.json`. */
export const SCHEMA_TEXTS: Readonly<Record<string, Meaning>> = {
  'hidden == false': of('hidden', (hidden: boolean) => !hidden),
  'shop == ^tenant()': ({ get, context }) => test('eq', 'string', get('shop'), context.tenant ?? null),
  'is_nil(voided) or voided == false': ({ get }) => get('voided') !== true,
  'quantity > 3': of('quantity', (quantity: number) => quantity > 3),
  'quantity * ^arg(:factor)': (row, args) => of('quantity', (n: number) => n * Number(args.factor) + 0)(row, args),
  'scaled(factor: 3) + line_count': of(
    'quantity line_count',
    (quantity: number, lines: number) => quantity * 3 + lines,
  ),
  'title <> (^arg(:suffix) || "!")': (row, args) =>
    of('title', (title: string) => title + ((args.suffix as string | null) ?? '!'))(row, args),
  'customer.name || "nobody"': ({ get }) => get('customer.name') ?? 'nobody',
  'customer_id == ^actor(:id)': ({ get, context }) =>
    test('eq', 'integer', get('customer_id'), (context.actor as JsonObject).id ?? null),
  'exists(lines, is_nil(units))': ({ exists }) => exists('lines', ({ get }) => get('units') === null),
  'units > 2': of('units', (units: number) => units > 2),
  'units * 2': of('units', (units: number) => units * 2),
  'name || "anonymous"': ({ get }) => get('name') ?? 'anonymous',
  'weight > 10': of('weight', (weight: number) => weight > 10),
  'label <> ^arg(:suffix)': (row, args) => of('label', (label: string) => label + (args.suffix as string))(row, args),
  'weight * ^arg(:factor)': (row, args) => of('weight', (weight: number) => weight * Number(args.factor))(row, args),
};

/** By resource: the formulas that random forms use. */
export const FORMULAS: Readonly<Record<string, Readonly<Record<string, Meaning>>>> = {
  order: {
    'quantity * 2 > priority': of('quantity priority', (a: number, b: number) => a * 2 > b),
    'quantity - (priority - 1) >= 2': of('quantity priority', (a: number, b: number) => a - (b - 1) >= 2),
    '(quantity + 1) * -priority < 0': of('quantity priority', (a: number, b: number) => (a + 1) * -b < 0),
    'quantity / priority > 1.25': of('quantity priority', (a: number, b: number) => (b ? a / b > 1.25 : null)),
    'rem(quantity, 2) == -1': of('quantity', (a: number) => a % 2 === -1),
    '3 < quantity': of('quantity', (a: number) => a > 3),
    'quantity == priority': of('quantity priority', (a: number, b: number) => a === b),
    'quantity in [priority, 1]': of('quantity priority', (a: number, b: number) => a === b || a === 1),
    'is_distinct_from(quantity, invoice.id)': ({ get }) => get('quantity') !== get('invoice.id'),
    'price * 2 == 25': of('price', (price: string) => exact(price) * 2n === exact(25)),
    'price + quantity > invoice.total': of(
      'price quantity invoice.total',
      (a: string, b: number, c: string) => exact(a) + exact(b) > exact(c),
    ),
    'round(price) == 13': of('price', (price: string) => exact(price) >= exact('12.5') && exact(price) < exact('13.5')),
    'ratio * 2 <= quantity': of('ratio quantity', (a: number, b: number) => a * 2 <= b),
    'serial - 1 == 9007199254740992': of('serial', (serial: string) => BigInt(serial) === 9007199254740993n),
    '(quantity || 0) < 2': ({ get }) => Number(get('quantity')) < 2,
    'if(paid, quantity, priority) > 2': ({ get }) =>
      test('greater_than', 'integer', get(get('paid') ? 'quantity' : 'priority'), 2),
    'paid == bulky': of('paid bulky', (a: boolean, b: boolean) => a === b),
    'title <> "b" == "ab"': of('title', (title: string) => title === 'a'),
    'title == code': of('title code', (a: string, b: string) => a.toLowerCase() === b.toLowerCase()),
    'string_length(title) == 1': of('title', (title: string) => Array.from(title).length === 1),
    'string_downcase(string_trim(title)) == "a"': of('title', (title: string) => /^ *a *$/i.test(title)),
    'string_position(title, "b") > 0': of('title', (title: string) =>
      title.includes('b') ? !title.startsWith('b') : null,
    ),
    'contains(title, customer.name)': of('title customer.name', (a: string, b: string) => a.includes(b)),
    'string_join(tags, "-") == "a"': of('tags', (tags: string[]) => tags.join('-') === 'a'),
    'length(tags || []) > 1': ({ get }) => ((get('tags') ?? []) as Json[]).length > 1,
    'at(sizes, 1) > 1': ({ get }) => test('greater_than', 'integer', inside(get('sizes'), 1), 1),
    'quantity in sizes': ({ get }) =>
      get('sizes') === null ? null : test('in', 'integer', get('quantity'), get('sizes')),
    'box[:depth] + 1 > 3': ({ get }) => test('greater_than', 'integer', inside(get('box'), 'depth'), 2),
    'payment[:value][:brand] == "a"': ({ get }) =>
      test('eq', 'string', asText(inside(inside(get('payment'), 'value'), 'brand')), 'a'),
    'payment.points * 2 > 3': ({ get }) => {
      const isPoints = test('eq', 'string', inside(get('payment'), 'type'), 'points');
      return and(isPoints, isPoints && Number(inside(get('payment'), 'value')) * 2 > 3);
    },
    'due_on > last_shipped': of('due_on last_shipped', (a: string, b: string) => a > b),
    'date_add(due_on, 1, :day) == ~D[2024-03-01]': of('due_on', (day: string) => day === '2024-02-29'),
    'due_on <= today()': (row, args) => of('due_on', (day: string) => Date.parse(day) <= clock(row.context))(row, args),
    'placed_at >= ago(2, :day)': (row, args) =>
      of('placed_at', (at: string) => Date.parse(at) >= clock(row.context) - 2 * DAY)(row, args),
    'lines.units > quantity': of('lines.units quantity', (a: number, b: number) => a > b),
    'customer.exists(orders, paid)': ({ exists }) => exists('customer.orders', ({ get }) => get('paid') as Truth),
    'not paid or quantity > 3 and is_nil(title)': ({ get }) =>
      or(not(get('paid') as Truth), and(get('bulky') as Truth, get('title') === null)),
  },
  line: {
    'units + 1 > order.priority': of('units order.priority', (a: number, b: number) => a + 1 > b),
    'cost * units >= 25': of('cost units', (cost: string, units: number) => exact(cost) * BigInt(units) >= exact(25)),
  },
  customer: { 'rank + order_count > 4': of('rank order_count', (a: number, b: number) => a + b > 4) },
};
