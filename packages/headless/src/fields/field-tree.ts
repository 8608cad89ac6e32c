// The schema as the tree that a field picker walks: into relationships, embedded values, unions and maps.
import { resourceAt, LIMITS } from '@filterform/core/internal';
import {
  fields,
  predicates,
  type Capabilities,
  type Field,
  type Relationship,
  type Resource,
  type Target,
} from 'filterform';
import { namesOf } from './field-info';

/** Where a tree starts, and what it may offer. */
export interface FieldTree {
  readonly resource: Resource;
  readonly capabilities: Capabilities;
  /** Whether a to-many field may be offered, which takes a scope and so a level of nesting. */
  readonly allowsScopes: boolean;
  /** The `targetKey`s of fields to leave out, because they have a condition and may have only one. */
  readonly taken?: readonly string[];
}

/** A node of a field picker's tree: a field, a relationship, or a part of a value. */
export interface FieldEntry {
  /** From the tree's resource. A relationship's has no field. */
  readonly target: Target;
  readonly labels: readonly string[];
  /** Absent at the top. */
  readonly part?: Field | Relationship;
  readonly parent?: FieldEntry;
}

/** The level at which a field picker starts: the resource's own fields and relationships. */
export const TOP_FIELD_ENTRY: FieldEntry = { target: { path: [] }, labels: [] };

/** Whether an entry's part is a relationship, and not a field. */
export function isRelationship(part: FieldEntry['part']): part is Relationship {
  return !!part && 'destination' in part;
}

/** The same for equal targets, whatever their arguments. */
export function targetKey(target: Target): string {
  return JSON.stringify(namesOf(target));
}

export function isTaken(target: Target, { taken }: FieldTree): boolean {
  return !!taken?.includes(targetKey(target));
}

/** Whether one can go inside an entry. */
export function opens({ part }: FieldEntry, { capabilities }: FieldTree): boolean {
  if (!part || isRelationship(part)) return true;
  return capabilities.innerFields !== false && (!!(part.members ?? part.attributes) || part.type === 'map');
}

/** The target of a key inside an entry's value. */
export function targetInside({ target }: FieldEntry, key: string): Target {
  return { ...target, atPath: [...(target.atPath ?? []), key] };
}

/** A field is left out when restrictions leave it no operator, unless it has fields of its own. */
function isUsable(field: Field, { resource, capabilities }: FieldTree): boolean {
  if (capabilities.computedFields === false && (field.kind === 'calculation' || field.kind === 'aggregate'))
    return false;
  const isRestricted = !!(capabilities.operators ?? field.operators);
  return !isRestricted || !!(field.attributes ?? field.members) || predicates(resource, field, capabilities).length > 0;
}

function childEntry(parent: FieldEntry, part: Field | Relationship, target: Target): FieldEntry {
  return { target, labels: [...parent.labels, part.label], part, parent };
}

function entriesInValue(parent: FieldEntry, field: Field, tree: FieldTree): FieldEntry[] {
  const { target } = parent;
  // Only a field's own union has `_union_type`. The member of one further in is a step of `atPath`.
  const isOwnUnion = !!field.members && target._union_type === undefined && !target.atPath;
  return [...((field.members ?? field.attributes)?.values() ?? [])]
    .filter((child) => child.public && child.filterable && isUsable(child, tree))
    .map((child) =>
      childEntry(parent, child, isOwnUnion ? { ...target, _union_type: child.name } : targetInside(parent, child.name)),
    );
}

function entriesInResource(parent: FieldEntry, tree: FieldTree): FieldEntry[] {
  const { path } = parent.target;
  const owner = resourceAt(tree.resource, path) ?? tree.resource;
  // A related record's key is offered as the record itself.
  const hiddenKey = parent.part && owner.primaryKey.join();
  const own = fields(owner)
    .filter(({ name }) => name !== hiddenKey && !tree.capabilities.withoutFields?.includes(`${owner.name}.${name}`))
    .filter((field) => isUsable(field, tree));
  const related = path.length < LIMITS['relationship steps'] ? [...owner.relationships.values()] : [];
  return [
    ...own.map((field) => childEntry(parent, field, { path, field: field.name })),
    ...related
      .filter((step) => step.public && step.filterable && (tree.allowsScopes || !step.many))
      .map((step) => childEntry(parent, step, { path: [...path, step.name] })),
  ];
}

/** The fields, then the relationships, that the source can filter on under an entry. */
export function childrenOf(parent: FieldEntry, tree: FieldTree): FieldEntry[] {
  const { part } = parent;
  if (!opens(parent, tree)) return [];
  const all = part && !isRelationship(part) ? entriesInValue(parent, part, tree) : entriesInResource(parent, tree);
  return all.filter((entry) => opens(entry, tree) || !isTaken(entry.target, tree));
}

/** What choosing an entry that opens stands for: a related record, whether there are any, or the value as a whole. */
export function wholeOf({ part, target }: FieldEntry): Target | undefined {
  if (!isRelationship(part)) return part && target;
  if (part.many) return target;
  const [key = '', ...otherKeys] = part.destination.primaryKey;
  const field = part.destination.fields.get(key);
  return field?.public && field.filterable && !otherKeys.length ? { ...target, field: key } : undefined;
}

/** The entry of a target, if the tree has it. */
export function entryAt(target: Target, tree: FieldTree): FieldEntry | undefined {
  let entry: FieldEntry | undefined = TOP_FIELD_ENTRY;
  for (const name of namesOf(target)) entry = entry && childrenOf(entry, tree).find(({ part }) => part?.name === name);
  return entry;
}
