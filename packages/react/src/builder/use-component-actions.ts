'use client';
import { offeredActions, runComponentAction, type ComponentAction, type MoveOptions } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useFilterState } from '../form/use-filter-state';
import { useCapabilities } from './use-component-slice';

/** An item of a "…" menu. */
export interface ActionOption {
  readonly action: ComponentAction;
  /** It applies, but not just now: the first row cannot move up. */
  readonly disabled: boolean;
  /** Returns the id of the component that it made, or else the same id. */
  readonly run: () => string;
}

/**
 * The "…" menu of a row or a group, in order. Whether a row can move depends on its neighbours, so this is worked out
 * again after every edit: mount it with the open menu.
 */
export function useComponentActions(filter: Filter, id: string, options?: MoveOptions): readonly ActionOption[] {
  const capabilities = useCapabilities(filter);
  const offered = useFilterState(filter, (form) => offeredActions(form, id, capabilities, options));
  return (Object.keys(offered) as ComponentAction[]).map((action) => ({
    action,
    disabled: !offered[action],
    run: () => (offered[action] ? runComponentAction(filter, id, action, options) : id),
  }));
}
