// Types only: they check a dotted path, its operator and its value in the editor, from the literal definitions.

import type { Json } from '../base/json';
import type { DateWindow } from '../values/window';
import type { Definitions } from '../model/definition';
import type { PartsOf, PublicKeys, TypeNameOf, ValueOf } from './row';

// Paths are checked one step at a time as they are typed. Listing them all would never end in a cyclic schema.

/** Where a walk stands: at a resource, or at the definition of a value. */
export interface AtResource<Name> {
  readonly '~resource': Name;
}

type PartsAt<Defined extends Definitions, At> =
  At extends AtResource<infer Name extends string>
    ? Defined[Name]['attributes'] &
        PartsOf<Defined[Name], 'calculations'> &
        PartsOf<Defined[Name], 'aggregates'> &
        PartsOf<Defined[Name], 'relationships'>
    : TypeNameOf<At> extends 'map'
      ? PartsOf<At, 'attributes'> & Record<string, unknown>
      : At extends { readonly items: infer Item }
        ? Record<`${number}`, Item>
        : PartsOf<At, 'attributes'> & PartsOf<At, 'members'>;

type UsableKeys<Parts> = string extends keyof Parts
  ? string
  : { [K in PublicKeys<Parts>]: Parts[K] extends { readonly filterable: false } ? never : K }[PublicKeys<Parts>];

/** The names that may follow. Anything may follow a value of no declared type. */
export type NamesAt<Defined extends Definitions, At> = unknown extends At
  ? string
  : At extends unknown
    ? UsableKeys<PartsAt<Defined, At>>
    : never;

type Next<Defined extends Definitions, At, Key> = unknown extends At
  ? unknown
  : At extends unknown
    ? Key extends NamesAt<Defined, At> & keyof PartsAt<Defined, At>
      ? PartsAt<Defined, At>[Key] extends { readonly destination: infer Name }
        ? AtResource<Name>
        : PartsAt<Defined, At>[Key]
      : never
    : never;

/** Where a dotted path leads: `never` when it is wrong, and `unknown` when it is not a literal. */
export type Walk<Defined extends Definitions, At, Path extends string> = string extends Path
  ? unknown
  : Path extends ''
    ? At
    : Path extends `${infer Head}.${infer Rest}`
      ? Walk<Defined, Next<Defined, At, Head>, Rest>
      : Next<Defined, At, Path>;

/** The paths that share this one's longest right beginning: what the editor completes, and what an error lists. */
export type PathsNear<
  Defined extends Definitions,
  At,
  Path extends string,
  Before extends string = '',
> = Path extends `${infer Head}.${infer Rest}`
  ? [Next<Defined, At, Head>] extends [never]
    ? `${Before}${NamesAt<Defined, At>}`
    : [NamesAt<Defined, Next<Defined, At, Head>>] extends [never]
      ? `${Before}${Head}`
      : PathsNear<Defined, Next<Defined, At, Head>, Rest, `${Before}${Head}.`>
  : `${Before}${NamesAt<Defined, At>}`;

export type Dotted<Path> = Path extends string | number
  ? `${Path}`
  : Path extends readonly []
    ? ''
    : Path extends readonly [infer Head extends string | number, ...infer Rest]
      ? string extends Head | Dotted<Rest>
        ? string
        : `${Head}.${Dotted<Rest>}`
      : string;

type Emptiness = 'is_nil' | 'is_empty';
type Equality = 'eq' | 'equals' | '==' | 'not_eq' | 'not_equals' | '!=' | 'is_distinct_from' | 'is_not_distinct_from';
type Options = 'any_of' | 'not_in';
type ScalarOperator = Emptiness | Equality | Options | 'in' | 'is_not';
type Ordering =
  | `${'less' | 'greater'}_than${'' | '_or_equal'}`
  | 'lt'
  | 'lte'
  | 'gt'
  | 'gte'
  | '<'
  | '<='
  | '>'
  | '>='
  | 'between'
  | 'not_between';
type TextOperator =
  'contains' | 'icontains' | 'not_icontains' | 'string_starts_with' | 'string_ends_with' | 'like' | 'ilike';
type DayOperator = 'on' | 'before' | 'after' | 'on_or_before' | 'on_or_after' | 'within';

interface OperatorsByType {
  string: ScalarOperator | Ordering | TextOperator;
  ci_string: ScalarOperator | Ordering | TextOperator;
  integer: ScalarOperator | Ordering;
  float: ScalarOperator | Ordering;
  decimal: ScalarOperator | Ordering;
  time: ScalarOperator | Ordering;
  date: ScalarOperator | Ordering | DayOperator;
  utc_datetime: ScalarOperator | Ordering | DayOperator;
  naive_datetime: ScalarOperator | Ordering | DayOperator;
  boolean: ScalarOperator;
  enum: ScalarOperator;
  uuid: ScalarOperator;
  array: Emptiness | Equality | Options | 'has' | 'has_all' | 'intersects';
  map: Emptiness | Equality;
  embedded: Emptiness;
  union: Emptiness | 'type_in' | 'not_in';
}

export type BuiltInOperator = OperatorsByType[keyof OperatorsByType];

export type OperatorsAt<At> = At extends { readonly operators: readonly (infer Listed)[] }
  ? Listed
  : TypeNameOf<At> extends keyof OperatorsByType
    ? OperatorsByType[TypeNameOf<At>] | (At extends { readonly ordered: true } ? Ordering : never)
    : BuiltInOperator;

/** What code may pass for a value. */
export type Entered<At> =
  TypeNameOf<At> extends 'integer' | 'float'
    ? number | bigint | `${number}`
    : TypeNameOf<At> extends 'decimal'
      ? number | bigint | string
      : TypeNameOf<At> extends 'date' | 'utc_datetime' | 'naive_datetime'
        ? string | Date
        : Json extends ValueOf<At>
          ? unknown
          : ValueOf<At> | (At extends { readonly values: readonly (infer Declared)[] } ? Declared : never);

type OptionAt<At> = At extends { readonly members: infer Members }
  ? PublicKeys<Members>
  : At extends { readonly items: infer Item }
    ? Entered<Item>
    : Entered<At>;

/** What an operator takes on a field. */
export type OperandAt<At, Operator> = At extends unknown
  ? Operator extends Emptiness
    ? boolean
    : Operator extends 'within'
      ? DateWindow
      : Operator extends 'between' | 'not_between'
        ? readonly [Entered<At> | null, Entered<At> | null]
        : Operator extends Options | 'in' | 'type_in' | 'has_all' | 'intersects'
          ? readonly (OptionAt<At> | null)[]
          : Operator extends 'has'
            ? OptionAt<At>
            : Operator extends BuiltInOperator
              ? (At extends { readonly members: object } ? readonly OptionAt<At>[] : Entered<At>) | null
              : unknown
  : never;
