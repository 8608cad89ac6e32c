// Ash's filter map as AshTypescript's RPC spells it, written and read.

import { attempt, expressionOf, fail, isPlainRecord, quote } from '@filterform/core/internal';
import type { Context, Expression, FilterForm, Json, JsonObject, Resource, Result } from 'filterform';
import { someNested, type Dialect } from '../filter/dialect';
import { operatorNamed, publicParts, readArguments, readFilter, type FilterReader } from '../filter/read';
import { writeFilter } from '../filter/write';
import { camelCase, underscore } from '../spelling/case';

/** The server turns each key into snake_case. A name that would not come back, such as `line_1`, is sent as it is. */
function rpcKey(name: string): string {
  return underscore(camelCase(name)) === name ? camelCase(name) : name;
}

function hasChangingKey(value: Json): boolean {
  return isPlainRecord(value) && Object.keys(value).some((key) => underscore(key) !== key);
}

export const camelCaseDialect: Dialect = {
  label: 'An RPC filter',
  key: ({ name }) => rpcKey(name),
  word: rpcKey,
  listsNot: true,
  adapt(condition) {
    const values = [condition.value, ...Object.values(condition.ref.arguments)];
    if (values.some((value) => someNested(value, hasChangingKey))) {
      return 'the server would turn the keys of this map into snake_case. Compare a value inside the map instead';
    }
    return condition;
  },
};

export const snakeCaseDialect: Dialect = {
  ...camelCaseDialect,
  key: ({ name }) => name,
  word: (name) => name,
  adapt: (condition) => condition,
};

/** The `filter` member of an AshTypescript RPC request, in camelCase: `{}` when there is no condition. */
export function toRpcFilter(filter: Expression | FilterForm, context?: Context): Result<JsonObject> {
  return attempt(() => writeFilter(camelCaseDialect, expressionOf(filter), context) ?? {});
}

const isNamed = ({ name }: { readonly name: string }, key: string): boolean => underscore(name) === underscore(key);

const reader: FilterReader = {
  part: (resource, key) => publicParts(resource).find((part) => isNamed(part, key)),
  word: underscore,
  tests(resource, field, given) {
    if (!isPlainRecord(given)) return given;
    const tests = Object.fromEntries(
      Object.entries(given).map(([key, value]) =>
        key === 'input'
          ? [key, readArguments(field, value, isNamed)]
          : [operatorNamed(resource, underscore(key)), value],
      ),
    ) as object;
    if (Object.keys(tests).length < Object.keys(given).length) {
      fail('invalid_filter', `${quote(given)} spells one operator in two ways. Put the tests under "and".`, {
        culprit: given,
      });
    }
    return tests;
  },
};

/** Reads the `filter` member of an AshTypescript RPC request as user input. */
export function parseRpcFilter<R extends Resource>(resource: R, json: unknown): Result<Expression<R>> {
  return attempt(() => readFilter(reader, resource, json));
}
