// A new chip that is left before it ever had a value goes away again, so that blanks do not pile up.
import { asCondition, positionOf } from 'filterform/headless';
import { originOf } from '../../primitives/dom';
import type { View } from '../view';

/** An "or" that was made for the blank's sake goes with it. */
function removeBlank(filter: View['filter'], id: string): void {
  const { parent } = positionOf(filter, id);
  const [only, ...others] = parent.components.filter((other) => other.id !== id);
  const isPlainOr = parent.operator === 'or' && parent.enabled && !parent.negated && !parent.scope;
  if (!only || others.length || !isPlainOr || parent.id === filter.getForm().root.id) return filter.removeComponent(id);
  const place = positionOf(filter, parent.id);
  filter.batch(() => {
    filter.moveComponent(only.id, { to: place.parent.id, index: place.index });
    filter.removeComponent(parent.id);
  });
}

/** Watches the predicate `id`, just added, until it has a value, is removed, or is left by Escape or a click elsewhere. */
export function dropIfAbandoned({ filter, focus }: View, id: string): void {
  // A popup takes Escape on the window, and lets it go no further.
  const page = focus.elementOf()?.ownerDocument.defaultView;
  const isBlank = (): boolean => {
    const component = filter.getComponent(id);
    return component?.kind === 'predicate' && component.value === undefined;
  };
  if (!page || !isBlank()) return;
  const asAdded = filter.getForm();
  const watch = new AbortController();
  const stop = filter.subscribe(() => isBlank() || watch.abort());
  watch.signal.addEventListener('abort', stop);

  function drop(): void {
    const chip = focus.elementOf(id);
    if (watch.signal.aborted || chip?.querySelector('[aria-expanded=true]')) return;
    watch.abort();
    if (!chip) return;
    const { parent } = positionOf(filter, id);
    // Taking the addition back leaves no step for Undo to go through.
    if (filter.getForm() === asAdded) filter.undo();
    else removeBlank(filter, parent.id !== asAdded.root.id && asCondition(parent) ? parent.id : id);
    focus.keep();
  }

  // One of the chip's popups may open as another closes, so the check waits for that.
  const listening = { capture: true, signal: watch.signal };
  page.addEventListener('keydown', ({ key }) => key === 'Escape' && setTimeout(drop), listening);
  page.addEventListener(
    'click',
    (event) => !focus.elementOf(id)?.contains(originOf(event) ?? null) && setTimeout(drop),
    listening,
  );
}
