import type { FocusEvent } from 'react';
import { focusedNear, isFocusLost } from '../primitives/dom';

const watched = new WeakMap<Element, { last: Element }>();

/**
 * The focus handler of a value cell. When its control is replaced while in use, as a pasted list replaces an
 * input, the new control takes focus. A cell costs nothing until it is first focused.
 */
export function keepFocus({ currentTarget: cell, target }: FocusEvent<HTMLElement>): void {
  const known = watched.get(cell);
  const state = Object.assign(known ?? {}, { last: target });
  if (known) return;
  watched.set(cell, state);
  new MutationObserver(() => {
    if (isFocusLost(cell) && !state.last.isConnected) cell.querySelector<HTMLElement>('[data-part=value]')?.focus();
    // A later change must not call back someone who has moved on.
    if (!cell.contains(focusedNear(cell)) && !state.last.isConnected) state.last = cell;
  }).observe(cell, { childList: true });
}
