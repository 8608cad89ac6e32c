'use client';
import { useFilterState, type Filter } from 'filterform/react';
import { createContext, useContext, type Context } from 'react';
import type { Focus } from './focus';
import type { FirstMessages } from './messages';

/** What every part under a `FilterRoot` shares. It stays the same while the filter is edited. */
export interface View {
  readonly filter: Filter;
  readonly text: FirstMessages;
  readonly maxDepth: number;
  /** Whether the filter has a source to ask for a field's values. */
  readonly listsValues: boolean;
  readonly focus: Focus;
  readonly announce: (message: string) => void;
}

export const ViewContext: Context<View | undefined> = /* @__PURE__ */ createContext<View | undefined>(undefined);

export function useView(): View {
  const view = useContext(ViewContext);
  if (!view) throw new Error('This part must be inside a <FilterRoot filter={…}>.');
  return view;
}

export interface MemberProps {
  /** A component's id. */
  readonly id: string;
}

export function useRootId(): string {
  return useFilterState(useView().filter, (form) => form.root.id);
}

/** The value of a state attribute. */
export function flag(on: unknown): '' | undefined {
  return on ? '' : undefined;
}
