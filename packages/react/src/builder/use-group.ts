'use client';
import { groupControls, groupOutlineOf, type GroupControls } from '@filterform/headless/internal';
import type { Component, FilterError } from 'filterform';
import { DEFAULT_MAX_DEPTH, type DepthOptions } from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useComponentError } from '../form/use-filter-state';
import { useCapabilities, useComponentSlice } from './use-component-slice';

/** What a builder shows of a group, and the edits that it offers. */
export interface GroupState extends GroupControls {
  /** It keeps its identity while members are edited. */
  readonly members: readonly Pick<Component, 'id' | 'kind'>[];
  /** Of the group itself. Its members have their own. */
  readonly error: FilterError | undefined;
}

/** "[At least one] of [Strikes] matches…": the part of a group that is about related records. */
export type ScopeState = NonNullable<GroupState['scope']>;

function membersOf(component: Component | undefined): readonly Component[] {
  return component?.kind === 'group' ? component.components : [];
}

/** Ids and kinds are watched as two flat lists, which stay equal while a member is edited. */
function useMembers(filter: Filter, id: string): GroupState['members'] {
  const ids = useComponentSlice(filter, id, (group) => membersOf(group).map((member) => member.id));
  const kinds = useComponentSlice(filter, id, (group) => membersOf(group).map((member) => member.kind));
  return useMemo(() => kinds.map((kind, index) => ({ id: ids[index] as string, kind })), [ids, kinds]);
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
  const outline = useComponentSlice(filter, id, groupOutlineOf);
  return outline && { ...groupControls({ filter, capabilities }, outline, maxDepth), members, error };
}
