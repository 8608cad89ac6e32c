// What a predicate tests: dotted names taken apart into relationships, field, union member and inner path.
import { typeBefore, type Ref } from '../expression/node';
import { resolveReference, type Lookup, type Segment } from '../expression/reference';
import { compact } from '../base/json';
import type { Resource } from '../model/resource';
import type { Component, Target } from './form';

/** What a predicate tests. `field` and the paths may be dotted text. */
export interface TargetInput extends Omit<Target, 'path' | 'atPath'> {
  readonly path?: string | readonly string[];
  readonly atPath?: string | readonly (string | number)[];
}

export function splitPath<T>(path: string | readonly T[] = []): readonly (T | string)[] {
  if (typeof path !== 'string') return path;
  return path ? path.split('.') : [];
}

/** The resource that a path of relationship names leads to, if each is public. */
export function resourceAt(resource: Resource | undefined, path: readonly string[] = []): Resource | undefined {
  return path.reduce((from, name) => {
    const relationship = from?.relationships.get(name);
    return relationship?.public ? relationship.destination : undefined;
  }, resource);
}

/** The resource whose fields the children of the trail's last group test. Undefined inside a broken scope. */
export function resourceInside(resource: Resource, trail: readonly Component[]): Resource | undefined {
  return trail.reduce<Resource | undefined>(
    (from, part) => (part.kind === 'group' ? resourceAt(from, part.scope?.path) : from),
    resource,
  );
}

/** Sorts the parts of a dotted field into path, field, member and inner path. Unknown names are kept. */
export function toTarget(resource: Resource | undefined, input: TargetInput): Target {
  const path = [...splitPath(input.path)];
  const names = splitPath<string>(input.field);
  let owner = resourceAt(resource, path);
  let index = 0;
  for (const name of names) {
    if (owner?.fields.get(name)?.public) break;
    const related = resourceAt(owner, [name]);
    if (!related && index === names.length - 1) break;
    path.push(name);
    owner = related;
    index += 1;
  }
  let field = names[index];
  // A name that ends at a relationship means the related record's key. Without a single key, it stays the field.
  if (field === undefined && index > 0) field = owner?.primaryKey.length === 1 ? owner.primaryKey[0] : path.pop();
  const inside = [...names.slice(index + 1), ...splitPath(input.atPath)];
  const members = owner?.fields.get(field ?? '')?.members;
  const [first] = inside;
  const namesMember =
    typeof first === 'string' && members?.has(first) && (names.length > index + 1 || input._union_type === undefined);
  const atPath = namesMember ? inside.slice(1) : inside;
  return compact({
    path,
    field,
    _union_type: namesMember ? first : input._union_type,
    atPath: atPath.length ? atPath : undefined,
    arguments: input.arguments,
  });
}

export function resolveTarget(
  lookup: Lookup,
  { path, field = '', _union_type, atPath = [], arguments: args }: Target,
): Ref {
  return resolveReference(lookup, [
    ...path.map((key): Segment => ({ key, only: 'relationship' })),
    { key: field, arguments: args },
    ...(_union_type === undefined ? [] : [{ key: _union_type, only: 'member' } as const]),
    ...atPath.map((key): Segment => ({ key, only: 'inner' })),
  ]);
}

/** The target that resolves to `ref`. Undefined when a stored key would be taken for a union member's name. */
export function targetOfRef(ref: Ref): Target | undefined {
  const { path, field, steps, arguments: args } = ref;
  if (steps.some(({ key, member }, index) => !member && typeBefore(ref, index).members?.has(String(key))))
    return undefined;
  const member = steps[0]?.member;
  const atPath = steps.slice(member ? 1 : 0).map(({ key }) => key);
  return compact({
    path: path.map(({ name }) => name),
    field: field.name,
    _union_type: member?.name,
    atPath: atPath.length ? atPath : undefined,
    arguments: Object.keys(args).length ? args : undefined,
  });
}
