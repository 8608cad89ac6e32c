// Refuses a query that is past the engine's limits. One that is too deep would overflow a node's stack and end it.
import type { Json, JsonObject } from 'filterform';
import { overLimit } from '../base/failure';
import { isRecord } from '../base/json';

/** `indices.query.bool.max_clause_count`, which holds for the whole of a query. */
const MOST_CLAUSES = 1024;

/** Queries inside queries. 128 are known to work, and 400 to end a node. */
const MOST_LEVELS = 100;

/** The members of each compound query that hold other queries. */
const BRANCHES: Readonly<Record<string, readonly string[]>> = {
  bool: ['filter', 'should', 'must_not'],
  nested: ['query'],
  dis_max: ['queries'],
  constant_score: ['filter'],
};

/** The engine may turn each of these into two queries: one on the index, and one on its columns. */
const DOUBLED = new Set(['term', 'terms', 'range']);

function countClauses(query: JsonObject, level: number): number {
  if (level > MOST_LEVELS) overLimit('levels of nesting', MOST_LEVELS);
  const [[kind, body]] = Object.entries(query) as [[string, JsonObject]];
  const parts = BRANCHES[kind]?.flatMap((branch): Json => body[branch] ?? []).filter(isRecord) as
    JsonObject[] | undefined;
  if (!parts) return DOUBLED.has(kind) ? 2 : 1;
  // The engine adds a clause that matches all to a bare `must_not`, and one for the parents of nested records.
  const added = Number(kind === 'nested' || (!!body.must_not && !body.filter));
  return parts.reduce((total, part) => total + countClauses(part, level + 1), added);
}

export function withinLimits(query: JsonObject): JsonObject {
  if (countClauses(query, 1) > MOST_CLAUSES) overLimit('clauses', MOST_CLAUSES);
  return query;
}
