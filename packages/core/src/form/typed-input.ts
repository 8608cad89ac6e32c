// Types that check a predicate's field, operator and value against a literal schema. Nothing here runs.
import type { Uninferred } from '../base/uninferred';
import type { Definitions } from '../model/definition';
import type {
  AtResource,
  BuiltInOperator,
  Dotted,
  NamesAt,
  OperandAt,
  OperatorsAt,
  PathsNear,
  Walk,
} from '../schema/paths';
import type { Resource } from '../model/resource';
import type { DefinitionsOf } from '../schema/row';

/** Any string. The `''` makes TypeScript infer `'total'` for what the caller wrote, rather than `string`. */
type Literal = '' | (string & {});

type Steps = Literal | readonly [] | readonly (Literal | number)[];

/** What the caller wrote, as far as it decides the types of the rest. */
export interface Written {
  readonly to?: string;
  readonly path?: Steps;
  readonly field?: Literal;
  readonly _union_type?: Literal;
  readonly atPath?: Steps;
  readonly operator?: Literal;
  readonly value?: unknown;
}

type Text<Given, Key extends keyof Written> = Given extends Readonly<Record<Key, infer Value>> ? Dotted<Value> : '';

/** The text itself when it leads somewhere, or else the paths near it. */
type Checked<Defined extends Definitions, At, Path extends string> = [At] extends [never]
  ? string
  : [Walk<Defined, At, Path>] extends [never]
    ? PathsNear<Defined, At, Path>
    : Path extends '' | `${string}.`
      ? PathsNear<Defined, At, Path>
      : Path;

type Rules<
  Defined extends Definitions,
  Custom,
  Given,
  Owner,
  Field,
  Member,
  End = Walk<Defined, Member, Text<Given, 'atPath'>>,
> = {
  readonly field?: Checked<Defined, Owner, Text<Given, 'field'>>;
  readonly _union_type?: Text<Given, 'field'> extends ''
    ? string
    : string extends Text<Given, '_union_type'>
      ? string
      : NamesAt<Defined, Field>;
  readonly path?: [Owner] extends [never] ? 'a path of relationships' : Steps;
  readonly atPath?: [End] extends [never]
    ? [Member] extends [never]
      ? Steps
      : readonly NamesAt<Defined, Member>[]
    : Steps;
  readonly operator?: string extends Text<Given, 'operator'>
    ? string
    : ([End] extends [never] ? BuiltInOperator : OperatorsAt<End>) | Custom;
  readonly value?: Text<Given, 'field'> extends ''
    ? unknown
    : [End] extends [never]
      ? unknown
      : OperandAt<End, Text<Given, 'operator'> extends '' ? 'eq' : Text<Given, 'operator'>>;
};

type RulesFrom<
  Defined extends Definitions,
  Custom,
  Given,
  Start,
  Owner = Walk<Defined, Start, Text<Given, 'path'>>,
  Field = Walk<Defined, Owner, Text<Given, 'field'>>,
> = Rules<Defined, Custom, Given, Owner, Field, Walk<Defined, Field, Text<Given, '_union_type'>>>;

type Anywhere<Name> = Name extends unknown ? AtResource<Name> : never;

/**
 * What a literal schema demands of a predicate. A group named by id may be a scope, so there a field of any
 * resource is accepted. Nothing is demanded for a fetched schema, or of a part that is not a literal.
 */
export type PredicateRules<
  R extends Resource,
  Given,
  InAnyGroup = Given extends { readonly to: string } ? true : false,
> = string extends R['name']
  ? unknown
  : RulesFrom<
      DefinitionsOf<R>,
      NonNullable<R['~operators']>[number],
      Given,
      Anywhere<InAnyGroup extends true ? keyof DefinitionsOf<R> : R['name']>
    >;

/**
 * An input's type: `Loose`, with the members that the schema has rules for replaced by those rules. A compiler error
 * then lists what would fit. The first branch is never taken; it is the place from which TypeScript infers `Given`.
 */
export type Obeying<Given, Loose, Demanded> = [Given] extends [never]
  ? Given
  : Uninferred<Omit<Loose, keyof Demanded> & Demanded>;
