// Ash's filter map as AshGraphql's filter input spells it, written and read.

import {
  attempt,
  expressionOf,
  fail,
  failUnknown,
  isList,
  isPlainRecord,
  isRecord,
  own,
  quote,
  type AshCondition,
} from '@filterform/core/internal';
import type {
  Context,
  Expression,
  Field,
  FilterForm,
  Json,
  JsonObject,
  Relationship,
  Resource,
  Result,
  ValueType,
} from 'filterform';
import { BOOLEAN_WORDS, type Dialect } from '../filter/dialect';
import { publicParts, readArguments, readFilter, type FilterReader } from '../filter/read';
import { writeFilter } from '../filter/write';
import { camelCase } from '../spelling/case';
import { metaOf, spellingOf } from '../spelling/meta';
import { allowingForAggregates } from './aggregates';
import { graphqlName } from './names';

const NOT_IN_FILTER_INPUTS = new Set(['array', 'union', 'embedded']);

/** AshGraphql leaves arrays, unions and embedded values out of filter inputs. */
function isInFilterInput(part: Field | Relationship): boolean {
  return !NOT_IN_FILTER_INPUTS.has(part.type) || !!metaOf(part).serverOperators;
}

function enumName(type: ValueType, value: string): string {
  return own(spellingOf(type, 'graphql').values, value) ?? value.toUpperCase();
}

/** Enums that the server has as plain strings. */
export type TextEnums = ReadonlySet<ValueType>;

function writeValue(type: ValueType, value: Json, textEnums?: TextEnums): Json {
  if (isList(value)) return value.map((item) => writeValue(type.items ?? type, item, textEnums));
  if (typeof value === 'string' && type.values) return textEnums?.has(type) ? value : enumName(type, value);
  if (!isRecord(value)) return value;
  // Both of AshGraphql's JSON scalars read text; only one reads an object.
  if (!type.attributes) return JSON.stringify(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => {
      const attribute = type.attributes?.get(key);
      return attribute ? [graphqlName(attribute), writeValue(attribute, inner, textEnums)] : [key, inner];
    }),
  );
}

/** Undoes the spelling of an enum's value or of a map. */
export function readScalar(type: ValueType, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (type.type !== 'map') return type.values?.find((name) => enumName(type, name) === value) ?? value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** A LIKE pattern that is plain text, with or without a `%` at either end. */
const SIMPLE_PATTERN = /^(?<opens>%*)(?<text>(?:[^%_\\]|\\[%_])*)(?<closes>%*)$/;

/** AshGraphql gives a `ci_string` no `like` or `ilike`. Its text tests ignore case, and can say simple patterns. */
function withoutLike(condition: AshCondition): AshCondition | string {
  const { opens, text, closes } = SIMPLE_PATTERN.exec(condition.value as string)?.groups ?? {};
  if (text === undefined) {
    return 'it has no patterns for case-insensitive text, and cannot look for a backslash in it. Change the text';
  }
  const value = text.replaceAll('\\', '');
  if (opens) return { ...condition, operator: closes || !text ? 'contains' : 'string_ends_with', value };
  return { ...condition, operator: closes ? 'string_starts_with' : 'eq', value };
}

function adapt(condition: AshCondition): AshCondition | string {
  const { ref, atPath, operator, value } = condition;
  if (atPath.length || !isInFilterInput(ref.field)) {
    return 'it has no arrays, unions or embedded values. Define a calculation for it on the server';
  }
  const isHuge = ref.type.type === 'integer' && [value].flat().some((item) => typeof item === 'string');
  if (isHuge) return 'its Int cannot hold a number this large. Enter a smaller one';
  const isPattern = operator === 'like' || operator === 'ilike';
  const isListed = metaOf(ref.type).serverOperators?.includes(operator) ?? false;
  return isPattern && ref.type.type === 'ci_string' && !isListed ? withoutLike(condition) : condition;
}

export function graphqlDialect(textEnums?: TextEnums): Dialect {
  return {
    label: 'A GraphQL filter',
    key: graphqlName,
    word: camelCase,
    listsNot: true,
    value: (type, value) => writeValue(type, value, textEnums),
    adapt,
  };
}

export function writeGraphqlFilter(
  { resource, root }: Expression,
  context?: Context,
  operators?: readonly string[],
  textEnums?: TextEnums,
): JsonObject | undefined {
  return writeFilter(
    graphqlDialect(textEnums),
    { resource, root: allowingForAggregates(resource, root) },
    context,
    operators,
  );
}

/** The `filter` variable of an AshGraphql query: `{}` when there is no condition. */
export function toGraphqlFilter(filter: Expression | FilterForm, context?: Context): Result<JsonObject> {
  return attempt(() => writeGraphqlFilter(expressionOf(filter), context) ?? {});
}

function asObject(given: unknown, what: string): Readonly<Record<string, unknown>> {
  return isPlainRecord(given)
    ? given
    : fail('invalid_filter', `${quote(given)} is not ${what}. Give a plain object.`, { culprit: given });
}

function readInput(type: ValueType, value: unknown): unknown {
  return isList(value) ? value.map((item) => readScalar(type.items ?? type, item)) : readScalar(type, value);
}

const reader: FilterReader = {
  part(resource, key) {
    const parts = publicParts(resource).filter(isInFilterInput);
    const found = parts.find((part) => graphqlName(part) === key);
    return found ?? failUnknown('no_such_field', 'filter field', key, parts.map(graphqlName));
  },
  tests(resource, field, given) {
    const operators = [...resource.operators.values()].filter((known) => !known.derived && known.fits(field));
    const words = operators.map(({ name, custom }) => camelCase(custom?.ash ?? name));
    return Object.fromEntries(
      Object.entries(asObject(given, `a test of "${graphqlName(field)}"`)).map(([key, value]) => {
        if (key === 'input')
          return [key, readArguments(field, value, (argument, name) => graphqlName(argument) === name, readInput)];
        const operator = operators[words.indexOf(key)] ?? failUnknown('no_such_operator', 'operator', key, words);
        return [operator.name, readInput(operator.operand(field), value)];
      }),
    );
  },
  // As AshGraphql does, this drops empty objects from `and` and `or`, and then a list left empty.
  entries: (filter) =>
    Object.entries(asObject(filter, 'a filter')).flatMap(([key, given]): [string, unknown][] => {
      if (!BOOLEAN_WORDS.has(key)) return [[key, given]];
      const operands = (isList(given) ? given : [given]).map((operand) => asObject(operand, `a filter for "${key}"`));
      if (key === 'not') {
        if (operands.length !== 1) fail('invalid_filter', '"not" takes exactly one filter. Put several under "and".');
        return [[key, operands[0]]];
      }
      const filled = operands.filter((operand) => Object.keys(operand).length);
      return filled.length ? [[key, filled]] : [];
    }),
};

/** Reads the `filter` variable of an AshGraphql query as user input. */
export function parseGraphqlFilter<R extends Resource>(resource: R, json: unknown): Result<Expression<R>> {
  return attempt(() => readFilter(reader, resource, json));
}
