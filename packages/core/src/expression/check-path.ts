// Checks a path in text, such as `courier.name` or `tags[0]`.

import { isRecord, mapValues, own, quote } from '../base/json';
import { fail } from '../base/result';
import type { SyntaxOf, SyntaxSegment } from '../syntax/syntax';
import { INTEGER, STRING } from '../values/families';
import { PENDING } from './check-call';
import { loose, spelledFor } from './coerce';
import { call, literal, type Node } from './node';
import { resolveReference, resolveSteps, type Segment } from './reference';
import { deeper, type CheckValue, type TextLookup } from './text-lookup';

/** A calculation's arguments, each spelled for its declared type. */
function toSegments(lookup: TextLookup, segments: readonly SyntaxSegment[], check: CheckValue): Segment[] {
  let { resource } = lookup;
  return segments.map(({ arguments: given, ...segment }) => {
    const declared = resource.fields.get(String(segment.key))?.arguments;
    resource = resource.relationships.get(String(segment.key))?.destination ?? resource;
    if (given?.kind !== 'object') return segment;
    const args = mapValues(Object.fromEntries(given.entries), (syntax, name) => {
      const node = check(deeper(lookup, 'calls'), syntax);
      if (node.kind !== 'literal')
        fail('invalid_argument', `The argument ${quote(name)} must be a plain value.`, { culprit: name });
      return spelledFor(declared?.get(name) ?? STRING, node);
    });
    return { ...segment, arguments: args };
  });
}

/** Reads keys and indexes from a value that has been checked. */
export function checkAccess(lookup: TextLookup, target: Node, segments: readonly Segment[]): Node {
  if (target.kind === 'ref') return resolveSteps(lookup, target, segments);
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

export function checkPath(lookup: TextLookup, { segments, target }: SyntaxOf<'path'>, check: CheckValue): Node {
  if (target) return checkAccess(lookup, check(lookup, target), toSegments(lookup, segments, check));
  // While a schema is checked, a calculation's arguments may be pins that have no value yet.
  const pending = lookup.arguments && !lookup.context && segments.some((segment) => segment.arguments);
  const ref = resolveReference(
    pending ? { ...lookup, skipArguments: true } : lookup,
    toSegments(lookup, segments, check),
  );
  return lookup.prefix ? { ...ref, path: [...lookup.prefix, ...ref.path] } : ref;
}
