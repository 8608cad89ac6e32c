// What every part of the builder needs: the filter, and a way to say where focus goes after an edit.
import type { Filter } from 'filterform/react';
import { createContext, useContext } from 'react';

/** For each part of a row or group, the elements that may take focus, best first. */
const FOCUS_TARGETS = {
  value: ['input:not([aria-hidden])', '[role=combobox]', 'button'],
  actions: ['[data-actions]'],
};

export interface FocusRequest {
  readonly id: string;
  readonly part: keyof typeof FOCUS_TARGETS;
}

export function moveFocus(builder: HTMLElement, { id, part }: FocusRequest): void {
  const component = builder.querySelector(`[data-id="${CSS.escape(id)}"]`);
  const found = FOCUS_TARGETS[part].map((selector) => component?.querySelector<HTMLElement>(selector));
  found.find(Boolean)?.focus();
}

interface Builder {
  readonly filter: Filter;
  /** Moves focus once the edit is on screen. */
  readonly focus: (request: FocusRequest) => void;
}

export const BuilderContext = createContext<Builder | undefined>(undefined);

export function useBuilder(): Builder {
  const builder = useContext(BuilderContext);
  if (!builder) throw new Error('This part must be inside <MuiFilterBuilder>.');
  return builder;
}
