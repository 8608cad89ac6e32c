// This folder compiles an Executable into functions of one row: `compileTest` here for a filter, and `compileValue` in
// value.ts for a value. The columns folder builds its index with them.
import type { Relationship } from 'filterform';
import type { Executable } from '@filterform/core/expression/executable';
import { pathName } from '@filterform/core/expression/node';
import { canConverge, pathsOf, startsWith } from '@filterform/core/expression/related-rows';
import { NIL_ROW } from './dataset';
import { busiestPath, cheapestFirst, costOf, costOfAll, flatten, independentGoals, type Goal } from './joins';
import { runner, step, type Next } from './program';
import { rowAt, rowsAlong } from './related';
import { blaming, type Binding, type RowTest, type Scope } from './scope';
import { compileValue } from './value';

// A filter holds when some choice of one related row for each to-many path makes it true. Each loop over related
// rows is put as deep as it can go, so paths that no condition connects add their work instead of multiplying it.

function forSomeRow(scope: Scope, path: readonly Relationship[], goals: readonly Goal[]): RowTest {
  const binding: Binding = { row: NIL_ROW };
  const related = rowsAlong(blaming(scope, goals[0]?.node ?? {}), path.slice(0, -1), path.slice(-1));
  const test = compileGoals(goals, { ...scope, bindings: new Map(scope.bindings).set(pathName(path), binding) });
  const someRowPasses: RowTest = (row) => {
    const rows = related(row);
    // Without related rows there is still one turn, on a row of nils, as in a left join.
    for (let index = 0; index === 0 || index < rows.length; index++) {
      binding.row = rows[index] ?? NIL_ROW;
      if (test(row)) return true;
    }
    return false;
  };
  const parentPath = path.slice(0, -1);
  const readsOnlyThese = goals.every(({ node }) => pathsOf(node).every((read) => startsWith(read, path)));
  const parentOf = parentPath.some(canConverge) && readsOnlyThese ? rowAt(scope, parentPath) : undefined;
  // The verdict then depends on the parent alone, which many rows may share.
  return parentOf ? scope.run.remembering(someRowPasses, parentOf) : someRowPasses;
}

function linkGroup(group: readonly Goal[], scope: Scope, yes: Next, no: Next): Next {
  const [goal] = group as [Goal];
  if (group.length === 1 && 'operands' in goal.node) {
    const choices = cheapestFirst(flatten(goal, false), ({ node }) => costOf(node));
    return choices.reduceRight((otherwise, choice) => linkGoals([choice], scope, yes, otherwise), no);
  }
  const path = busiestPath(group, scope.bindings);
  if (path) return step(forSomeRow(scope, path, group), yes, no);
  const { want } = goal;
  const value = compileValue(goal.node, scope);
  return step((row) => value(row) === want, yes, no, goal);
}

function linkGoals(goals: readonly Goal[], scope: Scope, yes: Next, no: Next): Next {
  const groups = independentGoals(
    goals.flatMap((goal) => flatten(goal, true)),
    scope.bindings,
  );
  return cheapestFirst(groups, costOfAll).reduceRight((then, group) => linkGroup(group, scope, then, no), yes);
}

/** Whether one choice of related rows meets all of the goals. */
export function compileGoals(goals: readonly Goal[], scope: Scope): RowTest {
  return runner(linkGoals(goals, scope, true, false));
}

/** Whether a filter is true of a row. */
export function compileTest(node: Executable, scope: Scope): RowTest {
  return compileGoals([{ node, want: true }], scope);
}
