// A GraphQL schema does not tell attributes from aggregates and calculations, so an imported one has them all as
// attributes. It matters where a related row is missing: an attribute is then nil, but a count is 0.

import { BOOLEAN, call, destinationOf, literal, logic, type Node } from '@filterform/core/internal';
import type { Field, Resource } from 'filterform';
import { resolveName, type Ref } from 'filterform/backend';
import { metaOf, spellingOf } from '../spelling/meta';

type Exists = Extract<Node, { kind: 'exists' }>;

const isImported = (resource: Resource): boolean => spellingOf(resource, 'graphql').endpoints !== undefined;

/** The map's writer tells fields apart by identity, so each has one twin. */
const calculatedTwins = new WeakMap<Field, Field>();

/** Has a related field written as a calculation is, which selects the right rows for an attribute too. */
function asCalculation(ref: Ref): Ref {
  const { field, owner, path } = ref;
  const mayBeCalculated = isImported(owner) && field.kind === 'attribute' && !owner.primaryKey.includes(field.name);
  // That spelling needs the nil test.
  if (!path.length || !mayBeCalculated || !metaOf(field).serverOperators?.includes('is_nil')) return ref;
  const twin = calculatedTwins.get(field) ?? { ...field, kind: 'calculation' };
  calculatedTwins.set(field, twin);
  return { ...ref, field: twin };
}

/** Asks for the row's key as well, so that a count of 0 cannot stand in for a row. */
function requiringRow(resource: Resource, scope: Exists): Exists {
  if (!scope.condition) return scope;
  const destination = destinationOf(resource, [...scope.from, ...scope.path]);
  const condition = allowingForAggregates(destination, scope.condition);
  const key = destination.fields.get(destination.primaryKey[0] ?? '');
  if (!isImported(destination) || !key?.filterable) return { ...scope, condition };
  const exists = call('is_nil', [resolveName({ resource: destination }, key.name), literal(false, BOOLEAN)]);
  return { ...scope, condition: logic('and', [exists, condition]) };
}

/** The same filter, made safe for any related field of an imported resource to be an aggregate. */
export function allowingForAggregates(resource: Resource, node: Node): Node {
  const inner = (operand: Node): Node => allowingForAggregates(resource, operand);
  switch (node.kind) {
    case 'literal':
      return node;
    case 'ref':
      return asCalculation(node);
    case 'call':
      return { ...node, args: node.args.map(inner) };
    case 'not':
      return { ...node, operand: inner(node.operand) };
    case 'and':
    case 'or':
      return { ...node, operands: node.operands.map(inner) };
    case 'exists':
      return requiringRow(resource, node);
  }
}
