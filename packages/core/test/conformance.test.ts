import {
  parseFilterMap,
  parseFilterText,
  toFilterExpression,
  toFilterMap,
  unwrap,
  validate,
  type Expression,
  type Result,
} from 'filterform';
import { compileFilter } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { selectByMap } from '@filterform/testing/internal';
import { cases, parcel, records } from '../../../fixtures/parcels';
import { errorOf, load, parse, selectParcels } from './support';

interface Case {
  readonly name: string;
  readonly kind: string;
  readonly input: unknown;
  readonly expect: { readonly ids?: number[]; readonly kitMap?: unknown; readonly error?: string };
}

const READERS: Readonly<Record<string, readonly ((input: unknown) => Result<Expression>)[]>> = {
  'form-params': [(input) => toFilterExpression(load(input)), (input) => toFilterExpression(validate(load({}), input))],
  'filter-map': [(input) => parseFilterMap(parcel, input)],
  expression: [(input) => parseFilterText(parcel, input as string)],
};

describe("Ash's conformance cases", () => {
  test.each((cases as Case[]).filter(({ kind }) => kind in READERS))(
    '$name',
    async ({ kind, input, expect: expected }) => {
      expect.hasAssertions();
      for (const read of READERS[kind] ?? []) {
        const result = read(input);
        const { error, kitMap, ids } = expected;
        if (error)
          expect(errorOf(result)?.code).toBe(
            error === 'empty boolean list' ? 'invalid_filter' : error.replaceAll(' ', '_'),
          );
        if (kitMap) expect(unwrap(toFilterMap(unwrap(result)))).toEqual(kitMap);
        if (!ids) continue;
        expect(await selectParcels(unwrap(result))).toEqual(ids);
        // This also holds the naive map reader to the recorded results.
        const map = toFilterMap(unwrap(result));
        if (map.ok) expect(selectByMap(parcel, map.value, records)).toEqual(ids);
        else expect([kind, errorOf(map)?.code]).toEqual(['expression', 'unsupported']);
      }
    },
  );
});

describe('three-valued logic, as PostgreSQL has it', () => {
  const row = { id: 1, weight: 2, fragile: null, label: null };
  const holds = (text: string): boolean => unwrap(compileFilter(parse(text)))(row);

  test.each([
    ['true and fragile', null],
    ['false or fragile', null],
    ['false and fragile', false],
    ['fragile and false', false],
    ['fragile or true', true],
    ['fragile or false', null],
    ['weight in [1, nil]', null],
    ['weight in [2, nil]', true],
    ['label in ["a", nil]', null],
    ['weight in []', false],
    ['label in []', false],
    ['weight == nil', null],
    ['is_distinct_from(label, "a")', true],
    ['is_not_distinct_from(label, nil)', true],
    ['contains(label, "")', null],
  ])('%s is %s', (text, truth) =>
    expect([holds(text), holds(`not (${text})`)]).toEqual([truth === true, truth === false]),
  );
});
