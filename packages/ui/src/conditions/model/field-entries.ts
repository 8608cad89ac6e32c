import type { Target } from '@filterform/core/form/form';
import { follow } from '@filterform/core/form/target';
import { LIMITS } from '@filterform/core/limits';
import { fields, predicates, type Capabilities, type Field, type Relationship, type Resource } from 'filterform';
import type { IconName } from '../../primitives/icon';
import { iconOf } from '../../primitives/type-icon';

/** A place in the schema, as the field picker walks it. */
export interface Entry {
  /** From the picker's resource. A relationship's has no field. */
  readonly target: Target;
  readonly labels: readonly string[];
  readonly icon: IconName;
  /** Absent at the top. */
  readonly part?: Field | Relationship;
  readonly parent?: Entry;
}

export interface Reach {
  readonly resource: Resource;
  readonly capabilities: Capabilities;
  /** Whether a to-many field may be offered, which takes a scope and so a level of nesting. */
  readonly scopes: boolean;
}

export const TOP: Entry = { target: { path: [] }, labels: [], icon: 'filter' };

export function isRelationship(part: Entry['part']): part is Relationship {
  return !!part && 'destination' in part;
}

export function keyOf({ path, field, _union_type, atPath = [] }: Target): string {
  return JSON.stringify([...path, field ?? [], _union_type ?? [], ...atPath].flat());
}

export function opens({ part }: Entry, { capabilities }: Reach): boolean {
  if (!part || isRelationship(part)) return true;
  return capabilities.innerFields !== false && (!!(part.members ?? part.attributes) || part.type === 'map');
}

export function inside({ target }: Entry, key: string): Target {
  return { ...target, atPath: [...(target.atPath ?? []), key] };
}

/** The fields, then the relationships, that the source can filter on under an entry. */
export function childrenOf(parent: Entry, reach: Reach): Entry[] {
  const { part, target, labels } = parent;
  const { resource, capabilities } = reach;
  const entry = (child: Field | Relationship, to: Target, icon: IconName): Entry => ({
    target: to,
    labels: [...labels, child.label],
    icon,
    part: child,
    parent,
  });
  const isUsable = (field: Field): boolean =>
    !(capabilities.operators ?? field.operators) ||
    !!(field.attributes ?? field.members) ||
    predicates(resource, field, capabilities).length > 0;
  if (!opens(parent, reach)) return [];
  if (part && !isRelationship(part)) {
    const isMember = !!part.members && target._union_type === undefined && !target.atPath;
    return [...((part.members ?? part.attributes)?.values() ?? [])]
      .filter((child) => child.public && child.filterable && isUsable(child))
      .map((child) =>
        entry(child, isMember ? { ...target, _union_type: child.name } : inside(parent, child.name), iconOf(child)),
      );
  }
  const { path } = target;
  const owner = follow(resource, path) ?? resource;
  // A related record's key is offered as the record itself.
  const own = fields(owner).filter((field) => isUsable(field) && !(part && owner.primaryKey.join() === field.name));
  const related = [...owner.relationships.values()].filter(
    (step) =>
      step.public && step.filterable && (reach.scopes || !step.many) && path.length < LIMITS['relationship steps'],
  );
  return [
    ...own.map((field) => entry(field, { path, field: field.name }, iconOf(field))),
    ...related.map((step) => entry(step, { path: [...path, step.name] }, step.many ? 'to-many' : 'to-one')),
  ];
}

/** What choosing an entry that opens stands for: a related record, whether there are any, or the value as a whole. */
export function wholeOf({ part, target }: Entry): Target | undefined {
  if (!isRelationship(part)) return part && target;
  if (part.many) return target;
  const [key = '', ...others] = part.destination.primaryKey;
  const field = part.destination.fields.get(key);
  return field?.public && field.filterable && !others.length ? { ...target, field: key } : undefined;
}

/** The entry of a target, if the picker can reach it. */
export function entryAt(target: Target, reach: Reach): Entry | undefined {
  const names = JSON.parse(keyOf(target)) as unknown[];
  return names.reduce<Entry | undefined>(
    (parent, name) => parent && childrenOf(parent, reach).find(({ part }) => part?.name === name),
    TOP,
  );
}
