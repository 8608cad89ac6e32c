import type { Context, Field, Json, JsonObject, ValueType } from 'filterform';
import { schema } from './schema';
import { createRandom, type Random } from './seed';
import type { Tables } from '../naive/rows';

/** No two of these differ only in the case of a non-ASCII letter, because databases fold those differently. */
export const AWKWARD_TEXT: readonly string[] = [
  ...['', ' ', 'a', 'A', 'ab', 'Ab', 'b', 'a b', ' a ', '-5C', '00123', '10', '9', 'nil', 'true', 'a,b', 'a*b'],
  ...['50%', '500', 'a_b', 'axb', 'a\\b', 'a\\', '\\%', 'a"b', 'a"b\'c', '“q”', '`t`', '#{1}', 'a\nb', 'x) or (y', '?'],
  ...["'; --", '<b>&amp;', 'a+b=c&d', '{x}', 'é', '日本', '😀', 'ｚ', '\u202eab'],
];

/** Few values, so that rows and filters meet. The moments lie around clock changes in the zones below. */
const POOLS: Readonly<Record<string, readonly Json[]>> = {
  integer: [-3, 0, 1, 2, 3, 4, 6, 10],
  float: [-1.5, 0, 0.1, 1, 2.5, 3, 1e-7, 1e21],
  decimal: ['-1.5', '0', '0.10', '0.1', '2', '12.50', '12.5', '100', '12.500000000000000001'],
  boolean: [true, false],
  uuid: ['0', '7', 'a', 'f'].map((digit) => `${digit}0000000-0000-4000-8000-00000000000${digit}`),
  date: [
    '2023-12-31',
    '2024-02-29',
    '2024-03-01',
    '2024-03-09',
    '2024-03-10',
    '2024-03-11',
    '2024-03-31',
    '2024-04-01',
  ],
  time: ['00:00:00', '09:30:00', '09:30:00.5', '17:30:15', '23:59:59.999999'],
  utc_datetime: [
    ...['2023-12-31T23:30:00Z', '2024-02-29T12:00:00Z', '2024-03-01T00:00:00Z', '2024-03-09T18:15:00Z'],
    ...['2024-03-10T04:59:59.999999Z', '2024-03-10T05:00:00Z', '2024-03-10T12:00:00Z', '2024-03-10T12:00:00.25Z'],
    ...['2024-03-11T03:59:59Z', '2024-03-11T04:00:00Z', '2024-03-31T15:00:00Z', '2024-03-31T23:00:00Z'],
  ],
  naive_datetime: [
    ...['2024-02-29T23:59:59.999999', '2024-03-01T00:00:00', '2024-03-10T00:00:00', '2024-03-10T08:00:00'],
    ...['2024-03-10T12:00:00.25', '2024-03-11T00:00:00', '2024-03-31T15:00:00'],
  ],
};
const SERIALS = [1, 9007199254740991, '9007199254740992', '9007199254740993', '-9007199254740993'];

/** A cast value of a type, never nil itself. Unions are as stored. A field may list its own `meta.samples`. */
export function randomValue(random: Random, type: ValueType): Json {
  const { items, attributes, members, values } = type;
  const samples = (type as Partial<Field>).definition?.meta?.samples;
  if (samples) return random.pick(samples as readonly Json[]);
  if (items) return random.times(0, 3, () => randomValue(random, items));
  if (attributes) return randomRecord(random, attributes.values());
  if (members) {
    const member = random.pick([...members.values()]);
    const value = randomValue(random, member);
    if (type.storage !== 'map_with_tag') return { type: member.name, value };
    return { ...(value as JsonObject), [member.tag ?? '']: member.tagValue ?? '' };
  }
  if (type.type === 'map') {
    const leaf = (): Json => random.pick(['a', 'A', '10', '9', 10, 2.5, true, null, 'a"b']);
    return random.pick<JsonObject>([{}, { note: leaf() }, { note: leaf(), 'odd key': leaf(), deep: { key: leaf() } }]);
  }
  if ((type as Partial<Field>).name === 'serial') return random.pick(SERIALS);
  const text = random.chance(0.5) ? AWKWARD_TEXT.slice(0, 7) : AWKWARD_TEXT;
  return random.pick(values ?? POOLS[type.type] ?? text);
}

function randomRecord(random: Random, fields: Iterable<Field>): JsonObject {
  const stored = [...fields].filter(({ kind }) => kind === 'attribute');
  return Object.fromEntries(
    stored.map((field) => [field.name, field.allowNil && random.chance(0.2) ? null : randomValue(random, field)]),
  );
}

/** Tables keyed by resource name, with nils, childless parents and rows that base filters hide. */
export function randomTables(seed: number, orders = 40): Tables {
  const random = createRandom(seed);
  const rows = (name: keyof typeof schema, links: readonly JsonObject[]): JsonObject[] =>
    links.map((link, index) => ({ ...randomRecord(random, schema[name].fields.values()), ...link, id: index + 1 }));
  const repeat = (count: number, make: () => JsonObject = () => ({})): JsonObject[] => random.times(count, count, make);
  const perOrder = (most: number, make: (index: number) => JsonObject = () => ({})): JsonObject[] =>
    repeat(orders).flatMap((_, at) => random.times(0, most, (index) => ({ ...make(index), order_id: at + 1 })));
  const key = (count: number): Json => (random.chance(0.2) ? null : 1 + random.below(count));
  const customers = Math.ceil(orders / 3);
  return {
    order: rows(
      'order',
      repeat(orders, () => ({ hidden: random.chance(0.1), customer_id: key(customers - 1) })),
    ),
    customer: rows(
      'customer',
      repeat(customers, () => ({ shop: random.chance(0.8) ? 'north' : 'south', region_id: key(3) })),
    ),
    region: rows('region', repeat(4)),
    invoice: rows('invoice', perOrder(1)),
    line: rows(
      'line',
      perOrder(3, () => ({ voided: random.pick([true, false, false, null, null]) })),
    ),
    label: rows('label', repeat(7)),
    order_label: rows(
      'order_label',
      perOrder(3, (index) => ({ label_id: 1 + 2 * index + random.below(2), hidden: random.chance(0.15) })),
    ),
  };
}

/** The actor and tenant that the schema needs, with a fixed clock. */
export const context = {
  now: '2024-03-10T12:00:00Z',
  timeZone: 'UTC',
  actor: { id: 2 },
  tenant: 'north',
} satisfies Context;

/** `context` at another moment and in another zone. Havana's clocks change at midnight. */
export function randomContext(seed: number): typeof context {
  const random = createRandom(seed);
  return {
    ...context,
    now: random.pick(['2024-03-10T12:00:00Z', '2024-03-11T03:30:00Z', '2024-03-31T22:30:00Z', '2024-03-01T00:00:00Z']),
    timeZone: random.pick(['UTC', 'America/New_York', 'America/Havana', 'Asia/Kathmandu', 'Europe/Lisbon']),
  };
}
