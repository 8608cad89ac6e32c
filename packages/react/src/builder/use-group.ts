'use client';
import { LIMITS } from '@filterform/core/internal';
import {
  addSubgroup,
  canNest,
  isPinned,
  matchChoices,
  matchPatch,
  quantifierChoices,
  relationshipChoices,
  surroundingsInside,
} from '@filterform/headless/internal';
import type { Capabilities, Component, FilterError, Group, GroupPatch, Quantifier, Resource } from 'filterform';
import {
  DEFAULT_MAX_DEPTH,
  groupMatchOf,
  pathLabel,
  type DepthOptions,
  type GroupMatch,
  type RelationshipChoice,
} from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useComponentError } from '../form/use-filter-state';
import { useCapabilities, useComponentSlice } from './use-component-slice';

/** "[At least one] of [Strikes] matches…": the part of a group that is about related records. */
export interface ScopeState {
  readonly quantifier: Quantifier;
  readonly quantifiers: readonly Quantifier[];
  readonly setQuantifier: (quantifier: Quantifier) => void;
  /** Dotted. */
  readonly path: string;
  readonly label: string;
  readonly relationships: readonly RelationshipChoice[];
  readonly setPath: (path: string) => void;
}

/** What a builder shows of a group, and the edits that it offers. */
export interface GroupState {
  readonly id: string;
  /** The root is at 0. */
  readonly depth: number;
  /** It keeps its identity while members are edited. */
  readonly members: readonly Pick<Component, 'id' | 'kind'>[];
  /** The group is nested beyond what a filter may be, which its error says. Do not draw its members. */
  readonly tooDeep: boolean;
  readonly match: GroupMatch;
  readonly matches: readonly GroupMatch[];
  readonly setMatch: (match: GroupMatch) => void;
  readonly scope: ScopeState | undefined;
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
  /** Of the group itself. Its members have their own. */
  readonly error: FilterError | undefined;
  readonly canAddCondition: boolean;
  readonly canAddGroup: boolean;
  /** Adds a predicate with no field yet, and returns its id. */
  readonly addCondition: () => string;
  /** Adds a group of the other operator, with one such predicate. */
  readonly addGroup: () => { readonly groupId: string; readonly predicateId: string };
}

function membersOf(component: Component | undefined): readonly Component[] {
  return component?.kind === 'group' ? component.components : [];
}

/** Ids and kinds are watched as two flat lists, which stay equal while a member is edited. */
function useMembers(filter: Filter, id: string): GroupState['members'] {
  const ids = useComponentSlice(filter, id, (group) => membersOf(group).map((member) => member.id));
  const kinds = useComponentSlice(filter, id, (group) => membersOf(group).map((member) => member.kind));
  return useMemo(() => kinds.map((kind, index) => ({ id: ids[index] as string, kind })), [ids, kinds]);
}

function scopeStateOf(
  { path, quantifier }: NonNullable<Group['scope']>,
  resource: Resource | undefined,
  capabilities: Capabilities,
  update: (patch: GroupPatch) => void,
): ScopeState {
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

/**
 * A group's header, the ids of its members, and what may be added to it. Editing a member does not render it again.
 * The root's id is `useFilterState(filter, (form) => form.root.id)`. For any other kind of component it is undefined.
 */
export function useGroup(filter: Filter, id: string, options: DepthOptions = {}): GroupState | undefined {
  const { maxDepth = DEFAULT_MAX_DEPTH } = options;
  const capabilities = useCapabilities(filter);
  const error = useComponentError(filter, id);
  const members = useMembers(filter, id);
  const group = useComponentSlice(filter, id, (component, around) => {
    if (component?.kind !== 'group') return undefined;
    const { operator, scope, negated, enabled } = component;
    const inside = surroundingsInside(around, component);
    return {
      ...{ operator, scope, negated, enabled },
      resource: around.resource,
      depth: around.depth,
      active: inside.enabled,
      locked: inside.locked,
      ownsLock: component.locked,
      fixed: around.locked || isPinned(component),
      canAddCondition: !inside.locked && !!inside.resource,
    };
  });
  if (!group) return undefined;

  const { operator: _operator, resource, scope, ...shown } = group;
  const update = (patch: GroupPatch): void => {
    if (!group.fixed) filter.updateGroup(id, patch);
  };
  return {
    ...shown,
    id,
    members,
    tooDeep: group.depth > LIMITS['levels of nesting'],
    match: groupMatchOf(group),
    matches: matchChoices(group, capabilities),
    setMatch: (match) => update(matchPatch(group, match)),
    scope: scope && scopeStateOf(scope, resource, capabilities, update),
    error,
    canAddGroup: group.canAddCondition && group.depth < maxDepth && canNest(capabilities),
    addCondition: () => filter.addPredicate({ to: id }),
    addGroup: () => addSubgroup(filter, id),
  };
}
