import {
  addGroup,
  addPredicate,
  createFilterForm,
  formErrors,
  fromSearchParams,
  isImpossible,
  parseFilterMap,
  parseFilterText,
  parseQueryJson,
  simplify,
  toAshParams,
  toFilterExpression,
  toFilterMap,
  toFilterText,
  toParams,
  toQuery,
  toQueryJson,
  toSearchParams,
  unwrap,
  validate,
  type Expression,
  type FilterForm,
  type Json,
  type Result,
} from 'filterform';
import { compileFilter } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { parcel } from '../../../fixtures/parcels';
import {
  AWKWARD_TEXT,
  context,
  createRandom,
  order,
  randomForm,
  randomTables,
  randomText,
  type Random,
} from '@filterform/testing/internal';
import { chips, codesOf, errorOf, firstOf, formOf, load, parse, seeds, selector, viaJson } from './support';

const select = selector(order, randomTables(3, 15));

/** Runs every output. What it prints must be read back, with the same rows. */
async function exerciseExpression(result: Result<Expression>): Promise<void> {
  if (!result.ok) return;
  const filter = result.value;
  toFilterMap(filter, context);
  toFilterText(filter, { ...context, dialect: 'ash' });
  isImpossible(filter, context);
  compileFilter(filter, context);
  const ids = await select(filter, context);
  const copies = [
    parse(unwrap(toFilterText(filter)), order),
    unwrap(parseQueryJson(order, toQueryJson({ filter }))).filter,
    simplify(filter),
  ];
  for (const copy of copies) expect(await select(copy ?? createFilterForm(order), context)).toEqual(ids);
}

/** Saving never fails, and changes neither whether the conditions are valid nor what they select. */
async function exerciseForm(form: FilterForm): Promise<void> {
  const result = toFilterExpression(form);
  toQuery(form);
  toAshParams(form, context);
  await exerciseExpression(result);
  for (const copy of [load(viaJson(toParams(form)), order), fromSearchParams(order, toSearchParams(form).toString())]) {
    expect(toFilterExpression(copy).ok).toBe(result.ok);
    if (result.ok) expect(await select(copy, context)).toEqual(await select(form, context));
  }
}

async function labelled(label: unknown, work: () => Promise<void>): Promise<void> {
  await work().catch((cause: unknown) => {
    throw new Error(`With ${JSON.stringify(label)}: ${String(cause)}`, { cause });
  });
}

describe('arbitrary input gives a Result and never a throw', () => {
  const NAMES = [
    ...order.fields.keys(),
    ...order.relationships.keys(),
    ...order.operators.keys(),
    '__proto__',
    'constructor',
    'card',
    'value',
    'type',
  ];
  const PIECES = [
    ...'( ) [ ] , . ? : " \' ` \\ ^ % { } %{ - + * / <> == != < >= && || ! => and or not in nil true 0 1.5 1e999 007 :a "a" [] “ \ud800'.split(
      ' ',
    ),
    ...'all( any( exists( every( disabled( formula( invalid( if( type( at( ago( length( round( get_path( factor: ~D[2024-03-01] ~U[x]'.split(
      ' ',
    ),
  ];

  function damageText(random: Random, text: string): string {
    const parts: string[] = text.match(/"(?:[^"\\]|\\.)*"|\w+|\S/g) ?? [];
    random.times(1, 2, () =>
      parts.splice(
        random.below(parts.length),
        random.below(2),
        ...random.times(0, 1, () => random.pick(random.pick([PIECES, NAMES]))),
      ),
    );
    return parts.join(' ').replace(/ ([:.(=>])|([:.%-]) (?=\S)/g, '$1$2');
  }

  function junk(random: Random, depth = 2): Json {
    const keys = [
      ...NAMES,
      'and',
      'or',
      'not',
      'at_path',
      'input',
      'field',
      'components',
      'kind',
      'text',
      'scope',
      'version',
      'toString',
    ];
    if (depth && random.chance(0.2)) return random.times(0, 2, () => junk(random, depth - 1));
    if (depth && random.chance(0.2))
      return Object.fromEntries(random.times(0, 2, () => [random.pick(keys), junk(random, depth - 1)]));
    return random.pick<Json>([null, true, false, 0, -1, 1.5, 1e300, '', random.pick(AWKWARD_TEXT), random.pick(keys)]);
  }

  /** Replaces, renames or removes one part. */
  function damageJson(random: Random, json: Json): Json {
    const entries = typeof json === 'object' && json ? Object.entries(json) : [];
    if (!entries.length || random.chance(0.1)) return junk(random);
    const at = random.below(entries.length);
    const changed = entries.flatMap(([key, value], index): [string, Json][] => {
      if (index !== at) return [[key, value]];
      return random.chance(0.1)
        ? []
        : random.chance(0.1)
          ? [[random.pick([...NAMES, 'arguments', 'atPath', 'scope', 'nils']), value]]
          : [[key, damageJson(random, value)]];
    });
    return Array.isArray(json) ? changed.map(([, value]) => value) : Object.fromEntries(changed);
  }

  /** Text of any type, from the whole grammar. Little of it makes sense. */
  function grammatical(random: Random, depth: number): string {
    const part = (): string => grammatical(random, depth - 1);
    const leaves = [
      ...'quantity price ratio title code paid state tags sizes due_on placed_at local_at token box.depth payment.points extra[:note] lines.units'.split(
        ' ',
      ),
      ...'1 -2 2.5 9007199254740993 "a" :open nil true [] [1,2] ["a"] today() now() ~D[2024-03-01] ~T[09:30] :day :decimal'.split(
        ' ',
      ),
    ];
    const calls =
      'if length at round rem string_length string_split string_join type is_nil is_empty between contains has any_of is_not ago date_add start_of_day formula'.split(
        ' ',
      );
    if (!depth || random.chance(0.3)) return random.pick(leaves);
    if (random.chance(0.5)) return `(${part()} ${random.pick('+ - * / <> == != < in || && or'.split(' '))} ${part()})`;
    return random.pick(
      [
        () => `${random.pick(calls)}(${random.times(1, 3, part).join(', ')})`,
        () => `[${part()}, ${part()}]`,
        () => `(${random.pick(['-', 'not '])}${part()})`,
      ].flatMap((make, index) => (index ? [make] : [make, make, make])),
    )();
  }

  async function exerciseText(text: string): Promise<boolean> {
    const result = parseFilterText(order, text);
    await labelled(text, async () => {
      const error = errorOf(result);
      if (error) expect(error.position).toBeLessThanOrEqual(text.length);
      const form = formOf(text, order);
      await exerciseForm(form);
      if (!result.ok) return;
      await exerciseExpression(result);
      expect(await select(form, context)).toEqual(await select(result.value, context));
    });
    return result.ok;
  }

  test('damaged text', async () => {
    for (const seed of seeds(200)) await exerciseText(damageText(createRandom(seed), randomText(seed, { depth: 1 })));
  });

  test('text from the whole grammar', async () => {
    let valid = 0;
    for (const seed of seeds(2000)) {
      const random = createRandom(seed);
      const text = `${grammatical(random, 2)} ${random.pick(['==', '>', 'in'])} ${grammatical(random, 1)}`;
      if (parseFilterText(order, text).ok) valid += +(await exerciseText(text));
    }
    expect(valid).toBeGreaterThan(25);
  });

  test('damaged params, maps and queries', async () => {
    for (const seed of seeds(120)) {
      const random = createRandom(seed);
      const form = {
        ...randomForm(seed, { depth: 1 }),
        sort: [{ id: 's', field: 'scaled', direction: 'asc', arguments: { factor: 2 } }],
      } as const;
      const [map, ash] = [toFilterMap(form, context), toAshParams(form, context)];
      const saved = [toParams(form), map.ok && map.value, ash.ok && ash.value, toQueryJson(unwrap(toQuery(form)))];
      const [params, damagedMap, ashParams, query] = saved.map((json) => damageJson(random, viaJson(json)));
      await labelled(params, () => exerciseForm(load(params, order)));
      await labelled(ashParams, () => exerciseForm(validate(form, ashParams)));
      await labelled(damagedMap, () => exerciseExpression(parseFilterMap(order, damagedMap)));
      await labelled(query, async () => {
        const result = parseQueryJson(order, query);
        if (result.ok && result.value.filter) await exerciseExpression({ ok: true, value: result.value.filter });
      });
    }
  });

  test('what is not JSON is an error, never "no condition"', () => {
    const cyclic: Record<string, unknown> = {};
    cyclic.and = [cyclic, cyclic];
    for (const given of [
      new Map([['id', 1]]),
      new Date(),
      Promise.resolve({}),
      () => 1,
      5n,
      NaN,
      Symbol('x'),
      cyclic,
    ]) {
      expect([
        parseFilterMap(parcel, given).ok,
        parseFilterMap(parcel, { courier: { depot: given } }).ok && typeof given !== 'bigint',
      ]).toEqual([false, false]);
      expect([parseQueryJson(parcel, given).ok, parseFilterText(parcel, given as never).ok]).toEqual([false, false]);
      for (const params of [given, { field: 'label', value: given }]) expect(codesOf(load(params))).toHaveLength(1);
    }
  });

  test("another library's format does not load as an empty filter", () => {
    expect(codesOf(load({ combinator: 'and', rules: [{ field: 'id', operator: '=', value: 1 }] }))).toEqual([
      'invalid_filter',
    ]);
  });
});

describe('limits', () => {
  const wrap = <T>(times: number, inner: T, around: (value: T) => T): T =>
    Array.from({ length: times }).reduce<T>(around, inner);
  const many = (count: number, text: string, glue: string): string => Array<string>(count).fill(text).join(glue);
  const predicate = { field: 'weight', value: 1 };

  test.each(
    Object.entries({
      parentheses: `${'('.repeat(100_000)}id == 1`,
      negations: `${'not '.repeat(100_000)}fragile`,
      'minus signs': `${'- '.repeat(100_000)}id == 1`,
      lists: `id in ${'['.repeat(100_000)}`,
      calls: 'length('.repeat(100_000),
      groups: wrap(66, 'id == 1', (text) => `all(${text})`),
      sums: `${many(100_000, 'id', '+')} == 1`,
      concatenations: `${many(100_000, 'label', '<>')} == "a"`,
      fallbacks: `(${many(9000, 'id', '||')}) == 1`,
      brackets: `marks${'[0]'.repeat(300_000)} == "a"`,
      conditions: many(10_001, 'id == 1', ' or '),
      'broken conditions': many(50_000, '==', ' or '),
      'relationship steps': `${many(5, 'scans.parcel', '.')}.id == 1`,
      'steps across scopes': wrap(5, 'id == 1', (text) => `exists(scans.parcel, ${text})`),
      'list values': `id in [${many(50_001, '1', ',')}]`,
      characters: `label == "${'a'.repeat(2 ** 20)}"`,
      'repeated subjects': wrap(25, 'fragile', (text) => `is_empty(if(${text}, label, "a"))`),
      'repeated range subjects': wrap(25, 'fragile', (text) => `between(if(${text}, 1, 2), id, weight)`),
    }),
  )('text with too many %s', (_, text) => {
    expect(errorOf(parseFilterText(parcel, text))?.code).toBe('limit_exceeded');
    const form = formOf(text);
    expect(codesOf(form)).toEqual(['limit_exceeded']);
    expect(toFilterExpression(fromSearchParams(parcel, toSearchParams(form))).ok).toBe(false);
  });

  test('nested computed lists do not double the work at each level', () => {
    expect(parseFilterText(parcel, `${wrap(30, 'id', (text) => `length([${text}])`)} == 1`).ok).toBe(true);
  });

  test.each(
    Object.entries<unknown>({
      negations: wrap<unknown>(100_000, { id: 1 }, (not) => ({ not })),
      groups: wrap<unknown>(100_000, { id: 1 }, (map) => ({ or: [map] })),
      lists: wrap<unknown>(100_000, { id: 1 }, (map) => [map]),
      steps: wrap<unknown>(100_000, { id: 1 }, (map) => ({ scans: { parcel: map } })),
      conditions: { or: Array(10_001).fill({ id: 1 }) },
      values: { id: { in: Array(50_001).fill(1) } },
    }),
  )('a map with too many %s', (_, map) => expect(errorOf(parseFilterMap(parcel, map))?.code).toBe('limit_exceeded'));

  test.each(
    Object.entries<unknown>({
      groups: wrap<unknown>(100_000, predicate, (part) => ({ components: [part] })),
      components: { components: Array(10_001).fill(predicate) },
      'components in all': { components: Array(101).fill({ components: Array(100).fill(predicate) }) },
      values: { field: 'weight', operator: 'in', value: Array(50_001).fill(1) },
    }),
  )('params with too many %s', (_, params) => {
    const form = load(params);
    expect([codesOf(form), codesOf(load(viaJson(toParams(form))))]).toEqual([['limit_exceeded'], ['limit_exceeded']]);
  });

  test('edits can pass a limit, and the form is then invalid', () => {
    let form: FilterForm = createFilterForm(parcel);
    for (let level = 0; level < 200; level++)
      form = addGroup(form, { id: `g${level}`, to: level ? `g${level - 1}` : undefined });
    form = addPredicate(form, { ...predicate, to: 'g199' });
    expect(codesOf(form)).toEqual(['limit_exceeded']);
    expect(toFilterExpression(fromSearchParams(parcel, toSearchParams(form))).ok).toBe(false);
  });

  test('a form at the limits survives every format', () => {
    const deep = wrap<object>(64, { ...predicate, negated: true }, (part) => ({
      negated: true,
      components: [part, predicate],
    }));
    const leaning = wrap<object>(64, predicate, (part) => ({ components: [part, predicate] }));
    const disabled = wrap<object>(64, predicate, (part) => ({
      negated: true,
      enabled: false,
      components: [part, predicate],
    }));
    const wide = { components: Array(10_000).fill(predicate) };
    const long = { field: 'weight', operator: 'in', value: Array.from({ length: 50_000 }, (_, index) => index) };
    for (const params of [deep, leaning, disabled, wide, long]) {
      const form = load(params);
      expect(JSON.stringify(chips(fromSearchParams(parcel, toSearchParams(form)).root))).toBe(
        JSON.stringify(chips(form.root)),
      );
      const results = [
        parseFilterText(parcel, unwrap(toFilterText(form))),
        parseFilterMap(parcel, unwrap(toFilterMap(form))),
        parseQueryJson(parcel, toQueryJson(unwrap(toQuery(form)))),
      ];
      expect(results.map(errorOf)).toEqual([undefined, undefined, undefined]);
    }
  });
});

test.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('%s is just an unknown name', (name) => {
  const keyed = (value: Json): unknown => JSON.parse(`{"${name}": ${JSON.stringify(value)}}`);
  const codes = [
    parseFilterText(parcel, `${name} == 1`),
    parseFilterText(parcel, `box.${name} == 1`),
    parseFilterMap(parcel, keyed({ eq: 1 })),
    parseFilterMap(parcel, { courier: keyed(1) }),
    toFilterExpression(load({ field: name, value: 1 })),
    parseFilterText(parcel, `${name}(id, 1)`),
    parseFilterMap(parcel, { id: keyed(1) }),
    parseFilterMap(parcel, { tagged_label: { eq: 'a', input: keyed(1) } }),
  ].map((result) => errorOf(result)?.code);
  expect(codes).toEqual([
    ...Array<string>(5).fill('no_such_field'),
    'no_such_operator',
    'no_such_operator',
    'invalid_argument',
  ]);
  expect(
    codesOf(fromSearchParams(parcel, `filter[${name}][polluted]=1&filter[field]=${name}&filter[value]=1`)),
  ).toEqual(['no_such_field']);
  expect({}).not.toHaveProperty('polluted');
});

test('a newer format is refused by name, and is not lost', () => {
  const newer = { version: 2, root: { anything: 1 } };
  const form = load(newer);
  for (const error of [formErrors(form)[0], errorOf(parseQueryJson(parcel, newer))]) {
    expect(error?.code).toBe('unsupported');
    expect(error?.message).toContain('version 2');
  }
  expect(firstOf(form)).toMatchObject({ text: JSON.stringify(newer) });
});

test('a query has no blanks to leave out', () => {
  for (const blank of [
    { kind: 'predicate', field: 'id' },
    { kind: 'formula', text: ' ' },
    { kind: 'group' },
    { field: 'id', value: 1, enabled: false },
  ]) {
    expect(errorOf(parseQueryJson(parcel, { version: 1, filter: { components: [blank] } }))?.code).toBe('incomplete');
  }
});
