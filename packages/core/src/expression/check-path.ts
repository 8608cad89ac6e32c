// Checks a path in text, such as `courier.name` or `tags[0]`.

import { isRecord, mapValues, own, quote } from '../base/json';
import { fail } from '../base/result';
import type { SyntaxOf, SyntaxSegment } from '../syntax/syntax';
import { INTEGER, STRING } from '../values/families';
import { PENDING } from './check-call';
import { loose, spelledFor } from './coerce';
import { call, literal, type Node } from './node';
import { resolveReference, resolveSteps, type Segment } from './reference';
import { deeper, type CheckValue, type TextScope } from './text-scope';

/** A calculation's arguments, each spelled for its declared type. */
function toSegments(scope: TextScope, segments: readonly SyntaxSegment[], check: CheckValue): Segment[] {
  let { resource } = scope;
  return segments.map(({ arguments: given, ...segment }) => {
    const declared = resource.fields.get(String(segment.key))?.arguments;
    resource = resource.relationships.get(String(segment.key))?.destination ?? resource;
    if (given?.kind !== 'object') return segment;
    const args = mapValues(Object.fromEntries(given.entries), (syntax, name) => {
      const node = check(deeper(scope, 'calls'), syntax);
      if (node.kind !== 'literal')
        fail('invalid_argument', `The argument ${quote(name)} must be a plain value.`, { culprit: name });
      return spelledFor(declared?.get(name) ?? STRING, node);
    });
    return { ...segment, arguments: args };
  });
}

/** Reads keys and indexes from a value that has been checked. */
export function checkAccess(scope: TextScope, target: Node, segments: readonly Segment[]): Node {
  if (target.kind === 'ref') return resolveSteps(scope, target, segments);
  if (target === PENDING) return target;
  return segments.reduce((node: Node, { key }) => {
    const { items, attributes } = node.type;
    if (items && typeof key === 'number') return call('at', [node, literal(key, INTEGER)], items);
    if (node.kind !== 'literal')
      fail('unsupported', `Only a field can be followed by ${quote(key)}. Name the field itself.`, {
        culprit: String(key),
      });
    const value = (isRecord(node.value) ? own(node.value, String(key)) : null) ?? null;
    const type = attributes?.get(String(key));
    return type ? literal(value, type) : loose(value);
  }, target);
}

export function checkPath(scope: TextScope, { segments, target }: SyntaxOf<'path'>, check: CheckValue): Node {
  if (target) return checkAccess(scope, check(scope, target), toSegments(scope, segments, check));
  // While a schema is checked, a calculation's arguments may be pins that have no value yet.
  const pending = scope.arguments && !scope.context && segments.some((segment) => segment.arguments);
  const ref = resolveReference(pending ? { ...scope, skipArguments: true } : scope, toSegments(scope, segments, check));
  return scope.prefix ? { ...ref, path: [...scope.prefix, ...ref.path] } : ref;
}
