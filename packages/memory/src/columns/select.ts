// This folder is the memory source's index, and `select` is its way in. A field becomes a column of small codes
// (column.ts), a condition is decided once for each distinct value, and the matching rows are a set of bits (bits.ts).
import { BOOLEAN, isList, isScalar, literal } from '@filterform/core/internal';
import type { Json, Relationship, Row } from 'filterform';
import type { Executable } from 'filterform/backend';
import { compileGoals } from '../rows/condition';
import { baseFilter, blaming, enter, type Environment } from '../rows/environment';
import { fansOutAgain, type Exists } from '../rows/exists';
import { intervalOf, type Interval } from '../rows/interval';
import { cheapestFirst, costOf, costOfAll, independentGoals, splitGoal, unboundPaths, type Goal } from '../rows/joins';
import { comparisonOf } from '../rows/value';
import { membership } from '../values/operators';
import { meet } from '../values/order';
import { containedText } from '../values/text-match';
import { keepBits, without, type Bits } from './bits';
import { match, matchInterval } from './scan';
import { searchColumn } from './search';
import { signature } from './signature';
import { itemType, type Table } from './table';

/** A goal that depends on one scalar value, and so can be decided once for each distinct one. */
interface ValueGoal {
  readonly subject: Executable;
  readonly holds: (value: Json) => boolean;
}

const nameIn = (node: Executable | undefined, env: Environment): string => JSON.stringify(signature(node, env));

function combine(parts: readonly (ValueGoal | undefined)[], all: boolean, env: Environment): ValueGoal | undefined {
  const [first] = parts;
  const shared = nameIn(first?.subject, env);
  if (!first || parts.some((part) => nameIn(part?.subject, env) !== shared)) return undefined;
  const tests = (parts as ValueGoal[]).map(({ holds }) => holds);
  const holds = (value: Json): boolean => {
    for (const test of tests) if (test(value) !== all) return !all;
    return all;
  };
  return { subject: first.subject, holds };
}

function asValueGoal({ node, want }: Goal, outer: Environment): ValueGoal | undefined {
  const env = blaming(outer, node);
  if (node.kind === 'not') return asValueGoal({ node: node.operand, want: !want }, env);
  if ('operands' in node) {
    const parts = node.operands.map((operand) => asValueGoal({ node: operand, want }, env));
    return combine(parts, (node.kind === 'and') === want, env);
  }
  const itself = { subject: node, holds: (value: Json) => value === want };
  const comparison = node.kind === 'call' ? comparisonOf(node, env) : undefined;
  if (!comparison) return node.kind === 'ref' || node.kind === 'aggregate' ? itself : undefined;
  const { subject, operand, prepare } = comparison;
  if (operand.kind !== 'literal' || subject.kind === 'literal') return undefined;
  if (!isScalar(subject.type)) {
    // Arrays, maps and unions are too varied for a column, but the answer to "is it nil or empty?" makes a small one.
    const asksIfEmpty = typeof operand.value === 'boolean' || (isList(operand.value) && !operand.value.length);
    return asksIfEmpty ? itself : undefined;
  }
  const test = prepare(operand.value);
  return { subject, holds: (value) => test(value) === want };
}

/** The rows in which some row along `through` has an item that `has` or `intersects` asks for. */
function selectItems(
  table: Table,
  node: Executable,
  through: readonly Relationship[],
  within: Bits,
  env: Environment,
): Bits | undefined {
  if (node.kind !== 'call' || (node.name !== 'has' && node.name !== 'intersects')) return undefined;
  const [value, operand] = node.args;
  if (!value || operand?.kind !== 'literal' || operand.value === null) return undefined;
  const wanted = node.name === 'has' ? [operand.value] : (operand.value as Json[]);
  const isWanted = membership(meet(itemType(value), itemType(operand)), wanted);
  return match(table.listColumn({ through, value }, env), isWanted, within);
}

/** The rows for which a scope is true, when its condition depends on one value of the related rows. */
function selectScope(table: Table, node: Exists, within: Bits, env: Environment): Bits | undefined {
  const { condition, quantifier } = node;
  if (!condition) return match(table.column(node, env), (value) => value === true, within);
  if (unboundPaths(condition).size) return undefined;
  const through = [...node.from, ...node.path];
  if (fansOutAgain(through)) return undefined;
  const [goal, ...others] = splitGoal({ node: condition, want: true }, true);
  const items =
    quantifier === 'some' && goal?.want && !others.length && selectItems(table, goal.node, through, within, env);
  if (items) return items;
  const found = asValueGoal({ node: condition, want: true }, enter(env, through));
  if (!found) return undefined;
  const column = table.listColumn({ through, value: found.subject }, env);
  if (quantifier === 'some') return match(column, found.holds, within);
  return without(
    within,
    match(column, (value) => !found.holds(value), within),
  );
}

/** What an `icontains` looks for. Searches are made of these. */
function soughtText(node: Executable): string | undefined {
  const [subject, operand] = node.kind === 'call' ? node.args : [];
  if (node.kind !== 'call' || operand?.kind !== 'literal' || typeof operand.value !== 'string') return undefined;
  if (node.name === 'ilike') return containedText(operand.value.toLowerCase());
  return node.name === 'contains' && subject?.type.type === 'ci_string' ? operand.value.toLowerCase() : undefined;
}

/** Undefined when the goal needs more than a column or two. */
function selectByColumn(table: Table, goal: Goal, within: Bits, outer: Environment): Bits | undefined {
  const { node, want } = goal;
  const env = blaming(outer, node);
  if (node.kind === 'literal') return node.value === want ? within : without(within, within);
  if (node.kind === 'exists') {
    const passing = selectScope(table, node, within, env);
    return passing && (want ? passing : without(within, passing));
  }
  const holding = selectItems(table, node, [], within, env);
  if (holding && node.kind === 'call') {
    if (want) return holding;
    const isNil = { ...node, name: 'is_nil', args: [node.args[0] as Executable, literal(true, BOOLEAN)] };
    return selectByColumn(table, { node: isNil, want: false }, without(within, holding), env);
  }
  const found = asValueGoal(goal, env);
  if (!found) return undefined;
  const column = table.column(found.subject, env);
  const text = want ? soughtText(node) : undefined;
  return (text && searchColumn(column, text, env.run.data.text.fold, within)) || match(column, found.holds, within);
}

function selectGroup(table: Table, group: readonly Goal[], within: Bits, env: Environment): Bits {
  const [goal] = group as [Goal];
  const indexed = group.length === 1 && !unboundPaths(goal.node).size && selectByColumn(table, goal, within, env);
  if (indexed) return indexed;
  if (group.length === 1 && 'operands' in goal.node) {
    const choices = cheapestFirst(splitGoal(goal, false), ({ node }) => costOf(node));
    return without(
      within,
      choices.reduce((rest, choice) => without(rest, select(table, [choice], rest, env)), within),
    );
  }
  const test = compileGoals(group, env);
  return keepBits(within, (row) => test(table.rows[row] as Row));
}

interface Narrowing {
  readonly cost: number;
  readonly apply: (within: Bits) => Bits;
}

/** One narrowing for each group of goals, except that all the bounds of one number share one. */
function narrowings(table: Table, goals: readonly Goal[], env: Environment): Narrowing[] {
  const intervals = new Map<string, Interval>();
  return independentGoals(goals.flatMap((goal) => splitGoal(goal, true))).flatMap((group): Narrowing[] => {
    const [goal] = group as [Goal];
    const cost = costOfAll(group);
    const interval = unboundPaths(goal.node).size ? undefined : intervalOf(goal);
    if (!interval) return [{ cost, apply: (within) => selectGroup(table, group, within, env) }];
    const { subject, low, high } = interval;
    const blamed = blaming(env, goal.node);
    const name = nameIn(subject, blamed);
    const other = intervals.get(name);
    intervals.set(
      name,
      other ? { subject, low: Math.max(low, other.low), high: Math.min(high, other.high) } : interval,
    );
    const apply = (within: Bits): Bits =>
      matchInterval(table.column(subject, blamed), intervals.get(name) ?? interval, within);
    return other ? [] : [{ cost, apply }];
  });
}

/** The rows of `within` that meet all of the goals. Each test looks only at the rows that are still undecided. */
export function select(table: Table, goals: readonly Goal[], within: Bits, env: Environment): Bits {
  return cheapestFirst(narrowings(table, goals, env), ({ cost }) => cost).reduce(
    (rest, { apply }) => apply(rest),
    within,
  );
}

/** The rows that the resource's own base filter does not hide. */
export function selectVisible(table: Table, env: Environment): Bits {
  const node = baseFilter(env, env.resource);
  return node ? select(table, [{ node, want: true }], table.all, env) : table.all;
}
