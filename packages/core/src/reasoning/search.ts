// Looks for a contradiction among claims, within a budget of steps. To find none proves nothing.

import { deny, type Claim, type Junction, type Membership, type Quantified } from './claim';
import { complement, intersect, isEmpty, type ValueSet } from './value-set';

/** Steps left. Once they are spent, nothing more is proved. */
export interface Budget {
  steps: number;
}

export function newBudget(): Budget {
  return { steps: 400_000 };
}

/** Takes steps from the budget. False when it could not afford them. */
export function spend(budget: Budget, steps: number): boolean {
  budget.steps -= steps;
  return budget.steps >= 0;
}

/** What has been assumed about a row so far. */
interface Assumed {
  readonly values: ReadonlyMap<string, ValueSet>;
  readonly related: readonly Quantified[];
}

const BLANK: Assumed = { values: new Map(), related: [] };

function narrow(budget: Budget, values: Assumed['values'], { variable }: Membership, set: ValueSet): ValueSet {
  const known = values.get(variable.key) ?? variable.domain;
  budget.steps -= 1 + known.cuts.length + set.cuts.length;
  return intersect(variable.line, known, set);
}

/** Undefined while the assumptions leave it open. */
function evaluate(budget: Budget, values: Assumed['values'], claim: Claim): boolean | undefined {
  if (!spend(budget, 1) || 'body' in claim) return undefined;
  if (claim.kind === 'in') {
    if (isEmpty(narrow(budget, values, claim, claim.set))) return false;
    return isEmpty(narrow(budget, values, claim, complement(claim.set))) || undefined;
  }
  const results = claim.parts.map((part) => evaluate(budget, values, part));
  const decisive = claim.kind === 'or';
  if (results.includes(decisive)) return decisive;
  return results.includes(undefined) ? undefined : !decisive;
}

function keysOf(claim: Claim): string[] {
  return 'parts' in claim ? claim.parts.flatMap(keysOf) : [claim.kind === 'in' ? claim.variable.key : claim.key];
}

/** Choices that share no variable are searched apart, so that their costs add and do not multiply. */
function independentSets(choices: readonly Junction[]): Junction[][] {
  const users = new Map<string, Junction[]>();
  for (const choice of choices) {
    for (const key of keysOf(choice)) {
      const sharing = users.get(key) ?? [];
      sharing.push(choice);
      users.set(key, sharing);
    }
  }
  const waiting = new Set(choices);
  const sets: Junction[][] = [];
  for (const first of waiting) {
    const linked = new Set([first]);
    for (const choice of linked) {
      waiting.delete(choice);
      for (const key of keysOf(choice)) {
        for (const other of users.get(key) ?? []) linked.add(other);
        users.delete(key);
      }
    }
    sets.push([...linked]);
  }
  return sets;
}

/** A related row that must exist has to satisfy all that is said of every row there. */
function lacksWitness(budget: Budget, related: readonly Quantified[]): boolean {
  return related.some(({ kind, key, body }) => {
    if (kind !== 'some' || !spend(budget, related.length)) return false;
    const rules = related.filter((other) => other.kind === 'every' && other.key === key);
    return refute(budget, BLANK, [body, ...rules.map((rule) => rule.body)]);
  });
}

/** Assumes all that is forced, then tries each side of a choice. True when every way ends in a contradiction. */
function refute(budget: Budget, assumed: Assumed, claims: readonly Claim[]): boolean {
  if (!spend(budget, 8 + assumed.values.size + assumed.related.length + claims.length)) return false;
  const values = new Map(assumed.values);
  const related = [...assumed.related];
  let choices: Junction[] = [];
  const forced = [...claims];
  while (forced.length && budget.steps > 0) {
    // Take on every forced claim. An `and` adds its parts to the list that is being walked.
    for (const claim of forced) {
      if (!spend(budget, 1)) return false;
      if (claim.kind === 'in') {
        const set = narrow(budget, values, claim, claim.set);
        if (isEmpty(set)) return true;
        values.set(claim.variable.key, set);
      } else if ('body' in claim) related.push(claim);
      else if (claim.kind === 'or') choices.push(claim);
      else for (const part of claim.parts) forced.push(part);
    }
    forced.length = 0;
    // Drop the sides of each choice that are now false. A choice with one side left is forced in the next round.
    const open: Junction[] = [];
    for (const choice of choices) {
      const results = choice.parts.map((part) => evaluate(budget, values, part));
      if (results.includes(true)) continue;
      const parts = choice.parts.filter((_, index) => results[index] === undefined);
      if (!parts.length) return true;
      if (parts.length === 1) forced.push(...parts);
      else open.push({ kind: 'or', parts });
    }
    choices = open;
  }
  if (related.length > assumed.related.length && lacksWitness(budget, related)) return true;
  if (budget.steps <= 0) return false;
  return independentSets(choices).some((set) => {
    const shortest = set.reduce((best, choice) => (choice.parts.length < best.parts.length ? choice : best));
    const rest = set.filter((choice) => choice !== shortest);
    return shortest.parts.every((part) => refute(budget, { values, related }, [part, ...rest]));
  });
}

export function isContradiction(budget: Budget, ...claims: Claim[]): boolean {
  return refute(budget, BLANK, claims);
}

export function implies(budget: Budget, premise: Claim, conclusion: Claim): boolean {
  if (budget.steps <= 0) return false;
  if (conclusion.kind === 'and') return conclusion.parts.every((part) => implies(budget, premise, part));
  if (premise.kind === 'or') return premise.parts.every((part) => implies(budget, part, conclusion));
  budget.steps -= keysOf(conclusion).length;
  return isContradiction(budget, premise, deny(conclusion));
}
