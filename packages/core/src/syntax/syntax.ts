// The tree that the parser gives: what was written and where, mistakes and blanks included.
import type { Json } from '../base/json';
import type { FilterError } from '../base/result';

/** A stretch of text, from `position` up to but not including `end`. */
export interface Span {
  readonly position: number;
  readonly end: number;
}

export interface SyntaxSegment extends Span {
  readonly key: string | number;
  readonly only?: 'stored';
  readonly arguments?: Syntax;
}

export type SyntaxBody =
  /** `typed` is a number's digits as written; `type` comes from a sigil. */
  | { readonly kind: 'literal'; readonly value: Json; readonly typed?: string; readonly type?: string }
  | { readonly kind: 'list'; readonly items: readonly Syntax[] }
  /** `bare` for keyword arguments, which have no braces. */
  | { readonly kind: 'object'; readonly entries: readonly (readonly [string, Syntax])[]; readonly bare?: boolean }
  /** Names and brackets, from the row or else from `target`. */
  | { readonly kind: 'path'; readonly segments: readonly SyntaxSegment[]; readonly target?: Syntax }
  /** Infix operators too, under their long names. `from` is the path in `courier.exists(…)`. */
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly at: Span;
      readonly args: readonly Syntax[];
      readonly from?: readonly SyntaxSegment[];
    }
  /** Written with words, with `&&` and `||`, or as `all(…)` and `any(…)`. */
  | {
      readonly kind: 'logic';
      readonly operator: 'and' | 'or';
      readonly operands: readonly Syntax[];
      readonly style: 'words' | 'symbols' | 'call';
    }
  | { readonly kind: 'not' | 'disabled'; readonly operand: Syntax }
  | { readonly kind: 'pin'; readonly name: string; readonly key?: string }
  /** `?`, which stands for what is not chosen yet. */
  | { readonly kind: 'hole' }
  | { readonly kind: 'broken'; readonly error: FilterError };

/** Unchecked text. The span includes any parentheses around it; `inner` then holds the span without them. */
export type Syntax = SyntaxBody & Span & { readonly inner?: Span };

export type SyntaxOf<Kind extends Syntax['kind']> = Syntax & { readonly kind: Kind };

/** Infix operators by long name: symbol, then binding strength. */
export const INFIX: Readonly<Record<string, readonly [symbol: string, strength: number]>> = {
  eq: ['==', 1],
  not_eq: ['!=', 1],
  less_than: ['<', 2],
  greater_than: ['>', 2],
  less_than_or_equal: ['<=', 2],
  greater_than_or_equal: ['>=', 2],
  in: ['in', 3],
  concat: ['<>', 4],
  plus: ['+', 5],
  minus: ['-', 5],
  times: ['*', 6],
  div: ['/', 6],
};

export const SCOPE_CALLS = { exists: 'some', none: 'none', every: 'every' } as const;

/** Anything that is not a bare group becomes the only member of an `and`. */
export function asGroup(syntax: Syntax): SyntaxOf<'logic'> {
  if (syntax.kind === 'logic' && !syntax.inner) return syntax;
  return {
    kind: 'logic',
    operator: 'and',
    operands: [syntax],
    style: 'words',
    position: syntax.position,
    end: syntax.end,
  };
}

/** The form's root: `not any(…)` and `disabled(all(…))` set flags on the root itself. */
export function asRoot(syntax: Syntax): Syntax {
  let core = syntax;
  while ('operand' in core && !core.inner) core = core.operand;
  return core.kind === 'logic' && core.style === 'call' && !core.inner ? syntax : asGroup(syntax);
}

/** The JSON that a piece of text spells out, with numbers as written when `typed`. Undefined if it computes anything. */
export function spelledValue(
  syntax: Syntax,
  typed = false,
  otherwise: (syntax: Syntax) => Json | undefined = () => undefined,
): Json | undefined {
  if (syntax.kind === 'literal') return (typed ? syntax.typed : undefined) ?? syntax.value;
  if (syntax.kind !== 'list' && syntax.kind !== 'object') return otherwise(syntax);
  const parts = syntax.kind === 'list' ? syntax.items : syntax.entries.map(([, part]) => part);
  const values = parts.map((part) => spelledValue(part, typed, otherwise));
  if (values.includes(undefined)) return undefined;
  return (
    syntax.kind === 'list' ? values : Object.fromEntries(syntax.entries.map(([key], index) => [key, values[index]]))
  ) as Json;
}
