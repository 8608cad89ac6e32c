// This folder proves things about filters without reading rows. `translate.ts` states a condition as a claim, which this
// file defines; `search.ts` looks for a contradiction among claims; `prove.ts` and `simplify.ts` ask the questions.

import { complement, intersectAll, NOTHING, type Line, type ValueSet } from './value-set';

/** Something about a row that has one value: a field, a computed value, or a test that is not looked into. */
export interface Variable {
  readonly key: string;
  readonly line: Line;
  /** What the schema says it can be. */
  readonly domain: ValueSet;
}

export interface Membership {
  readonly kind: 'in';
  readonly variable: Variable;
  readonly set: ValueSet;
}

/** That one of the rows which `key` names satisfies `body`, or that all of them do. */
export interface Quantified {
  readonly kind: 'some' | 'every';
  readonly key: string;
  readonly body: Claim;
}

export interface Junction {
  readonly kind: 'and' | 'or';
  readonly parts: readonly Claim[];
}

/** A two-valued statement about a row, such as "this condition is true". Nil has no part in its logic. */
export type Claim = Membership | Quantified | Junction;

export const ALWAYS: Claim = { kind: 'and', parts: [] };
export const NEVER: Claim = { kind: 'or', parts: [] };

export function freeVariable(key: string, line: Line = 'text'): Variable {
  return { key, line, domain: complement(NOTHING) };
}

export function isIn(variable: Variable, set: ValueSet): Claim {
  return { kind: 'in', variable, set };
}

export function deny(claim: Claim): Claim {
  if (claim.kind === 'in') return isIn(claim.variable, complement(claim.set));
  if ('body' in claim)
    return { kind: claim.kind === 'some' ? 'every' : 'some', key: claim.key, body: deny(claim.body) };
  return { kind: claim.kind === 'and' ? 'or' : 'and', parts: claim.parts.map(deny) };
}

/** Flattens, and merges the claims on each variable into one. */
export function combine(kind: Junction['kind'], given: readonly Claim[]): Claim {
  // The union of sets is the complement of the intersection of their complements.
  const flip = (set: ValueSet): ValueSet => (kind === 'or' ? complement(set) : set);
  const byVariable = new Map<string, readonly [Variable, ValueSet[]]>();
  const others: Claim[] = [];
  for (const part of given.flatMap((claim) => (claim.kind === kind ? claim.parts : claim))) {
    if (part.kind === 'in') {
      const entry = byVariable.get(part.variable.key) ?? [part.variable, []];
      entry[1].push(flip(part.set));
      byVariable.set(part.variable.key, entry);
    } else others.push(part);
  }
  const merged = [...byVariable.values()].map(([variable, sets]) =>
    isIn(variable, flip(intersectAll(variable.line, sets))),
  );
  const parts = [...merged, ...others];
  return (parts.length === 1 && parts[0]) || { kind, parts };
}

export const allOf = (...parts: Claim[]): Claim => combine('and', parts);
