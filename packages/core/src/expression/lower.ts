// Lowering: rewrites a checked tree into one with only the operators that every output understands.

import type { Context } from '../base/context';
import { foldMoment } from './clock';
import { rewriteDerived } from './derived';
import { optionType, type DerivedOperatorName } from '../operators/table';
import { blame } from '../base/result';
import type { Resource } from '../model/resource';
import { arrayOf } from '../values/families';
import { call, join, literal, not, type Call, type Node, type Ref } from './node';
import { comparison } from './ranks';
import { readSchemaCondition } from './schema-text';

/** One test for each union that a reference goes into: is it that member? */
export function memberGuards(ref: Ref): Call[] {
  return ref.steps.flatMap(({ member }, index) => {
    const steps = ref.steps.slice(0, index);
    const union = { ...ref, steps, type: steps.at(-1)?.type ?? ref.field };
    return member ? [call('type_in', [union, literal([member.name], arrayOf(optionType(union.type)))])] : [];
  });
}

/** Calls that can give a value though one of their arguments is nil. */
const SURVIVES_NIL = ['if', 'fallback', 'list'];

/** The member tests that a value needs. `a || b` needs none: when `a` is another member, it takes `b`. */
function guardsOf(resource: Resource, node: Node): Call[] {
  if (node.kind === 'ref') return memberGuards(node);
  const passesNil = node.kind === 'call' && !resource.operators.has(node.name) && !SURVIVES_NIL.includes(node.name);
  return passesNil ? node.args.flatMap((arg) => guardsOf(resource, arg)) : [];
}

function lowerCall(resource: Resource, node: Call, context: Context): Node {
  const args = node.args.map((arg) => lower(resource, arg, context));
  const operator = resource.operators.get(node.name);
  if (!operator) return foldMoment({ ...node, args }, context);
  const [subject, value] = args;
  const rewrite = operator.custom?.rewrite;
  let test = operator.derived ? call(node.name, args) : comparison(node.name, args);
  if (operator.derived && subject && value?.kind === 'literal') {
    test =
      rewrite === undefined
        ? rewriteDerived(node.name as DerivedOperatorName, subject, value, context)
        : lower(resource, readSchemaCondition(resource, rewrite, context, { field: subject, value }), context);
  }
  return join('and', [...args.flatMap((arg) => guardsOf(resource, arg)), test]);
}

function lowerNode(resource: Resource, node: Node, context: Context): Node {
  switch (node.kind) {
    case 'literal':
    case 'ref':
      return node;
    case 'call':
      return lowerCall(resource, node, context);
    case 'and':
    case 'or':
      return { ...node, operands: node.operands.map((operand) => lower(resource, operand, context)) };
    case 'not':
      return not(lower(resource, node.operand, context));
    case 'exists': {
      const lowered = { ...node, condition: node.condition && lower(resource, node.condition, context) };
      return node.quantifier === 'none' ? not({ ...lowered, quantifier: 'some' }) : lowered;
    }
  }
}

/**
 * Rewrites derived operators into primitive ones, guards conditions on union members, turns `none` into
 * `not some`, and resolves relative dates. Pass a context from `withNow`, so that the clock is read once.
 */
export function lower(resource: Resource, node: Node, context: Context): Node {
  const { id } = node;
  return id === undefined
    ? lowerNode(resource, node, context)
    : { ...blame({ id }, () => lowerNode(resource, node, context)), id };
}
