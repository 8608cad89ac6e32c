// A new chip that is left before it ever had a value goes away again, so that blanks do not pile up.
import { asCondition, positionOf } from 'filterform/headless';
import { originOf } from '../../primitives/dom';
import type { View } from '../view';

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
    else filter.removeComponent(parent.id !== asAdded.root.id && asCondition(parent) ? parent.id : id);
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
