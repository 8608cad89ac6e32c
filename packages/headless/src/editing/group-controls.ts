// What a group's header shows, and the edits that it offers.
import { LIMITS } from '@filterform/core/internal';
import type { Capabilities, Component, Group, GroupPatch, Quantifier, Resource } from 'filterform';
import { pathLabel } from '../fields/field-info';
import type { EditingContext } from './editing';
import {
  addSubgroup,
  canNest,
  groupMatchOf,
  isPinned,
  matchChoices,
  matchPatch,
  quantifierChoices,
  relationshipChoices,
  type GroupMatch,
  type RelationshipChoice,
} from './groups';
import { surroundingsInside, type Surroundings } from './surroundings';

/** "[At least one] of [Strikes] matches…": the part of a group that is about related records. */
interface ScopeControls {
  readonly quantifier: Quantifier;
  readonly quantifiers: readonly Quantifier[];
  readonly setQuantifier: (quantifier: Quantifier) => void;
  /** Dotted. */
  readonly path: string;
  readonly label: string;
  readonly relationships: readonly RelationshipChoice[];
  readonly setPath: (path: string) => void;
}

/** A group's state apart from its members and its error, and the edits that it offers. */
export interface GroupControls {
  readonly id: string;
  /** The root is at 0. */
  readonly depth: number;
  /** The group is nested beyond what a filter may be, which its error says. Do not draw its members. */
  readonly tooDeep: boolean;
  readonly match: GroupMatch;
  readonly matches: readonly GroupMatch[];
  readonly setMatch: (match: GroupMatch) => void;
  readonly scope: ScopeControls | undefined;
  /** Without a scope this is a part of `match`. With one, it denies the whole scope. */
  readonly negated: boolean;
  /** Its own flag. */
  readonly enabled: boolean;
  /** It and every group around it are enabled. */
  readonly active: boolean;
  /** It, or a group around it, is locked. */
  readonly locked: boolean;
  /** The lock is its own, so this is the group to mark. */
  readonly ownsLock: boolean;
  /** A lock is around it or in it. Its match and scope cannot change, and it cannot be moved or removed. */
  readonly fixed: boolean;
  readonly canAddCondition: boolean;
  readonly canAddGroup: boolean;
  /** Adds a predicate with no field yet, and returns its id. */
  readonly addCondition: () => string;
  /** Adds a group of the other operator, with one such predicate. */
  readonly addGroup: () => { readonly groupId: string; readonly predicateId: string };
}

/** A group without its members, so that it stays equal while they are edited. */
interface GroupOutline
  extends
    Pick<Group, 'id' | 'operator' | 'scope' | 'negated' | 'enabled'>,
    Pick<GroupControls, 'depth' | 'active' | 'locked' | 'ownsLock' | 'fixed' | 'canAddCondition'> {
  readonly resource: Resource | undefined;
}

/** Undefined for any other kind of component. */
export function groupOutlineOf(component: Component | undefined, around: Surroundings): GroupOutline | undefined {
  if (component?.kind !== 'group') return undefined;
  const { id, operator, scope, negated, enabled } = component;
  const inside = surroundingsInside(around, component);
  return {
    ...{ id, operator, scope, negated, enabled },
    resource: around.resource,
    depth: around.depth,
    active: inside.enabled,
    locked: inside.locked,
    ownsLock: component.locked,
    fixed: around.locked || isPinned(component),
    canAddCondition: !inside.locked && !!inside.resource,
  };
}

function scopeControls(
  { path, quantifier }: NonNullable<Group['scope']>,
  resource: Resource | undefined,
  capabilities: Capabilities,
  update: (patch: GroupPatch) => void,
): ScopeControls {
  return {
    quantifier,
    quantifiers: quantifierChoices(capabilities, quantifier),
    setQuantifier: (next) => update({ scope: { path, quantifier: next } }),
    path: path.join('.'),
    label: pathLabel(resource, path),
    relationships: relationshipChoices(resource, path),
    setPath: (next) => update({ scope: { path: next, quantifier } }),
  };
}

export function groupControls(
  { filter, capabilities }: EditingContext,
  group: GroupOutline,
  maxDepth: number,
): GroupControls {
  const { operator: _operator, resource, scope, ...shown } = group;
  const { id } = group;
  const update = (patch: GroupPatch): void => {
    if (!group.fixed) filter.updateGroup(id, patch);
  };
  return {
    ...shown,
    tooDeep: group.depth > LIMITS['levels of nesting'],
    match: groupMatchOf(group),
    matches: matchChoices(group, capabilities),
    setMatch: (match) => update(matchPatch(group, match)),
    scope: scope && scopeControls(scope, resource, capabilities, update),
    canAddGroup: group.canAddCondition && group.depth < maxDepth && canNest(capabilities),
    addCondition: () => filter.addPredicate({ to: id }),
    addGroup: () => addSubgroup(filter, id),
  };
}
