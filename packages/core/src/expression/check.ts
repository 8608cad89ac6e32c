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
import { call, exists, fieldReadBy, literal, logic, nameInMessage, not, TRUE, type Node } from './node';
import { lookupAt, resolvePath } from './reference';
import { deeper, type TextLookup } from './text-lookup';

/** Runs `work`, pointing its errors at this piece of the text. */
function at<T>({ position, end }: Syntax, work: () => T): T {
  return blame({ position, end }, work);
}

/** `exists`, `none` or `every`. Undefined when it is left out, as it is when all of its conditions are. */
function checkQuantified(
  lookup: TextLookup,
  quantifier: Quantifier,
  { name, args, from = [] }: SyntaxOf<'call'>,
): Node | undefined {
  const [target, body] = args;
  assertArity(name, args.length, 1, 2);
  if (target?.kind !== 'path' || target.target)
    fail('invalid_path', `"${name}" needs a relationship as its first argument.`, { culprit: name });
  const start = resolvePath(lookup, from);
  const path = resolvePath(lookupAt(lookup, start), target.segments);
  const group = body && asGroup(body);
  const inside = { ...lookupAt(lookup, [...start, ...path]), prefix: undefined };
  const condition = group && checkCondition(inside, group);
  if (!condition && (group?.operands.length || quantifier === 'every')) return undefined;
  return exists(quantifier, path, condition, [...(lookup.prefix ?? []), ...start]);
}

function failUnfinished(): never {
  return fail('incomplete', 'This condition is not finished. Fill it in, or remove it.');
}

/** Checks text that gives a value of any type. */
export function checkValue(lookup: TextLookup, syntax: Syntax): Node {
  return at(syntax, () => {
    switch (syntax.kind) {
      case 'literal':
        return checkLiteral(syntax);
      case 'list':
      case 'object': {
        const inner = deeper(lookup, 'calls');
        const plain = checkCollection(inner, syntax, checkValue);
        if (plain) return plain;
        if (syntax.kind === 'object') fail('unsupported', 'An object can hold only plain values.');
        const { nodes, type } = unify(syntax.items.map((item) => checkValue(inner, item)));
        return checkList(inner, nodes, type);
      }
      case 'path':
        return checkPath(lookup, syntax, checkValue);
      case 'call': {
        const inner = deeper(lookup, 'calls');
        const asCondition = (part: Syntax): Node => checkCondition(inner, part) ?? failUnfinished();
        if (own(SCOPE_CALLS, syntax.name) || syntax.name === 'formula') return asCondition(syntax);
        return checkWrittenCall(inner, syntax, (part, isCondition) =>
          isCondition ? asCondition(part) : checkValue(inner, part),
        );
      }
      case 'pin':
        return checkPin(lookup, syntax);
      case 'hole':
        return failUnfinished();
      case 'broken':
        throw new FilterFailure([syntax.error]);
      case 'logic':
        if (syntax.style === 'symbols') return checkSymbolLogic(lookup, syntax);
        break;
      case 'not':
      case 'disabled':
    }
    return checkCondition(lookup, syntax) ?? failUnfinished();
  });
}

/** `||` and `&&` are `or` and `and` between booleans. Between other values they choose one of them. */
function checkSymbolLogic(lookup: TextLookup, syntax: SyntaxOf<'logic'>): Node {
  const inner = deeper(lookup, 'calls');
  const operands = syntax.operands.map((operand) => checkValue(inner, operand));
  if (operands.every(({ type }) => type.type === 'boolean')) {
    const conditions = operands.map((node) => toCondition(lookup, node));
    return logic(syntax.operator, conditions);
  }
  // Each further operand nests the choice one level deeper.
  withinLimit('levels of nesting', operands.length + (inner.calls ?? 0));
  return checkChoice(lookup, syntax.operator === 'or' ? 'fallback' : 'and_then', operands);
}

function checkList(lookup: TextLookup, items: readonly Node[], type: ValueType): Node {
  for (const item of items) assertAllowed(lookup, item, 'a list');
  if (type.items) fail('unsupported', 'A computed list cannot hold lists.');
  return call('list', items, arrayOf(type));
}

function toCondition(lookup: TextLookup, node: Node): Node {
  if (node.kind === 'literal' && (node.value === null || typeof node.value === 'boolean'))
    return literal(node.value, BOOLEAN);
  if (node.type.type !== 'boolean' && !(node.kind === 'ref' && node.type.storedAs))
    fail('invalid_filter', `${nameInMessage(node)} is not a condition. Compare it with a value.`, {
      field: fieldReadBy(node),
    });
  return node.kind === 'ref' ? checkOperator(lookup, 'eq', [node, TRUE]) : node;
}

/** Checks text that gives true, false or nil. Undefined when all of it is disabled or an empty group. */
export function checkCondition(lookup: TextLookup, syntax: Syntax): Node | undefined {
  return at(syntax, () => {
    if (syntax.kind === 'disabled') return undefined;
    if (syntax.kind === 'not') {
      const operand = checkCondition(syntax.operand.kind === 'not' ? deeper(lookup, 'calls') : lookup, syntax.operand);
      return operand && not(operand);
    }
    if (syntax.kind === 'logic') {
      const inner = deeper(lookup, 'groups');
      if (lookup.tally) {
        lookup.tally.components += syntax.operands.length;
        withinLimit('components', lookup.tally.components);
      }
      const operands = syntax.operands.flatMap((operand) => checkCondition(inner, operand) ?? []);
      return operands.length ? logic(syntax.operator, operands) : undefined;
    }
    if (syntax.kind === 'call') {
      const quantifier = own(SCOPE_CALLS, syntax.name);
      if (quantifier) return checkQuantified(lookup, quantifier, syntax);
      if (syntax.name === 'formula') {
        assertArity(syntax.name, syntax.args.length, 1);
        return checkCondition(deeper(lookup, 'calls'), syntax.args[0] as Syntax);
      }
    }
    return toCondition(lookup, checkValue(lookup, syntax));
  });
}
