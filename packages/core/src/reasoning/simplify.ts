// Removes the parts of a filter that are proved to add nothing.

import { operatorsFor } from '../expression/condition';
import {
  call,
  exists,
  FALSE,
  join,
  literal,
  not,
  TRUE,
  type Exists,
  type Expression,
  type Logic,
  type Node,
  type Ref,
} from '../expression/node';
import { expressionOf, isForm } from '../form/check';
import type { FilterForm } from '../form/form';
import { isList, type Json } from '../base/json';
import { LIMITS } from '../base/limits';
import { attempt, type Result } from '../base/result';
import type { Resource } from '../model/resource';
import { printNode } from '../expression/print-node';
import { arrayOf } from '../values/families';
import { deny, type Claim } from './claim';
import { implies, isContradiction, newBudget, spend } from './search';
import { translator } from './translate';

const constant = (value: boolean): Node => (value ? TRUE : FALSE);

/** The field and values of `eq` or `in`, where the field allows `in`. */
function optionsOf(node: Node): readonly [Ref, readonly Json[]] | undefined {
  if (node.kind !== 'call' || (node.name !== 'eq' && node.name !== 'in')) return undefined;
  const [subject, operand] = node.args;
  if (subject?.kind !== 'ref' || operand?.kind !== 'literal') return undefined;
  if (!operatorsFor(subject.owner, subject.type).some(({ name }) => name === 'in')) return undefined;
  return [subject, node.name === 'in' && isList(operand.value) ? operand.value : [operand.value]];
}

/** `a == 1 or a == 2` becomes `a in [1, 2]`. */
function mergeOptions(operands: readonly Node[]): Node[] {
  const groups = new Map<unknown, Node[]>();
  for (const operand of operands) {
    const [ref] = optionsOf(operand) ?? [];
    const key = ref ? printNode(ref) : operand;
    const group = groups.get(key) ?? [];
    group.push(operand);
    groups.set(key, group);
  }
  return [...groups.values()].flatMap((group) => {
    const options = group.length > 1 ? group.map(optionsOf) : [];
    const ref = options[0]?.[0];
    const values = [...new Set(options.flatMap((option) => option?.[1] ?? []))];
    return ref && values.length <= LIMITS['list values']
      ? call('in', [ref, literal(values, arrayOf(ref.type))])
      : group;
  });
}

/**
 * Below an even number of negations only "is it true?" matters, and below an odd number only "is it false?".
 * `asked` is that answer, and a part may be replaced by any other that gives it for the same rows.
 */
function simplifyRoot(resource: Resource, root: Node): Node {
  const budget = newBudget();
  const truthOf = translator(resource);
  const claimOf = (node: Node, asked: boolean): Claim => truthOf(node)[asked ? 'yes' : 'no'];

  function withoutRedundant(kind: Logic['kind'], operands: readonly Node[], asked: boolean): Node[] {
    // `and` is true, and `or` is false, only when all of its operands are.
    const needsAll = (kind === 'and') === asked;
    const kept = new Set(operands);
    for (const operand of operands.toReversed()) {
      if (kept.size < 2 || !spend(budget, kept.size)) break;
      const own = claimOf(operand, asked);
      const parts = [...kept].filter((other) => other !== operand).map((other) => claimOf(other, asked));
      const adds = needsAll
        ? !implies(budget, { kind: 'and', parts }, own)
        : !implies(budget, own, { kind: 'or', parts });
      if (!adds) kept.delete(operand);
    }
    return [...kept];
  }

  function visitLogic({ kind, operands }: Logic, asked: boolean): Node {
    const flat = operands
      .map((operand) => visit(operand, asked))
      .flatMap((part) => (part.kind === kind ? part.operands : part));
    if (flat.includes(constant(kind === 'or'))) return constant(kind === 'or');
    const distinct = new Map(flat.filter((part) => part.kind !== 'literal').map((part) => [printNode(part), part]));
    return join(
      kind,
      withoutRedundant(kind, kind === 'or' ? mergeOptions([...distinct.values()]) : [...distinct.values()], asked),
    );
  }

  function visitScope(node: Exists): Node {
    const { quantifier, path, from } = node;
    const condition = node.condition ? visit(node.condition, true) : TRUE;
    if (condition.kind !== 'literal') return { ...node, condition };
    if (quantifier === 'every') return condition === TRUE ? TRUE : exists('none', path, undefined, from);
    return condition === TRUE ? { ...node, condition: undefined } : constant(quantifier === 'none');
  }

  function visitParts(node: Node, asked: boolean): Node {
    if ('operands' in node) return visitLogic(node, asked);
    if (node.kind === 'exists') return visitScope(node);
    if (node.kind !== 'not') return node;
    const operand = visit(node.operand, !asked);
    if (operand.kind === 'literal') return constant(!operand.value);
    return operand.kind === 'not' ? operand.operand : not(operand);
  }

  function visit(given: Node, asked: boolean): Node {
    const node = visitParts(given, asked);
    if (node.kind === 'literal') return constant(node.value === null ? !asked : node.value === true);
    if (budget.steps <= 0) return node;
    const claim = claimOf(node, asked);
    if (isContradiction(budget, claim)) return constant(!asked);
    return isContradiction(budget, deny(claim)) ? constant(asked) : node;
  }

  return visit(root, true);
}

/**
 * A filter that selects the same rows, at any time and in any zone, without the parts that are proved to add
 * nothing. Relative dates stay relative. A form may be invalid, so it gives a Result.
 */
export function simplify<R extends Resource>(filter: Expression<R>): Expression<R>;
export function simplify<R extends Resource>(filter: FilterForm<R>): Result<Expression<R>>;
export function simplify(filter: FilterForm | Expression): Expression | Result<Expression> {
  if (isForm(filter)) return attempt(() => simplify(expressionOf(filter)));
  return { resource: filter.resource, root: simplifyRoot(filter.resource, filter.root) };
}
