// Holds each fact in the operator table to what the operator does on rows.

import { factsOf, primitivesOf, type Node } from '@filterform/core/internal';
import { defineSchema, predicates, type OperatorName, type Resource } from 'filterform';
import { operandsOf } from 'filterform/backend';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { lower } from '../src/expression/lower';
import { isPrimitiveOperator } from '../src/operators/table';
import type { BuiltInOperator } from '../src/schema/paths';
import { parse, selector } from './support';

const item: Resource = defineSchema({
  item: {
    attributes: {
      id: 'integer',
      name: 'string',
      code: 'ci_string',
      day: 'date',
      at: 'utc_datetime',
      tags: { type: 'array', items: 'string' },
    },
  },
}).item;

const DAYS = ['2031-03-04', '2031-03-05', '2031-03-06'];
const MISSING = 3;
const select = selector(item, [
  ...DAYS.map((day, id) => ({ id, name: day, code: day, day, at: `${day}T00:00:00Z`, tags: [day] })),
  { id: MISSING },
]);
const context = { now: '2031-03-05T12:00:00Z' };
const idsOf = (text: string) => select(parse(text, item), context);

const ONE = '"2031-03-05"';
const VALUES = {
  single: ONE,
  list: `[${ONE}]`,
  pair: `${ONE}, ${ONE}`,
  flag: 'false',
  window: 'unit: "day", offset: 0',
};

function textOf(name: string, field: string): string {
  const { shape, operand } = item.operators.get(name)!;
  const isWholeList = shape === 'single' && operand(item.fields.get(field)!).items;
  return `${name}(${field}, ${VALUES[isWholeList ? 'list' : shape]})`;
}

function callsIn(node: Node): string[] {
  return [...(node.kind === 'call' ? [node.name] : []), ...operandsOf(node).flatMap(callsIn)];
}

describe.each(['name', 'code', 'day', 'at', 'tags'])('on %s', (field) => {
  const names = predicates(item, field).map(({ name }) => name);

  test.each(names)('%s does what the table says', async (name) => {
    const { keepsNil = false, positive, negative, opposite, swapped, ignoresNil } = factsOf(name);
    const ids = await idsOf(textOf(name, field));
    expect(ids.includes(MISSING)).toBe(keepsNil);

    const withValue = (found: unknown[]) => found.filter((id) => id !== MISSING);
    const others = [0, 1, 2, MISSING].filter((id) => !ids.includes(id));
    if (negative && names.includes(negative)) expect(await idsOf(textOf(negative, field))).toEqual(others);
    for (const twin of [positive, opposite].filter((each) => each !== undefined)) {
      expect(withValue(await idsOf(textOf(twin, field)))).toEqual(withValue(others));
    }
    if (swapped && field === 'day') {
      const other = `date_add(day, id - 1, :day)`;
      expect(await idsOf(`${swapped}(${other}, day)`)).toEqual(await idsOf(`${name}(day, ${other})`));
    }
    if (ignoresNil) expect(await idsOf(`${name}(${field}, ${name === 'in' ? '[nil]' : 'nil'})`)).toEqual([]);

    const calls = callsIn(lower(item, parse(textOf(name, field), item).root, context));
    expect(calls.every(isPrimitiveOperator)).toBe(true);
    expect(primitivesOf(name, item.fields.get(field)!)).toEqual(expect.arrayContaining(calls));
  });
});

test('typed conditions know every operator of the table', () => {
  expectTypeOf<OperatorName>().toExtend<BuiltInOperator>();
});
