// What the checkers of text pass down to each other.

import type { Context } from '../base/context';
import { withinLimit } from '../base/limits';
import type { Relationship } from '../model/resource';
import type { Syntax, SyntaxOf } from '../syntax/syntax';
import type { Node } from './node';
import type { Lookup } from './reference';

export interface TextLookup extends Lookup {
  /** Values for `^arg(:name)`. User text has none, and may use no pin at all. */
  readonly arguments?: Readonly<Record<string, Node>>;
  /** Values for `^actor` and `^tenant`. Without it they are pending, as when a schema is checked. */
  readonly context?: Context;
  /** Put before every path: a calculation's text is read from the row that holds the calculation. */
  readonly prefix?: readonly Relationship[];
  /** Groups around this text. */
  readonly groups?: number;
  /** Calls around this text. */
  readonly calls?: number;
  /** Tried first on each call. */
  readonly readCall?: ReadCall;
  /** Counts the conditions and groups that have been read. */
  readonly tally?: { components: number };
}

/** Checks a part of the text that gives a value. */
export type CheckValue = (lookup: TextLookup, syntax: Syntax) => Node;

/** Checks a call that the text language itself lacks. Undefined for any other. */
export type ReadCall = (
  lookup: TextLookup,
  syntax: SyntaxOf<'call'>,
  checkArgument: (part: Syntax, isCondition: boolean) => Node,
) => Node | undefined;

/** The lookup one level further in. Fails past the limit on nesting. */
export function deeper(lookup: TextLookup, key: 'groups' | 'calls'): TextLookup {
  const depth = lookup[key] ?? 0;
  withinLimit('levels of nesting', depth);
  return { ...lookup, [key]: depth + 1 };
}
