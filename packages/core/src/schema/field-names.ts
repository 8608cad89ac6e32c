// Types only: they check the field names in a sort, a load, a facet or a form against the literal definitions.
// They ask only whether a name exists. Whether it may be used there is decided at run time, with the source.

import type { Definitions } from '../model/definition';
import type { Resource } from '../model/resource';
import type { DefinitionsOf, PartsOf } from './row';

type OwnParts<Definition> = PartsOf<Definition, 'attributes'> & PartsOf<Definition, 'relationships'>;

type AllParts<Definition> = OwnParts<Definition> &
  PartsOf<Definition, 'calculations'> &
  PartsOf<Definition, 'aggregates'>;

/** What may follow a dot. Inside a map, a list or a union, anything may. */
type PartsInside<Defined extends Definitions, Part> = Part extends { readonly destination: infer Name extends string }
  ? AllParts<Defined[Name]>
  : Part extends { readonly type: 'embedded'; readonly attributes: infer Parts }
    ? Parts
    : Record<string, unknown>;

type NamesOf<Parts> = `${Exclude<keyof Parts, symbol>}`;

/** `never` when a dotted path exists, or else the paths that share its longest right beginning. */
type PathFault<Defined extends Definitions, Parts, Path extends string, Before extends string = ''> =
  Path extends NamesOf<Parts>
    ? never
    : Path extends `${infer Head extends keyof Parts & string}.${infer Rest}`
      ? PathFault<Defined, PartsInside<Defined, Parts[Head]>, Rest, `${Before}${Head}.`>
      : `${Before}${NamesOf<Parts>}`;

/** A calculation's arguments follow its name in brackets. */
type NameFault<R extends Resource, Name extends string> = PathFault<
  DefinitionsOf<R>,
  AllParts<DefinitionsOf<R>[R['name']]>,
  Name extends `${infer Path}(${string}` ? Path : Name
>;

/** Arguments and quoted names may hold commas, so checking ends at the first of them. */
type SortFault<R extends Resource, Text extends string> = Text extends '' | '_match' | `\`${string}`
  ? never
  : Text extends `${infer Checked}(${string}`
    ? SortFault<R, Checked>
    : Text extends `${' ' | '+' | '-'}${infer Rest}`
      ? SortFault<R, Rest>
      : Text extends `${infer First},${infer Rest}`
        ? SortFault<R, First> | (Text extends `${string}\`${string}` ? never : SortFault<R, Rest>)
        : Text extends `${infer Trimmed} `
          ? SortFault<R, Trimmed>
          : NameFault<R, Text>;

type InputFault<R extends Resource, Name, Known = NamesOf<OwnParts<DefinitionsOf<R>[R['name']]>>> = Name extends Known
  ? never
  : Known;

type Use = 'field' | 'sort' | 'input';

/** Nothing is wrong in a fetched schema, or with a text that is not a literal. */
type Fault<R extends Resource, Text extends string, As extends Use> = R extends unknown
  ? string extends R['name']
    ? never
    : Text extends unknown
      ? Record<never, never> extends Record<Text, true>
        ? never
        : As extends 'sort'
          ? SortFault<R, Text>
          : As extends 'input'
            ? InputFault<R, Text>
            : NameFault<R, Text>
      : never
  : never;

/** `string` swallows `'fits'`, so one wrong member spoils a union. */
type Verdict<R extends Resource, Text extends string, As extends Use> = R extends unknown
  ? string extends R['name']
    ? 'fits'
    : Text extends unknown
      ? [Fault<R, Text, As>] extends [never]
        ? 'fits'
        : string
      : never
  : never;

/**
 * Any string when `Text` fits, or else the names that would. The first branch is the place from which TypeScript infers
 * `Text`. The second is a lookup and not a condition, because TypeScript settles a lookup by the constraints of a
 * caller's own type parameters, where it would leave a condition open and refuse the call.
 */
type CheckedText<R extends Resource, Text extends string, As extends Use> = [Text] extends [never]
  ? Text
  : ({ fits: string } & Record<string, Fault<R, Text, As>>)[Verdict<R, Text, As>];

/** The type of a parameter that names a field of `R`, dotted for a related or inner one. `Name` is inferred from it. */
export type FieldName<R extends Resource, Name extends string> = CheckedText<R, Name, 'field'>;

/** The same for a sort as text: `-weight,label`. */
export type SortText<R extends Resource, Text extends string> = CheckedText<R, Text, 'sort'>;

/** The same for what a form edits: an attribute or a relationship. */
export type InputName<R extends Resource, Name extends string> = CheckedText<R, Name, 'input'>;
