// A derived operator writes its subject out several times: `is_not(a + b, 1)` becomes `a + b != 1 or is_nil(a + b)`.
// Nested, such operators would double the tree at each level, so short text could ask for a huge one.

import { isList } from '../base/json';
import { fail } from '../base/result';
import type { Resource } from '../model/resource';
import { fieldReadBy, nameInMessage, nodesBelow, operandsOf, type Node } from './node';

const MOST_NODES = 1000;

const isComputed = (node: Node): boolean => node.kind !== 'ref' && node.kind !== 'literal';

/** Whether this node already stands for several copies of a computed value. */
function repeatsSubject(resource: Resource, node: Node): boolean {
  const [subject] = operandsOf(node);
  return node.kind === 'call' && !!resource.operators.get(node.name)?.derived && !!subject && isComputed(subject);
}

/** Infinite for a tree that holds a repeat. */
function countNodes(resource: Resource, node: Node): number {
  if (repeatsSubject(resource, node)) return Infinity;
  return nodesBelow(node).reduce((total, part) => total + countNodes(resource, part), 1);
}

/** Fails when the derived operator `name` would make too large a tree of its subject. */
export function assertRepeatable(resource: Resource, name: string, subject: Node, value?: Node): void {
  if (!isComputed(subject)) return;
  const copies = name === 'has_all' && value?.kind === 'literal' && isList(value.value) ? value.value.length + 1 : 1;
  if (countNodes(resource, subject) * copies > MOST_NODES) {
    const facts = { culprit: name, field: fieldReadBy(subject) };
    fail(
      'limit_exceeded',
      `${nameInMessage(subject)} is too involved for "${name}". Define a calculation for it.`,
      facts,
    );
  }
}
