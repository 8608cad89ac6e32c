import type { KeyboardEvent } from 'react';
import { inlineStep } from '../../primitives/keys';
import type { View } from '../view';

const STOPS =
  '.ff-chip > button, .ff-chip-group > button, [data-part=add-filter], [data-part=clear], .ff-group-panel [data-part=add-predicate]';
const REMOVE = ':scope > [data-part=remove]';

/**
 * Arrows, Home and End walk the segments of the chips in one bar or popover. Backspace selects a chip, which is to
 * focus it as a whole, and then removes it. Delete removes at once.
 */
export function walkChips({ announce, text }: View, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (!target.matches(`${STOPS}, .ff-chip`) || event.altKey || event.ctrlKey || event.metaKey) return;
  const stops = [...(target.closest('.ff-popover, .ff-root')?.querySelectorAll<HTMLElement>(STOPS) ?? [])];
  const before = stops.filter((stop) => target.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_PRECEDING);
  const chip = target.closest<HTMLElement>('.ff-chip');
  const step = inlineStep(event);

  if (step) (step < 0 ? before.at(-1) : stops[before.length + (chip === target ? 0 : 1)])?.focus();
  else if (event.key === 'Home' || event.key === 'End') stops.at(event.key === 'Home' ? 0 : -1)?.focus();
  else if (event.key === 'Escape' && chip === target) stops[before.length]?.focus();
  else if ((event.key !== 'Backspace' && event.key !== 'Delete') || event.repeat) return;
  else if (chip === target || event.key === 'Delete') chip?.querySelector<HTMLElement>(REMOVE)?.click();
  else {
    const selected = chip ?? before.findLast((stop) => stop.dataset.part === 'remove')?.parentElement;
    if (!selected?.querySelector(REMOVE)) return;
    selected.focus();
    announce(text.said.selected);
  }
  event.preventDefault();
}
