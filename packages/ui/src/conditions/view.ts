'use client';
import type { SentenceMessages } from '@filterform/core/describe/messages';
import { follow } from '@filterform/core/form/target';
import { componentIn, useComponentState } from '@filterform/react/form/use-filter-state';
import type { Resource } from 'filterform';
import { useFilterState } from 'filterform/react';
import { createContext, useContext, useMemo, type Context } from 'react';
import type { Focus } from './focus';
import type { ConditionMessages } from './messages';
import type { Editing } from './model/choose';
import { shapeOf, type GroupShape } from './model/groups';

/** What every part under a `FilterRoot` shares. It stays the same while the filter is edited. */
export interface View extends Editing {
  readonly text: ConditionMessages;
  readonly words: SentenceMessages;
  readonly maxDepth: number;
  readonly focus: Focus;
  readonly announce: (message: string) => void;
}

export const ViewContext: Context<View | undefined> = /* @__PURE__ */ createContext<View | undefined>(undefined);

export function useView(): View {
  const view = useContext(ViewContext);
  if (!view) throw new Error('This part must be inside a <FilterRoot filter={…}>.');
  return view;
}

/** What a component takes from the groups around it. */
export interface Place {
  /** Absent inside a scope whose path is broken. */
  readonly resource: Resource | undefined;
  /** The root is at 0. */
  readonly depth: number;
  readonly locked: boolean;
  readonly enabled: boolean;
}

export interface MemberProps {
  readonly id: string;
  readonly place: Place;
}

export function useRoot(): MemberProps {
  const { filter } = useView();
  const id = useFilterState(filter, (form) => form.root.id);
  return useMemo(
    () => ({ id, place: { resource: filter.resource, depth: 0, locked: false, enabled: true } }),
    [id, filter],
  );
}

/** A group and the place of its members. Editing a member changes neither. */
export function useGroup({ id, place }: MemberProps): [GroupShape | undefined, Place] {
  const { filter } = useView();
  const group = useComponentState(filter, id, (form) => {
    const component = componentIn(filter, form, id);
    return component?.kind === 'group' ? shapeOf(component) : undefined;
  });
  const resource = follow(place.resource, group?.scope?.path);
  const locked = place.locked || !!group?.locked;
  const enabled = place.enabled && !!group?.enabled;
  const depth = place.depth + 1;
  return [group, useMemo(() => ({ resource, depth, locked, enabled }), [resource, depth, locked, enabled])];
}

/** The value of a state attribute. */
export function flag(on: unknown): '' | undefined {
  return on ? '' : undefined;
}
