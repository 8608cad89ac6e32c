import type { KeyboardEvent } from 'react';
import { inlineStep } from './keys';

/**
 * Arrows, Home and End move focus among the items, wrapping around. Radix does the same by `document.activeElement`,
 * and so jumps to the last item in a shadow root or an iframe. As a capture handler, this comes first.
 */
export function rove(event: KeyboardEvent, selector: string, sideways = false): void {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const at = items.indexOf(event.target as HTMLElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key] ?? (sideways ? inlineStep(event) : 0);
  const next = step ? at + step : { Home: 0, End: -1 }[event.key];
  if (at < 0 || next === undefined) return;
  event.preventDefault();
  items.at(next % items.length)?.focus();
}
