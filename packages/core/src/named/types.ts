// Types only: how a named query is defined, and the signature that follows from its definition.

import type { Context } from '../base/context';
import type { FilterForm } from '../form/form';
import type { Json } from '../base/json';
import type { Query } from '../query/query';
import type { ReadResult } from '../query/source';
import type { AttributeDefinition, TypeName } from '../model/definition';
import type { FieldName, SortText } from '../schema/field-names';
import type { Entered } from '../schema/paths';
import type { Resource } from '../model/resource';
import type { DefinitionsOf, PartsOf, ValueOf } from '../schema/row';

/** One named query, for `defineQueries`. */
export interface QueryDefinition {
  /** Typed as a calculation's are. One that is not positional is optional unless `allowNil` is false. */
  readonly arguments?: Readonly<Record<string, TypeName | AttributeDefinition>>;
  /** The arguments that are passed by position, in order. The others go by name in one object after them. */
  readonly args?: readonly string[];
  /** Text over the resource's fields and `^arg(:name)`. */
  readonly filter?: string;
  /** As in a URL: `-weight,label`. */
  readonly sort?: string;
  readonly load?: readonly string[];
  /** Gives the one matching row, and rejects with `not_found` or `too_many_results` otherwise. */
  readonly get?: boolean;
  /** Like `get`, with these attributes as the first positional arguments. */
  readonly getBy?: string | readonly string[];
}

/** Asks the source for a calculation's value on a record, which is found by its primary key. */
export interface CalculationCall {
  readonly calculation: string;
}

/** Makes the compiler check the fields in each query's `sort` and `load`. The `Record` allows the other members. */
export type QueriesOf<R extends Resource, Text extends string, Name extends string> = Readonly<
  Record<
    string,
    (object | Record<string, unknown>) & {
      readonly sort?: SortText<R, Text>;
      readonly load?: readonly FieldName<R, Name>[];
    }
  >
>;

/** What a call of a named query may add: a narrower query, and a context. */
export interface CallOptions {
  /** Where to start from, such as the user's current filter. Its sort comes first. */
  readonly query?: Query | FilterForm;
  readonly context?: Context;
}

type OwnPart<R extends Resource, Key extends string> = PartsOf<DefinitionsOf<R>[R['name']], Key>;

type Lookup<Parts, Name> = Name extends keyof Parts ? (string extends keyof Parts ? unknown : Parts[Name]) : unknown;

type Positional<Parts, Names> = Names extends readonly unknown[]
  ? { -readonly [Index in keyof Names]: Entered<Lookup<Parts, Names[Index]>> }
  : Names extends string
    ? [Entered<Lookup<Parts, Names>>]
    : [];

type RequiredKeys<Parts> = {
  [K in keyof Parts]: Parts[K] extends { readonly default: unknown }
    ? never
    : Parts[K] extends { readonly allowNil: false }
      ? K
      : never;
}[keyof Parts];

type Named<Parts> = { readonly [K in keyof Parts]?: Entered<Parts[K]> | null } & {
  readonly [K in RequiredKeys<Parts>]: Entered<Parts[K]>;
};

type Trailing<Parts, Options> = [RequiredKeys<Parts>] extends [never]
  ? [input?: [keyof Parts] extends [never] ? Record<string, never> : Named<Parts>, options?: Options]
  : [input: Named<Parts>, options?: Options];

type Listed<Names> = Names extends readonly (infer Name extends string)[] ? Name : never;

type Spread<Values> = Values extends unknown[] ? Values : [];

type QueryFunction<R extends Resource, T, Given, Arguments = PartsOf<Given, 'arguments'>> = (
  ...args: [
    ...Spread<Positional<OwnPart<R, 'attributes'>, PartsOf<Given, 'getBy'>>>,
    ...Spread<Positional<Arguments, PartsOf<Given, 'args'>>>,
    ...Trailing<Omit<Arguments, Listed<PartsOf<Given, 'args'>>>, CallOptions>,
  ]
) => Promise<Given extends { readonly get: true } | { readonly getBy: unknown } ? T : ReadResult<T>>;

type CalculationFunction<T, Definition> = (
  record: Partial<T>,
  ...rest: unknown extends Definition
    ? [input?: Readonly<Record<string, unknown>>, options?: Pick<CallOptions, 'context'>]
    : Trailing<PartsOf<Definition, 'arguments'>, Pick<CallOptions, 'context'>>
) => Promise<(unknown extends Definition ? Json : ValueOf<Definition>) | null>;

/** The functions that `defineQueries` gives, typed by their definitions. */
export type NamedQueries<R extends Resource, T, Given> = {
  readonly [Name in keyof Given]: Given[Name] extends CalculationCall
    ? CalculationFunction<T, Lookup<OwnPart<R, 'calculations'>, Given[Name]['calculation']>>
    : QueryFunction<R, T, Given[Name]>;
};
