// Types only: the type of a row, worked out from the literal definitions.

import type { Json } from '../base/json';
import type { Definitions } from '../model/definition';
import type { Resource, Row } from '../model/resource';

export type DefinitionsOf<R extends Resource> = NonNullable<R['~definitions']>;

/** The named parts under one key of a definition, or none. */
export type PartsOf<Definition, Key extends string> = Definition extends { readonly [K in Key]: infer Parts }
  ? Parts
  : unknown;

export type TypeNameOf<Definition> = Definition extends string
  ? Definition
  : Definition extends { readonly type: infer Name }
    ? Name
    : unknown;

export type PublicKeys<Parts> = {
  [K in keyof Parts]: Parts[K] extends { readonly public: false } ? never : K;
}[keyof Parts] &
  string;

interface Scalars {
  string: string;
  ci_string: string;
  uuid: string;
  date: string;
  time: string;
  utc_datetime: string;
  naive_datetime: string;
  integer: number;
  float: number;
  decimal: string;
  boolean: boolean;
}

type Nullable<Definition> = Definition extends { readonly allowNil: false } | { readonly primaryKey: true }
  ? never
  : null;

type RecordOf<Parts> = { readonly [K in PublicKeys<Parts>]: ValueOf<Parts[K]> | Nullable<Parts[K]> };

/** The JSON of a value of this definition. An integer whose `max` is a digit string may be one itself. */
export type ValueOf<Definition> = Definition extends {
  readonly type: 'integer';
  readonly constraints: { readonly max: string };
}
  ? number | string
  : BuiltValueOf<Definition>;

type BuiltValueOf<Definition> =
  TypeNameOf<Definition> extends keyof Scalars
    ? Scalars[TypeNameOf<Definition>]
    : Definition extends { readonly values: readonly (infer Value)[] }
      ? Value extends number
        ? `${Value}`
        : Value
      : Definition extends { readonly items: infer Item }
        ? readonly ValueOf<Item>[]
        : Definition extends { readonly type: 'embedded'; readonly attributes: infer Parts }
          ? RecordOf<Parts>
          : Definition extends { readonly members: infer Members }
            ? {
                [K in keyof Members]: Definition extends { readonly storage: 'map_with_tag' }
                  ? ValueOf<Members[K]>
                  : { readonly type: K; readonly value: ValueOf<Members[K]> };
              }[keyof Members]
            : Definition extends { readonly kind: 'count' | 'avg' }
              ? number
              : Definition extends { readonly kind: 'exists' }
                ? boolean
                : Json;

type Related<Defined extends Definitions, Parts> = {
  readonly [K in PublicKeys<Parts>]?: Parts[K] extends {
    readonly destination: infer Name extends string;
    readonly type: infer Type;
  }
    ? Type extends 'has_many' | 'many_to_many'
      ? readonly RowIn<Defined, Name>[]
      : RowIn<Defined, Name> | null
    : never;
};

/** `id` is the primary key unless another is marked, and a key is never nil. */
type ImpliedKey<Parts> = [Extract<Parts[keyof Parts], { readonly primaryKey: true }>] extends [never]
  ? Parts extends { readonly id: infer Id }
    ? Id extends { readonly allowNil: true } | { readonly public: false }
      ? unknown
      : { readonly id: ValueOf<Id> }
    : unknown
  : unknown;

type RowIn<Defined extends Definitions, Name extends string> = RecordOf<Defined[Name]['attributes']> &
  ImpliedKey<Defined[Name]['attributes']> &
  Partial<RecordOf<PartsOf<Defined[Name], 'calculations'> & PartsOf<Defined[Name], 'aggregates'>>> &
  Related<Defined, PartsOf<Defined[Name], 'relationships'>>;

/** A row of a resource: its public attributes, and whatever else was loaded. Untyped for a fetched schema. */
export type RowOf<R extends Resource> = string extends R['name'] ? Row : RowIn<DefinitionsOf<R>, R['name']>;
