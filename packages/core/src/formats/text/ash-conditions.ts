// Prepares a filter's logic and scopes for Ash's `expr`. `ash-formulas.ts` does the same for computed values.
import type { Context } from '../../base/context';
import { lower } from '../../expression/lower';
import {
  call,
  exists,
  FALSE,
  join,
  literal,
  nameInMessage,
  nodesBelow,
  not,
  pathName,
  readsOf,
  TRUE,
  type Call,
  type Exists,
  type Logic,
  type Node,
} from '../../expression/node';
import { resolveName } from '../../expression/reference';
import { readCalculation } from '../../expression/schema-text';
import { alteredArgument, isNil, respell, type Position } from '../map/respell';
import { blame, fail } from '../../base/result';
import type { Relationship, Resource } from '../../model/resource';
import { STRING } from '../../values/families';
import { refuseAshExpression } from './ash-dialect';
import { formulaForAsh, isFormula, NIL_CONDITION } from './ash-formulas';
import { scopeBarePaths } from './scope-paths';

interface ExpressionPosition extends Position {
  readonly resource: Resource;
  readonly context: Context;
  /** Set inside a test that `respell` has written. */
  readonly respelled?: boolean;
}

/** Elixir reads `not (not x)` as a block, which `expr` rejects. */
function negate(node: Node): Node {
  if (node === TRUE || node === FALSE) return node === TRUE ? FALSE : TRUE;
  return node.kind === 'not' ? node.operand : not(node);
}

function combine(kind: Logic['kind'], operands: readonly Node[]): Node {
  const [decisive, neutral] = kind === 'or' ? [TRUE, FALSE] : [FALSE, TRUE];
  if (operands.includes(decisive)) return decisive;
  return join(
    kind,
    operands.filter((operand) => operand !== neutral),
  );
}

/** True where a condition is false or nil. Ash simplifies each shorter spelling into one that misses the nils. */
function fails(condition: Node): Node {
  if (condition.kind === 'literal') return negate(condition);
  const [yes, no] = [literal('y', STRING), literal('n', STRING)];
  return call('eq', [call('if', [condition, yes, no], STRING), no]);
}

/** True of every row at the end of a relationship. */
function isRow({ destination, destinationAttribute }: Relationship): Node {
  const key = destination.primaryKey[0] ?? destinationAttribute;
  return not(isNil(resolveName({ resource: destination, trusted: true }, key)));
}

const holdsScope = (node: Node): boolean => readsOf(node).some(({ kind }) => kind === 'exists');

/**
 * Of a path with several steps, Ash tests only the first and left-joins the rest, so each step gets its own
 * scope. Ash would make one path of those again, unless the outer has a condition too.
 */
function nestScopes(path: readonly Relationship[], condition: Node): Node {
  return path.reduceRight((inner, step) => {
    return exists('some', [step], holdsScope(inner) ? combine('and', [isRow(step), inner]) : inner);
  }, condition);
}

function prepareScope({ from, path, quantifier, condition = TRUE }: Exists, position: ExpressionPosition): Node {
  const isEvery = quantifier === 'every';
  const name = `"${pathName([...from, ...path])}"`;
  const scoped = isEvery ? scopeBarePaths(condition) : condition;
  if (!scoped)
    refuseAshExpression(`"every" of ${name} around this use of a bare to-many path`, 'Use exists for the inner path');
  const inner = prepare(scoped, { ...position, positive: true, respelled: false });
  const wanted = isEvery ? fails(inner) : inner;
  if (wanted === FALSE) return isEvery ? TRUE : FALSE;
  // A to-one start is only more steps. A to-many start names the row that other conditions share.
  const sharesRow = from.some(({ many }) => many);
  const nested = nestScopes(sharesRow ? path : [...from, ...path], wanted);
  const some = sharesRow ? { ...nested, from } : nested;
  return isEvery ? not(some) : some;
}

/** Ash would trim an argument, so a calculation whose text the schema has is written out in its place. */
function inlineAltered(node: Node, context: Context): Node {
  if (node.kind === 'call') return { ...node, args: node.args.map((arg) => inlineAltered(arg, context)) };
  if (node.kind !== 'ref' || node.steps.length || node.field.definition.expression === undefined) return node;
  const { owner, field, path } = node;
  if (!alteredArgument(node)) return node;
  const body = readCalculation(owner, field, { arguments: node.arguments, context, prefix: path });
  return inlineAltered(lower(owner, body, context), context);
}

function prepareCall(given: Call, position: ExpressionPosition): Node {
  const isTest = position.resource.operators.has(given.name);
  if (!position.respelled) {
    const node = inlineAltered(given, position.context) as Call;
    return prepare(isTest ? respell(node, position) : node, { ...position, respelled: true });
  }
  const [subject = TRUE, operand] = given.args;
  if (given.name === 'is_nil' && operand?.kind === 'literal' && !operand.value) {
    return negate(prepare(isNil(subject), position));
  }
  if (isTest && !isFormula(given)) return given;
  return formulaForAsh(given, {
    isCustom: (name) => !!position.resource.operators.get(name)?.custom,
    isCondition: (node) =>
      node.kind === 'call'
        ? position.resource.operators.has(node.name)
        : node.kind !== 'ref' && node.kind !== 'literal',
    condition: (node, positive) => prepare(node, { ...position, positive, respelled: false }),
  });
}

const MOST_NODES = 200_000;
const sizes = new WeakMap<Node, number>();

function sizeOf(node: Node): number {
  const size = sizes.get(node) ?? nodesBelow(node).reduce((total, part) => total + sizeOf(part), 1);
  sizes.set(node, size);
  return size;
}

/** Some spellings repeat a value, so tests inside tests could double at each level. */
function withinSize(node: Node): Node {
  if (sizeOf(node) <= MOST_NODES) return node;
  return fail('limit_exceeded', `For Ash, ${nameInMessage(node)} would be too long. Define a calculation for it.`);
}

function prepareNode(node: Node, position: ExpressionPosition): Node {
  const { positive } = position;
  switch (node.kind) {
    case 'literal':
      // Ash takes a nil constant for false, even below a negation.
      if (node.value === null && positive === undefined) return NIL_CONDITION;
      return (node.value ?? !positive) ? TRUE : FALSE;
    case 'ref':
      return node;
    case 'and':
    case 'or':
      return combine(
        node.kind,
        node.operands.map((operand) => prepare(operand, position)),
      );
    case 'not':
      return negate(prepare(node.operand, { ...position, positive: positive === undefined ? positive : !positive }));
    case 'exists':
      return withinSize(prepareScope(node, position));
    case 'call':
      return withinSize(prepareCall(node, position));
  }
}

function prepare(node: Node, position: ExpressionPosition): Node {
  const { id } = node;
  if (id === undefined) return prepareNode(node, position);
  const prepared = blame({ id }, () => prepareNode(node, position));
  return prepared.kind === 'literal' ? prepared : { id, ...prepared };
}

/** A tree for `ashDialect` to print, which selects on Ash the rows that `root` selects. Throws `unsupported`. */
export function conditionForAsh(resource: Resource, root: Node, context: Context): Node {
  return prepare(lower(resource, root, context), { resource, context, positive: true, listed: new Set() });
}
