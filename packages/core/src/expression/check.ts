// This folder holds the checked tree (`node.ts`), the ways into it, and the way from it to what a back end runs
// (`lower.ts`, then `executable.ts`). This file is the way in from text: it checks parsed syntax against a resource.

import { own } from '../base/json';
import { withinLimit } from '../base/limits';
import { blame, fail, FilterFailure } from '../base/result';
import type { Quantifier } from '../model/capabilities';
import type { ValueType } from '../model/resource';
import { asGroup, SCOPE_CALLS, type Syntax, type SyntaxOf } from '../syntax/syntax';
import { arrayOf, BOOLEAN } from '../values/families';
import { assertArity, checkChoice, checkOperator } from './check-call';
import { checkPath } from './check-path';
import { checkCollection, checkLiteral, checkPin } from './check-plain';
import { checkWrittenCall } from './check-written-call';
import { unify } from './coerce';
import { assertAllowed } from './condition';
import { call, exists, fieldReadBy, literal, logic, nameOf, not, TRUE, type Node } from './node';
import { enter, resolvePath } from './reference';
import { deeper, type TextScope } from './text-scope';

/** Runs `work`, pointing its errors at this piece of the text. */
function at<T>({ position, end }: Syntax, work: () => T): T {
  return blame({ position, end }, work);
}

/** `exists`, `none` or `every`. Undefined when it is left out, as it is when all of its conditions are. */
function checkQuantified(
  scope: TextScope,
  quantifier: Quantifier,
  { name, args, from = [] }: SyntaxOf<'call'>,
): Node | undefined {
  const [target, body] = args;
  assertArity(name, args.length, 1, 2);
  if (target?.kind !== 'path' || target.target)
    fail('invalid_path', `"${name}" needs a relationship as its first argument.`, { culprit: name });
  const start = resolvePath(scope, from);
  const path = resolvePath(enter(scope, start), target.segments);
  const group = body && asGroup(body);
  const inside = { ...enter(scope, [...start, ...path]), prefix: undefined };
  const condition = group && checkCondition(inside, group);
  if (!condition && (group?.operands.length || quantifier === 'every')) return undefined;
  return exists(quantifier, path, condition, [...(scope.prefix ?? []), ...start]);
}

function failUnfinished(): never {
  return fail('incomplete', 'This condition is not finished. Fill it in, or remove it.');
}

/** Checks text that gives a value of any type. */
export function checkValue(scope: TextScope, syntax: Syntax): Node {
  return at(syntax, () => {
    switch (syntax.kind) {
      case 'literal':
        return checkLiteral(syntax);
      case 'list':
      case 'object': {
        const inner = deeper(scope, 'calls');
        const plain = checkCollection(inner, syntax, checkValue);
        if (plain) return plain;
        if (syntax.kind === 'object') fail('unsupported', 'An object can hold only plain values.');
        const { nodes, type } = unify(syntax.items.map((item) => checkValue(inner, item)));
        return checkList(inner, nodes, type);
      }
      case 'path':
        return checkPath(scope, syntax, checkValue);
      case 'call': {
        const inner = deeper(scope, 'calls');
        const asCondition = (part: Syntax): Node => checkCondition(inner, part) ?? failUnfinished();
        if (own(SCOPE_CALLS, syntax.name) || syntax.name === 'formula') return asCondition(syntax);
        return checkWrittenCall(inner, syntax, (part, isCondition) =>
          isCondition ? asCondition(part) : checkValue(inner, part),
        );
      }
      case 'pin':
        return checkPin(scope, syntax);
      case 'hole':
        return failUnfinished();
      case 'broken':
        throw new FilterFailure([syntax.error]);
      case 'logic':
        if (syntax.style === 'symbols') return checkSymbolLogic(scope, syntax);
        break;
      case 'not':
      case 'disabled':
    }
    return checkCondition(scope, syntax) ?? failUnfinished();
  });
}

/** `||` and `&&` are `or` and `and` between booleans. Between other values they choose one of them. */
function checkSymbolLogic(scope: TextScope, syntax: SyntaxOf<'logic'>): Node {
  const inner = deeper(scope, 'calls');
  const operands = syntax.operands.map((operand) => checkValue(inner, operand));
  if (operands.every(({ type }) => type.type === 'boolean')) {
    const conditions = operands.map((node) => toCondition(scope, node));
    return logic(syntax.operator, conditions);
  }
  // Each further operand nests the choice one level deeper.
  withinLimit('levels of nesting', operands.length + (inner.calls ?? 0));
  return checkChoice(scope, syntax.operator === 'or' ? 'fallback' : 'and_then', operands);
}

function checkList(scope: TextScope, items: readonly Node[], type: ValueType): Node {
  for (const item of items) assertAllowed(scope, item, 'a list');
  if (type.items) fail('unsupported', 'A computed list cannot hold lists.');
  return call('list', items, arrayOf(type));
}

function toCondition(scope: TextScope, node: Node): Node {
  if (node.kind === 'literal' && (node.value === null || typeof node.value === 'boolean'))
    return literal(node.value, BOOLEAN);
  if (node.type.type !== 'boolean' && !(node.kind === 'ref' && node.type.storedAs))
    fail('invalid_filter', `${nameOf(node)} is not a condition. Compare it with a value.`, {
      field: fieldReadBy(node),
    });
  return node.kind === 'ref' ? checkOperator(scope, 'eq', [node, TRUE]) : node;
}

/** Checks text that gives true, false or nil. Undefined when all of it is disabled or an empty group. */
export function checkCondition(scope: TextScope, syntax: Syntax): Node | undefined {
  return at(syntax, () => {
    if (syntax.kind === 'disabled') return undefined;
    if (syntax.kind === 'not') {
      const operand = checkCondition(syntax.operand.kind === 'not' ? deeper(scope, 'calls') : scope, syntax.operand);
      return operand && not(operand);
    }
    if (syntax.kind === 'logic') {
      const inner = deeper(scope, 'groups');
      if (scope.tally) {
        scope.tally.components += syntax.operands.length;
        withinLimit('components', scope.tally.components);
      }
      const operands = syntax.operands.flatMap((operand) => checkCondition(inner, operand) ?? []);
      return operands.length ? logic(syntax.operator, operands) : undefined;
    }
    if (syntax.kind === 'call') {
      const quantifier = own(SCOPE_CALLS, syntax.name);
      if (quantifier) return checkQuantified(scope, quantifier, syntax);
      if (syntax.name === 'formula') {
        assertArity(syntax.name, syntax.args.length, 1);
        return checkCondition(deeper(scope, 'calls'), syntax.args[0] as Syntax);
      }
    }
    return toCondition(scope, checkValue(scope, syntax));
  });
}
