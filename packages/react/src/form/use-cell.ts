'use client';
// Subscribes a component to a cell.
import { useState, useSyncExternalStore } from 'react';
import { shallowEqual, type Watchable } from '../controller/cell';

function createMemo<T, Slice>(): (value: T, select: (value: T) => Slice) => Slice {
  let lastValue: T | undefined;
  let lastSelect: unknown;
  let slice: Slice;
  return (value, select) => {
    if (value === lastValue && select === lastSelect) return slice;
    const next = select(value);
    lastValue = value;
    lastSelect = select;
    if (!shallowEqual(slice, next)) slice = next;
    return slice;
  };
}

/** Renders again only when the slice changes. The selector may be inline, and may build an object or array. */
export function useSlice<T, Slice>(cell: Watchable<T>, select: (value: T) => Slice): Slice {
  const [memo] = useState(createMemo<T, Slice>);
  return useSyncExternalStore(
    cell.subscribe,
    () => memo(cell.get(), select),
    () => memo(cell.initial, select),
  );
}

export function useCell<T>(cell: Watchable<T>): T {
  return useSyncExternalStore(cell.subscribe, cell.get, () => cell.initial);
}
