import { formatQuery, jsonLogicAdditionalOperators, prepareOptionList, toArray } from '@react-querybuilder/core';
import fc from 'fast-check';
import { createFilterForm, defineSchema, formErrors, toFilterText, toQuery, unwrap, type Resource } from 'filterform';
import { fromQueryBuilder, fromQueryBuilderFields, importSchema, type QueryBuilderOptions } from 'filterform/import';
import { createMemorySource } from 'filterform/memory';
import jsonLogic from 'json-logic-js';
import initSqlJs from 'sql.js';
import { describe, expect, test } from 'vitest';

const { band } = defineSchema({
  band: {
    attributes: {
      id: 'integer',
      name: 'string',
      size: 'integer',
      fans: 'integer',
      since: 'utc_datetime',
      tags: { type: 'array', items: 'string' },
    },
    relationships: { gigs: { type: 'has_many', destination: 'gig' } },
  },
  gig: { attributes: { id: 'integer', band_id: 'integer', town: 'string' } },
});
const rows = [null, 'Ab', 'b,a', ''].flatMap((name, row) =>
  [null, 1, 2, 3].map((size, column) => ({
    ...{ id: row * 4 + column, name, size, fans: row || null, tags: [[], ['x'], ['x', 'y'], ['z']][column]! },
    gigs: [[], ['Oslo'], ['Oslo', 'Rome'], ['Rome']][row]!.map((town, index) => ({
      id: row * 8 + column * 2 + index,
      town,
    })),
  })),
);

const rule = (field: string, operator: string, value?: unknown, rest?: object) => ({ field, operator, value, ...rest });
const all = (...rules: unknown[]) => ({ combinator: 'and', rules });
const formOf = (saved: unknown, options?: QueryBuilderOptions, resource: Resource = band) =>
  createFilterForm(resource, {
    params: JSON.parse(JSON.stringify(unwrap(fromQueryBuilder(resource, saved, options)))),
  });
const textOf = (saved: unknown, options?: QueryBuilderOptions) => unwrap(toFilterText(formOf(saved, options)));
const source = createMemorySource(band, rows);

/** Undefined when the form has an invalid condition. */
async function idsOf(saved: unknown) {
  const query = toQuery(formOf(saved));
  return query.ok ? (await source.read(query.value)).rows.map(({ id }) => id) : undefined;
}

describe('a saved query', () => {
  test('selects the rows of react-querybuilder’s own SQL, or fewer where that has an empty group', async () => {
    const database = new (await initSqlJs()).Database();
    database.run('pragma case_sensitive_like = on; create table band (id int, name text, size int, fans int)');
    for (const { id, name, size, fans } of rows)
      database.run('insert into band values (?, ?, ?, ?)', [id, name, size, fans]);

    const pick = fc.constantFrom;
    const signs = pick('=', '!=', '<', '<=', '>', '>=');
    const leaf = fc.oneof(
      fc.tuple(pick('size'), signs, pick<unknown>(1, '2', 3)),
      fc.tuple(
        pick('size'),
        pick('between', 'notBetween', 'in', 'notIn'),
        pick<unknown>('1,2', ' 3 , 2', [1, 1], ['2', '3']),
      ),
      fc.tuple(pick('name'), pick('in', 'notIn'), pick<unknown>('Ab, b\\,a,', ['b,a'])),
      fc.tuple(
        pick('name'),
        pick('=', '!=', 'contains', 'doesNotContain', 'beginsWith', 'doesNotBeginWith', 'endsWith', 'doesNotEndWith'),
        pick('a', 'b', 'Ab', ''),
      ),
      fc.tuple(pick('name', 'size'), pick('null', 'notNull'), pick('stale')),
      fc.tuple(pick('size'), signs, pick('fans'), pick({ valueSource: 'field' })),
      fc.tuple(pick('size'), pick('notBetween', 'in'), pick('fans,id'), pick({ valueSource: 'field' })),
      fc.tuple(pick('~'), pick('='), pick('', 'typed')),
    );
    const flags = pick({}, {}, {}, {}, {}, { muted: true }, { disabled: true });
    const { group } = fc.letrec<{ group: any; part: any }>((tie) => ({
      part: fc
        .tuple(
          fc.oneof(
            { maxDepth: 2 },
            { weight: 3, arbitrary: leaf.map((parts) => rule(...(parts as [string, string]))) },
            { weight: 1, arbitrary: tie('group') },
          ),
          flags,
        )
        .map(([part, rest]) => ({ ...part, ...rest })),
      group: fc
        .tuple(fc.array(fc.tuple(pick('and', 'or'), tie('part')), { maxLength: 4 }), fc.boolean(), fc.boolean())
        .map(([pairs, not, isIndependent]) =>
          isIndependent
            ? { not, rules: pairs.flat().slice(1) }
            : { not, combinator: pairs[0]?.[0] ?? 'or', rules: pairs.map(([, part]) => part) },
        ),
    }));

    const tally = { same: 0, fewer: 0, invalid: 0 };
    for (const saved of fc.sample(group, { seed: 1, numRuns: Number(process.env.QUERY_BUILDER_RUNS ?? 400) })) {
      const sql = formatQuery(saved, { format: 'sql', parseNumbers: true });
      const theirs = database.exec(`select id from band where ${sql} order by id`)[0]?.values.flat() ?? [];
      const ours = await idsOf(saved);
      if (!ours) {
        for (const { message } of formErrors(formOf(saved))) expect(message, sql).toContain('exports disagree');
        tally.invalid++;
      } else if (sql.includes('(1 = 1)')) {
        expect(theirs, JSON.stringify(saved)).toEqual(expect.arrayContaining(ours));
        tally.fewer++;
      } else {
        expect(ours, JSON.stringify(saved)).toEqual(theirs);
        tally.same++;
      }
    }
    database.close();
    expect(tally.same).toBeGreaterThan(tally.fewer + tally.invalid);
  }, 60_000);

  const matching = (field: string, mode: string, inner: object, threshold?: number) =>
    all(rule(field, '=', inner, { match: { mode, threshold } }));

  test.each([
    matching('gigs', 'some', all(rule('town', '=', 'Oslo'))),
    matching('gigs', 'all', all(rule('town', '=', 'Oslo'))),
    matching('gigs', 'none', { ...all(rule('town', '=', 'Oslo'), rule('id', '>', 0)), not: true }),
    matching('gigs', 'atLeast', all(rule('town', 'beginsWith', 'R')), 1),
    matching('gigs', 'atMost', all(rule('town', '=', 'Rome')), 0),
    matching('tags', 'some', { combinator: 'or', rules: [rule('', '=', 'y'), rule('', 'in', 'z,w')] }),
    matching('tags', 'none', all(rule('', '=', 'x'))),
  ])('match %# selects the rows of its JsonLogic', async (saved) => {
    for (const [name, operation] of Object.entries(jsonLogicAdditionalOperators))
      jsonLogic.add_operation(name, operation);
    const logic = formatQuery(saved as never, 'jsonlogic');
    const theirs = rows.filter((row) => jsonLogic.apply(logic as never, row)).map(({ id }) => id);
    expect(theirs.length % rows.length).toBeGreaterThan(0);
    expect(await idsOf(saved)).toEqual(theirs);
  });

  test('lists are split as react-querybuilder splits them', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'ab, \\') }), (text) => {
        const [read] = formOf(all(rule('name', 'in', text))).root.components;
        expect(read?.kind === 'predicate' ? read.value : []).toEqual(toArray(text));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  const doubled = {
    kind: 'func',
    fn: 'multiply',
    args: [
      { kind: 'field', field: 'size' },
      { kind: 'value', value: '2' },
    ],
  };
  const [one, many] = [rule('size', '=', 1), rule('fans', '>', 1)];

  test.each<[unknown, (row: any) => boolean]>([
    [{ combinator: 'xor', rules: [one, many] }, ({ size, fans }) => size && fans && (size === 1) !== fans > 1],
    [
      { rules: [rule('id', '=', 0), 'OR', one, 'xor', many] },
      ({ id, size, fans }) => !id || (size && fans && (size === 1) !== fans > 1),
    ],
    [all(rule('', '>', '4', { lhs: doubled })), ({ size }) => size === 3],
    [all(rule('fans', '=', doubled, { valueSource: 'expression' })), ({ size, fans }) => fans === size * 2],
    [JSON.stringify(all(rule('size', '=', { $bigint: '2' }))), ({ size }) => size === 2],
    [all(rule('name', 'contains', 'name', { valueSource: 'field' })), ({ name }) => name !== null],
  ])('%j keeps its meaning', async (saved, holds) => {
    expect(await idsOf(saved)).toEqual(rows.filter(holds).map(({ id }) => id));
  });

  test('a muted rule stays switched off, a disabled one filters, and ids are kept', () => {
    const { components } = formOf(all({ ...one, id: 'a', muted: true }, { ...many, id: 'b', disabled: true })).root;
    expect(components).toMatchObject([
      { id: 'a', enabled: false, value: 1 },
      { id: 'b', enabled: true, locked: false },
    ]);
  });

  test('a day at the end of a range of instants is its midnight, as in SQL', () => {
    expect(formOf(all(rule('since', 'between', '2031-03-01,2031-03-05'))).root.components).toMatchObject([
      { value: ['2031-03-01T00:00:00Z', '2031-03-05T00:00:00Z'] },
    ]);
  });

  test('the app can give its own meanings', () => {
    const saved = all(rule('name', 'contains', 'a'), rule('since', 'olderThan', '2031-03-05'));
    expect(textOf(saved, { operators: { contains: 'icontains', olderThan: 'before' } })).toBe(
      'icontains(name, "a") and before(since, "2031-03-05")',
    );
  });

  test.each<[string, unknown]>([
    ['an unknown operator', rule('name', 'soundsLike', 'a')],
    ['an operator that only shares a name with ours', rule('name', 'like', 'a')],
    ['half a range', rule('size', 'between', '1,')],
    ['an empty list', rule('size', 'notIn', '')],
    ['a comparison with null', rule('size', '!=', null)],
    ['no value', rule('size', '=')],
    ['a parameter', rule('size', '=', 'least', { valueSource: 'parameter' })],
    ['an unknown function', rule('', '>', 1, { lhs: { ...doubled, fn: 'divide' } })],
    ['a count of matches', matching('gigs', 'atLeast', all(one), 0.5).rules[0]],
    ['a test of items', matching('tags', 'all', all(rule('', '>', 'a'))).rules[0]],
    ['an xor of three', { combinator: 'xor', rules: [one, many, one] }],
    ['an unknown combinator', { combinator: 'nand', rules: [one] }],
    ['rules with nothing between them', { rules: [one, many] }],
    ['no rule at all', 7],
  ])('%s is an invalid condition that keeps what was saved', (_, saved) => {
    const form = formOf({ combinator: 'or', rules: [one, saved] });
    const [, kept] = form.root.components;
    expect(formErrors(form).map(({ id }) => id)).toEqual([kept!.id]);
    expect(JSON.parse(kept?.kind === 'formula' ? kept.text : '')).toEqual(saved);
    expect(toQuery(form).ok).toBe(false);
  });

  test('an unknown field or an unfit value is invalid, and can be corrected in place', () => {
    const form = formOf(all(rule('nmae', '=', 'a'), rule('size', '>', 'many')));
    expect(form.root.components).toMatchObject([{ field: 'nmae', value: 'a' }, { value: 'many' }]);
    expect(formErrors(form).map(({ code }) => code)).toEqual(['no_such_field', 'invalid_value']);
  });

  test('a field’s name cannot add to a formula', async () => {
    expect(await idsOf(all(rule('size', '=', 'fans or true', { valueSource: 'field' })))).toBeUndefined();
  });

  test('endless nesting is invalid, and what is no query is an error', async () => {
    for (const combinator of ['and', 'xor'])
      expect(
        await idsOf(Array.from({ length: 200 }).reduce((inner) => ({ combinator, rules: [one, inner] }), one)),
      ).toBeUndefined();
    for (const saved of [null, {}, [one], '{"rules":']) expect(fromQueryBuilder(band, saved).ok).toBe(false);
  });
});

describe('a field list', () => {
  const fields = [
    {
      label: 'Person',
      options: [
        { name: 'name', label: 'Name' },
        { name: 'age', label: 'Age', inputType: 'number', operators: ['>', 'between'] },
      ],
    },
    {
      label: 'Music',
      options: [
        {
          name: 'plays',
          label: 'Plays',
          valueEditorType: 'select',
          values: [
            { label: 'Strings', options: [{ name: 'oud', label: 'Oud' }] },
            { label: 'Other', options: ['gong'] },
          ],
        },
        { name: 'signed', label: 'Signed', valueEditorType: 'checkbox' },
        { name: 'home.since', label: 'Since', inputType: 'date' },
        { name: 'tags', label: 'Tags', matchModes: true },
        { name: 'tours', label: 'Tours', matchModes: true, subproperties: [{ name: 'city', label: 'City' }] },
      ],
    },
  ];

  test('gives definitions on which its saved queries are valid', () => {
    const result = importSchema(JSON.stringify(fields), { name: 'player' });
    expect(result).toMatchObject({ format: 'querybuilder', skipped: [] });
    expect(unwrap(result).player).toMatchObject({
      attributes: {
        age: { type: 'float', label: 'Age', meta: { group: 'Person' } },
        plays: { type: 'enum', values: ['oud', 'gong'], labels: { oud: 'Oud' } },
        signed: { type: 'boolean' },
        home: { type: 'embedded', attributes: { since: { type: 'date' } } },
        tags: { type: 'array', items: { type: 'string' } },
      },
      relationships: { tours: { type: 'has_many', destination: 'player_tours', label: 'Tours' } },
    });
    const player = defineSchema(unwrap(result)).player!;
    const saved = all(
      ...[
        rule('age', 'between', '20,30'),
        rule('plays', 'in', 'oud,gong'),
        rule('signed', '=', true),
        rule('home.since', '<', '2031-03-05'),
      ],
      rule('tours', '=', all(rule('city', '=', 'Oslo')), { match: { mode: 'some' } }),
    );
    expect(formErrors(formOf(saved, {}, player))).toEqual([]);
    expect(formErrors(formOf(all(rule('age', '=', 1)), {}, player))).toMatchObject([{ code: 'no_such_operator' }]);
  });

  test.each([
    [['a', 'b']],
    [{ a: { label: 'A' }, b: { label: 'B' } }],
    [
      [
        { value: 'a', label: 'A' },
        { name: 'b', label: 'B' },
      ],
    ],
  ])('%j has the names that react-querybuilder gives it', (given) => {
    const theirs = prepareOptionList({ optionList: given as never, autoSelectOption: true }).optionList;
    expect(Object.keys(unwrap(fromQueryBuilderFields(given)).row!.attributes)).toEqual(
      theirs.map((option: any) => option.name),
    );
  });
});
