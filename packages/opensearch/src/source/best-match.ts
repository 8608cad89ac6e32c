// The sort `_match` as a score. Its keys are ranks, each a chain of `if`s or a sum of chains, and the lowest is best.
import type { JsonObject } from 'filterform';
import type { Executable, SortKey } from 'filterform/backend';

interface Scoring {
  /** Each adds to a row's score. */
  readonly queries: JsonObject[];
  /** The highest score that they can give together. */
  readonly best: number;
}

function tiersOf(rank: Executable): Executable[] {
  if (rank.kind !== 'call') return [];
  const [tier, , otherwise] = rank.args as [Executable, Executable, Executable];
  return [tier, ...tiersOf(otherwise)];
}

/** A row scores `unit` for each place by which its rank beats the last. */
function score(rank: Executable, unit: number, write: (tier: Executable) => JsonObject): Scoring {
  if (rank.kind === 'call' && rank.name === 'plus') return sum(rank.args.map((part) => score(part, unit, write)));
  const tiers = tiersOf(rank);
  const queries = tiers.map((tier, place) => ({
    constant_score: { filter: write(tier), boost: (tiers.length - place) * unit },
  }));
  return { queries: [{ dis_max: { queries } }], best: tiers.length * unit };
}

function sum(parts: readonly Scoring[]): Scoring {
  return { queries: parts.flatMap(({ queries }) => queries), best: parts.reduce((total, { best }) => total + best, 0) };
}

/** Queries whose scores add up to the order of all these keys. One place in a key outweighs all later keys. */
export function scoringQueries(keys: readonly SortKey[], write: (tier: Executable) => JsonObject): JsonObject[] {
  const none: Scoring = { queries: [], best: 0 };
  return keys.reduceRight((later, { value }) => sum([score(value, later.best + 1, write), later]), none).queries;
}
