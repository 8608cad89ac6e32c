// The English wording of values, and the means by which an app or another language replaces any wording.

import { isRecord, own, type Json } from '../base/json';
import type { ErrorCode, FilterError } from '../base/result';
import type { Operator } from '../model/operator';
import type { TimeUnit } from '../values/calendar';

/** Any part of a message table. */
export type Overrides<Table> = {
  readonly [Key in keyof Table]?: Table[Key] extends
    undefined | string | readonly unknown[] | ((...args: never[]) => unknown)
    ? Table[Key]
    : Overrides<Table[Key]>;
};

/** The wording of operators, values and sentences. In a template, `{name}` marks where a part goes. */
export interface SentenceMessages {
  /** The language of this table, for the words that `Intl` supplies, such as "yesterday". */
  readonly language: string;
  /** Labels by operator name; an absent one is the operator's own. `is_empty_false` is `is_empty` with `false`. */
  readonly operators: Readonly<Record<string, string>>;
  /** Templates with `{field}` and `{value}`, by operator name, or `flag`. An absent one is `test`. */
  readonly tests: Readonly<Record<string, string>>;
  readonly test: string;
  readonly empty: string;
  readonly blankText: string;
  readonly nothing: string;
  readonly yes: string;
  readonly no: string;
  readonly range: (from: string, to: string) => string;
  /** `inTime` for dates and times. */
  readonly rangeFrom: (from: string, inTime?: boolean) => string;
  readonly rangeTo: (to: string) => string;
  readonly anyValue: string;
  /** Between the values of a list. Defaults to a comma and a space. */
  readonly comma?: string;
  readonly more: (count: number) => string;
  /** A unit's name beside a count, without the count. */
  readonly unit: (unit: TimeUnit, count: number) => string;
  readonly rolling: (direction: 'last' | 'next', count: number, unit: TimeUnit) => string;
  readonly withoutToday: (window: string) => string;
  readonly all: string;
  readonly where: string;
  readonly not: string;
  /** Between two conditions, between the earlier ones of a longer list, and before its last. */
  readonly and: Readonly<Record<'pair' | 'middle' | 'last', string>>;
  readonly or: Readonly<Record<'pair' | 'middle' | 'last', string>>;
  /** Templates with `{name}` and `{conditions}`. The `Bare` ones have no conditions. */
  readonly scopes: Readonly<Record<'some' | 'none' | 'every' | 'someBare' | 'noneBare', string>>;
}

/** Rewords errors by code. Build on the error's `culprit`, `field`, `expected` and `limit`, not on its English `message`. */
export type ErrorMessages = { readonly [Code in ErrorCode]?: (error: FilterError) => string };

/** The part that labels and values need. The templates load only with the code that writes whole sentences. */
export type ValueMessages = Omit<SentenceMessages, 'tests' | 'test' | 'all' | 'where' | 'and' | 'or' | 'scopes'>;

const unitName = (unit: TimeUnit, count: number): string => (count === 1 ? unit : `${unit}s`);

export const english: ValueMessages = {
  language: 'en',
  operators: { is_empty_false: 'is not empty', is_nil_false: 'has a value' },
  empty: '(Empty)',
  blankText: '(Blank text)',
  nothing: '(Nothing)',
  yes: 'Yes',
  no: 'No',
  range: (from, to) => `${from} and ${to}`,
  rangeFrom: (from, inTime) => `${from} or ${inTime ? 'later' : 'more'}`,
  rangeTo: (to) => `up to ${to}`,
  anyValue: 'any value',
  more: (count) => `${count} more`,
  unit: unitName,
  rolling: (direction, count, unit) => `${direction} ${count} ${unitName(unit, count)}`,
  withoutToday: (window) => `${window}, without today`,
  not: 'not ({conditions})',
};

/** Only a memo: by overrides, the table that they were last laid over, and the result. */
const overlays = new WeakMap<object, readonly [table: object, merged: object]>();

/** A table with some of its entries replaced, at any depth. The same arguments give the same object. */
export function overlay<Table extends object>(table: Table, overrides: object | undefined): Table {
  if (!overrides || overrides === table) return table;
  const [known, cached] = overlays.get(overrides) ?? [];
  if (known === table) return cached as Table;
  const merged = { ...table } as Record<string, unknown>;
  for (const [key, entry] of Object.entries(overrides as Record<string, unknown>)) {
    const original = own(merged, key);
    merged[key] = isRecord(original) && isRecord(entry) ? overlay(original, entry) : (entry ?? original);
  }
  overlays.set(overrides, [table, merged]);
  return merged as Table;
}

/** An operator's label. With the value `false`, that of a flag operator is its opposite: "is not empty". */
export function operatorLabel(operator: Operator, value: Json | undefined, messages = english): string {
  const label = own(messages.operators, operator.name) ?? operator.label;
  if (operator.shape !== 'flag' || (value !== false && value !== 'false')) return label;
  return own(messages.operators, `${operator.name}_false`) ?? messages.not.replace('{conditions}', () => label);
}

/** An error in the wording of a message table's `errors`. */
export function rewordError(error: FilterError, messages: ErrorMessages | undefined): FilterError {
  const message = messages?.[error.code]?.(error);
  return message === undefined ? error : { ...error, message };
}
