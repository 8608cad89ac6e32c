// This folder compiles an Executable into functions of one row: `compileTest` here for a filter, and `compileValue` in
// value.ts for a value. The columns folder builds its index with them.
import { pathName, startsWith } from '@filterform/core/internal';
import type { Relationship } from 'filterform';
import { canConverge, pathsOf, type Executable } from 'filterform/backend';
import { NIL_ROW } from './dataset';
import { blaming, type Binding, type Environment, type RowTest } from './environment';
import { busiestPath, cheapestFirst, costOf, costOfAll, independentGoals, splitGoal, type Goal } from './joins';
import { instruction, runner, type Jump } from './program';
import { rowAt, rowsAlong } from './related';
import { compileValue } from './value';

// A filter holds when some choice of one related row for each to-many path makes it true. Each loop over related
// rows is put as deep as it can go, so paths that no condition connects add their work instead of multiplying it.

function forSomeRow(env: Environment, path: readonly Relationship[], goals: readonly Goal[]): RowTest {
  const binding: Binding = { row: NIL_ROW };
  const related = rowsAlong(blaming(env, goals[0]?.node ?? {}), path.slice(0, -1), path.slice(-1));
  const test = compileGoals(goals, { ...env, bindings: new Map(env.bindings).set(pathName(path), binding) });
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
  const parentOf = parentPath.some(canConverge) && readsOnlyThese ? rowAt(env, parentPath) : undefined;
  // The verdict then depends on the parent alone, which many rows may share.
  return parentOf ? env.run.remembering(someRowPasses, parentOf) : someRowPasses;
}

function linkGroup(group: readonly Goal[], env: Environment, yes: Jump, no: Jump): Jump {
  const [goal] = group as [Goal];
  if (group.length === 1 && 'operands' in goal.node) {
    const choices = cheapestFirst(splitGoal(goal, false), ({ node }) => costOf(node));
    return choices.reduceRight((otherwise, choice) => linkGoals([choice], env, yes, otherwise), no);
  }
  const path = busiestPath(group, env.bindings);
  if (path) return instruction(forSomeRow(env, path, group), yes, no);
  const { want } = goal;
  const value = compileValue(goal.node, env);
  return instruction((row) => value(row) === want, yes, no, goal);
}

function linkGoals(goals: readonly Goal[], env: Environment, yes: Jump, no: Jump): Jump {
  const groups = independentGoals(
    goals.flatMap((goal) => splitGoal(goal, true)),
    env.bindings,
  );
  return cheapestFirst(groups, costOfAll).reduceRight((then, group) => linkGroup(group, env, then, no), yes);
}

/** Whether one choice of related rows meets all of the goals. */
export function compileGoals(goals: readonly Goal[], env: Environment): RowTest {
  return runner(linkGoals(goals, env, true, false));
}

/** Whether a filter is true of a row. */
export function compileTest(node: Executable, env: Environment): RowTest {
  return compileGoals([{ node, want: true }], env);
}
