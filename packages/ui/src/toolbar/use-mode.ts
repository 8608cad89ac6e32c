'use client';
// The mode of a toolbar that its app does not control, kept in `localStorage` for the user's next visit.
import { useMemo, useState, useSyncExternalStore } from 'react';
import type { FilterMode } from './mode-switch';

function read(key: string | undefined): string | null {
  try {
    return key === undefined ? null : localStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string | undefined, mode: FilterMode): void {
  try {
    if (key !== undefined) localStorage.setItem(key, mode);
  } catch {
    // Without storage, the choice lasts as long as the toolbar.
  }
}

const never = (): (() => void) => () => undefined;

/** Without a `name` nothing is kept. Toolbars that start in different modes are remembered apart. */
export function useMode(
  name: string | undefined,
  modes: readonly FilterMode[],
  defaultMode: FilterMode | undefined,
): readonly [FilterMode, (mode: FilterMode) => void] {
  const [first] = useState(defaultMode ?? modes[0] ?? 'chips');
  const [chosen, setChosen] = useState<FilterMode>();
  const key = name === undefined ? undefined : `filterform:mode:${name}:${first}`;
  // Read once, so that a choice in another tab changes nothing here. A server has rendered the first mode.
  const stored = useMemo(() => read(key), [key]);
  const remembered = useSyncExternalStore(
    never,
    () => modes.find((mode) => mode === stored),
    () => undefined,
  );
  function choose(mode: FilterMode): void {
    setChosen(mode);
    write(key, mode);
  }
  return [chosen ?? remembered ?? first, choose];
}
