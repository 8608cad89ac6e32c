// Filters as WHERE conditions. A to-many path becomes an EXISTS, so that no row is ever repeated.
import { BOOLEAN, pathName } from '@filterform/core/internal';
import type { Relationship } from 'filterform';
import { independentGroups, pathsOf, type Executable, type Path } from 'filterform/backend';
import { logic, sql, type Sql } from '../fragment';
import { canRaise, flattened, needsRow } from './analysis';
import { clauses, createSelect, isUnique, joinAlong, leftJoin, rowAt, type SelectedRow, type TableRow } from './rows';
import { valueOf } from './value';

export function allOf(operands: readonly Executable[]): Executable {
  return (operands.length === 1 && operands[0]) || { kind: 'and', operands, type: BOOLEAN };
}

/** By name, shortest first: the paths that cannot be joined to the row's own SELECT without repeating it. */
function branchesOf(node: Executable, row: TableRow): Map<string, Path> {
  const branches = new Map<string, Path>();
  for (const path of pathsOf(node)) {
    for (const [index, step] of path.entries()) {
      // A row without a SELECT of ours, as in `toSql`, has nothing to join even a to-one row to.
      const canJoin = isUnique(step) && (index > 0 || row.select);
      const prefix = path.slice(0, index + 1);
      if (!canJoin) branches.set(pathName(prefix), prefix);
    }
  }
  return branches;
}

/** Joins the conjuncts that share a related row. Those that read none come first, as they are the cheapest. */
function independentParts(conjuncts: readonly Executable[], row: TableRow): Executable[] {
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

/** True where some choice of one row for each to-many path makes the node true. As in Ash, a path is joined once. */
function someCombination(node: Executable, row: TableRow): Sql {
  const branches = branchesOf(node, row);
  if (!branches.size) return valueOf(node, row);
  const select = createSelect();
  const shared = new Map<string, TableRow>();
  const inside = { ...row, shared };
  for (const [name, path] of branches) {
    const source = rowAt(inside, path.slice(0, -1));
    const step = path.at(-1) as Relationship;
    shared.set(name, needsRow(node, path) ? joinAlong(source, [step], select) : leftJoin(source, step, select));
  }
  select.where.push(...flattened('and', node).map((part) => shielded(part, valueOf(part, inside), select.visible)));
  return sql`exists (select ${clauses(select)})`;
}

/** One condition for each independent part of a filter. Together they are true exactly where the filter is. */
export function conditionsOf(filter: Executable, row: TableRow, visible: readonly Sql[] = []): Sql[] {
  return independentParts(flattened('and', filter), row).map((part) => {
    const alternatives = part.kind === 'or' && flattened('or', part).map((operand) => holds(operand, row));
    return shielded(part, alternatives ? logic('or', alternatives) : someCombination(part, row), visible);
  });
}

/** True exactly where the filter is true. Elsewhere it may be false or nil. */
export function holds(filter: Executable, row: TableRow): Sql {
  return logic('and', conditionsOf(filter, row));
}

/** Keeps the rows of a SELECT for which the filter is true. */
export function narrow(row: SelectedRow, filter: Executable | undefined): void {
  if (filter) row.select.where.push(...conditionsOf(filter, row, row.select.visible));
}

export function existsOf({ quantifier, from, path, condition }: Executable & { kind: 'exists' }, start: TableRow): Sql {
  const row = joinAlong(rowAt(start, from), path);
  if (quantifier === 'some') {
    narrow(row, condition);
    return sql`exists (select ${clauses(row.select)})`;
  }
  if (!condition) return sql`true`;
  row.select.where.push(shielded(condition, sql`(${holds(condition, row)} is not true)`, row.select.visible));
  return sql`(not exists (select ${clauses(row.select)}))`;
}
