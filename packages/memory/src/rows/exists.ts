// Tests of related rows. Paths that meet again, as `lines.product.lines` does, reach the same rows from many places,
// so the verdict on such a row is remembered, and the work grows with the data and not with its square.
import { canConverge, type Executable, type Path } from 'filterform/backend';
import { compileTest } from './condition';
import { enter, type Environment, type RowTest } from './environment';
import { followVisible, rowAt } from './related';

export type Exists = Extract<Executable, { kind: 'exists' }>;

/** Whether many rows can lead to one that leads to many again, so that listing the rows of each is quadratic. */
export function fansOutAgain(path: Path): boolean {
  const meeting = path.findIndex(canConverge);
  return meeting >= 0 && path.slice(meeting + 1).some(({ many }) => many);
}

function compileSome({ path, condition, quantifier }: Exists, env: Environment): RowTest {
  const { run } = env;
  const matches = condition ? compileTest(condition, { ...enter(env, path), insideExists: true }) : () => true;
  // "Every row matches" is "no row fails to match".
  const isSought: RowTest = quantifier === 'some' ? matches : (row) => !matches(row);
  // Scopes that nest around a cycle would otherwise test the same rows exponentially often.
  let test = env.insideExists ? run.remembering(isSought) : isSought;
  for (const [index, relationship] of [...path.entries()].reverse()) {
    const follow = followVisible(env, relationship);
    const rest = test;
    const step: RowTest = (row) => follow(row).some(rest);
    const previous = path[index - 1];
    test = previous && canConverge(previous) ? run.remembering(step) : step;
  }
  return test;
}

export function compileExists(node: Exists, env: Environment): RowTest {
  const start = rowAt(env, node.from);
  const fromAnyRow = compileSome(node, env);
  const leadsToSought = node.from.some(canConverge) ? env.run.remembering(fromAnyRow) : fromAnyRow;
  const wanted = node.quantifier === 'some';
  return (row) => leadsToSought(start ? start(row) : row) === wanted;
}
