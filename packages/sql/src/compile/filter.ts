import type { Executable } from '@filterform/core/expression/executable';
import { pathName } from '@filterform/core/expression/node';
import { independentGroups, pathsOf, type Path } from '@filterform/core/expression/related-rows';
import { BOOLEAN } from '@filterform/core/values/families';
import { logic, sql, type Sql } from '../fragment';
import { canRaise, flattened, needsRow } from './analysis';
import { clauses, createSelect, follow, isUnique, leftJoin, rowAt, type Row, type SelectedRow } from './rows';
import { valueOf } from './value';

export function allOf(operands: readonly Executable[]): Executable {
  return (operands.length === 1 && operands[0]) || { kind: 'and', operands, type: BOOLEAN };
}

/** By name, shortest first: the paths that cannot be joined to the row's own SELECT without repeating it. */
function branchesOf(node: Executable, row: Row): Map<string, Path> {
  const prefixes = pathsOf(node).flatMap((path) =>
    path.flatMap((step, index) => (isUnique(step) && (index > 0 || row.select) ? [] : [path.slice(0, index + 1)])),
  );
  return new Map(prefixes.map((path) => [pathName(path), path]));
}

/** Joins the conjuncts that share a related row. Those that read none come first, as they are the cheapest. */
function independentParts(conjuncts: readonly Executable[], row: Row): Executable[] {
  const plain = conjuncts.filter((conjunct) => !branchesOf(conjunct, row).size);
  const branching = conjuncts.filter((conjunct) => branchesOf(conjunct, row).size);
  return [...plain, ...independentGroups(branching, (conjunct) => branchesOf(conjunct, row).keys()).map(allOf)];
}

/**
 * PostgreSQL tests conditions in any order, so one that can raise an error might do so on a row that a base filter
 * hides, and the error would tell of that row. CASE fixes the order. Other conditions stay bare for their indexes.
 */
export function shielded(node: Executable, condition: Sql, visible: readonly Sql[]): Sql {
  return visible.length && canRaise(node)
    ? sql`(case when ${logic('and', visible)} then ${condition} else false end)`
    : condition;
}

/** Joins each path once, as Ash does, inside a subquery, so that the row is never repeated. */
function someCombination(node: Executable, row: Row): Sql {
  const branches = branchesOf(node, row);
  if (!branches.size) return valueOf(node, row);
  const select = createSelect();
  const shared = new Map<string, Row>();
  const inside = { ...row, shared };
  for (const [name, path] of branches) {
    const [source, step] = [rowAt(inside, path.slice(0, -1)), path.slice(-1)];
    shared.set(
      name,
      needsRow(node, path) ? follow(source, step, select) : leftJoin(source, step[0] as Path[0], select),
    );
  }
  select.where.push(...flattened('and', node).map((part) => shielded(part, valueOf(part, inside), select.visible)));
  return sql`exists (select ${clauses(select)})`;
}

/** One condition for each independent part of a filter. Together they are true exactly where the filter is. */
export function conditionsOf(filter: Executable, row: Row, visible: readonly Sql[] = []): Sql[] {
  return independentParts(flattened('and', filter), row).map((part) => {
    const alternatives = part.kind === 'or' && flattened('or', part).map((operand) => holds(operand, row));
    return shielded(part, alternatives ? logic('or', alternatives) : someCombination(part, row), visible);
  });
}

/** True exactly where the filter is true. Elsewhere it may be false or nil. */
export function holds(filter: Executable, row: Row): Sql {
  return logic('and', conditionsOf(filter, row));
}

/** Keeps the rows of a SELECT for which the filter is true. */
export function narrow(row: SelectedRow, filter: Executable | undefined): void {
  if (filter) row.select.where.push(...conditionsOf(filter, row, row.select.visible));
}

export function existsOf({ quantifier, from, path, condition }: Executable & { kind: 'exists' }, start: Row): Sql {
  const row = follow(rowAt(start, from), path);
  if (quantifier === 'some') {
    narrow(row, condition);
    return sql`exists (select ${clauses(row.select)})`;
  }
  if (!condition) return sql`true`;
  row.select.where.push(shielded(condition, sql`(${holds(condition, row)} is not true)`, row.select.visible));
  return sql`(not exists (select ${clauses(row.select)}))`;
}
