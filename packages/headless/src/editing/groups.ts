// Groups: how they match, what a lock inside them forbids, and what can be added to them.
import type { Capabilities, Component, Group, Quantifier, Resource } from 'filterform';
import { pathLabel, relationshipsAlong } from '../fields/field-info';
import type { EditableFilter } from './editing';

/** How many of a group's conditions must hold. */
export type GroupMatch = 'all' | 'any' | 'none' | 'notAll';

type GroupLogic = Pick<Group, 'operator' | 'negated' | 'scope'>;

const LOGIC: Readonly<Record<GroupMatch, Pick<Group, 'operator' | 'negated'>>> = {
  all: { operator: 'and', negated: false },
  any: { operator: 'or', negated: false },
  none: { operator: 'or', negated: true },
  notAll: { operator: 'and', negated: true },
};

/** A scope's `negated` denies the whole scope, so it is no part of how the conditions match. */
export function groupMatchOf({ operator, negated, scope }: GroupLogic): GroupMatch {
  if (negated && !scope) return operator === 'or' ? 'none' : 'notAll';
  return operator === 'or' ? 'any' : 'all';
}

/** "Not all" is hard to read, so only a group that already says it has that choice. */
export function matchChoices(group: GroupLogic, { or = true, negation = true }: Capabilities): GroupMatch[] {
  const offered = { all: true, any: or, none: or && negation && !group.scope, notAll: false };
  return (Object.keys(offered) as GroupMatch[]).filter((match) => offered[match] || match === groupMatchOf(group));
}

/** Without `or`, a group would say nothing that its conditions do not say alone. */
export function canNest({ groups = true, or = true }: Capabilities): boolean {
  return groups && or;
}

/** The patch that makes a group match in this way. */
export function matchPatch(group: GroupLogic, match: GroupMatch): Pick<Group, 'operator' | 'negated'> {
  return group.scope ? { ...LOGIC[match], negated: group.negated } : LOGIC[match];
}

const QUANTIFIERS: readonly Quantifier[] = ['some', 'every', 'none'];

export function canQuantify(capabilities: Capabilities, quantifier: Quantifier): boolean {
  return capabilities.scopes?.includes(quantifier) ?? true;
}

/** Those that the source can run, and the one in use. */
export function quantifierChoices(capabilities: Capabilities, current: Quantifier): Quantifier[] {
  return QUANTIFIERS.filter((quantifier) => quantifier === current || canQuantify(capabilities, quantifier));
}

/** Related records that a scope could be about. */
export interface RelationshipChoice {
  /** A dotted path. */
  readonly value: string;
  readonly label: string;
}

/** What a scope could be about instead: the to-many relationships beside its last one. Its own is among them. */
export function relationshipChoices(resource: Resource | undefined, path: readonly string[]): RelationshipChoice[] {
  const owner = relationshipsAlong(resource, path.slice(0, -1)).at(-1)?.destination;
  const stem = owner ? path.slice(0, -1) : [];
  const siblings = [...((owner ?? resource)?.relationships.values() ?? [])]
    .filter((step) => step.many && step.public && step.filterable)
    .map(({ name }) => [...stem, name].join('.'));
  const paths = new Set([...siblings, path.join('.')]);
  return [...paths].map((value) => ({ value, label: pathLabel(resource, value.split('.')) }));
}

/** Adds a group with one blank condition. It takes the other operator, since its parent's would change nothing. */
export function addSubgroup(filter: EditableFilter, to: string): { groupId: string; predicateId: string } {
  const operator = (filter.getComponent(to) as Group).operator === 'and' ? 'or' : 'and';
  return filter.batch(() => {
    const groupId = filter.addGroup({ to, operator });
    return { groupId, predicateId: filter.addPredicate({ to: groupId }) };
  });
}

// An edit replaces only the groups on its way, so the answer for every other group is remembered.
const pinnedGroups = new WeakMap<Group, boolean>();

/** It is locked, or something in it is. Moving it, removing it or changing how it matches would undo the lock. */
export function isPinned(component: Component): boolean {
  if (component.locked || component.kind !== 'group') return component.locked;
  const pinned = pinnedGroups.get(component) ?? component.components.some(isPinned);
  pinnedGroups.set(component, pinned);
  return pinned;
}

/** How many levels of groups a component is. */
export function heightOf(component: Component): number {
  if (component.kind !== 'group') return 0;
  return 1 + component.components.reduce((most, member) => Math.max(most, heightOf(member)), 0);
}

/** Whether a group holds anything that users may remove. */
export function canClear({ locked, components }: Group): boolean {
  return !locked && components.some((member) => !isPinned(member) || (member.kind === 'group' && canClear(member)));
}
