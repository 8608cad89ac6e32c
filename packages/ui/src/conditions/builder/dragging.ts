'use client';
import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import { canMove, positionOf, type MoveDestination } from 'filterform/headless';
import { useEffect, type RefObject } from 'react';
import { scopeOf } from '../../primitives/dom';
import { move } from '../moves';
import { useView, type View } from '../view';

interface Gap extends MoveDestination {
  /** The element that the line is drawn above. */
  readonly below: HTMLElement;
}

/** The gap nearest to the pointer, in the innermost group that can take the component. */
function gapAt({ filter, maxDepth }: View, area: HTMLElement, id: string, x: number, y: number): Gap | undefined {
  const over = scopeOf(area)
    .elementsFromPoint(x, y)
    .find((element) => area.contains(element));
  const listAround = (element?: Element | null): Element | null | undefined => element?.closest('.ff-members');
  for (
    let list = listAround(over) ?? area.querySelector('.ff-members');
    list;
    list = listAround(list.parentElement) ?? null
  ) {
    const to = list.parentElement?.dataset.id;
    if (to === undefined || !canMove(filter.getForm(), id, to, { maxDepth })) continue;
    const lines = ([...list.children] as HTMLElement[]).filter((line) => line.dataset.id !== id);
    const next = lines.findIndex((line) => {
      const { top, height } = line.getBoundingClientRect();
      return y < top + height / 2;
    });
    // The last line holds the add buttons.
    const index = next < 0 ? lines.length - 1 : next;
    const below = lines[index];
    if (below) return { to, index, below };
  }
  return undefined;
}

function enableDragging(view: View, area: HTMLElement): () => void {
  let armed: { readonly handle: Element; readonly stop: () => void } | undefined;
  let gap: Gap | undefined;
  const show = (next?: Gap): void => {
    gap?.below.removeAttribute('data-drop');
    gap = next;
    gap?.below.setAttribute('data-drop', '');
  };

  /** Only the handle under the pointer is draggable, so a thousand rows cost no more than one. */
  function arm(over: HTMLElement | null): void {
    if (!over?.matches('.ff-handle') || over === armed?.handle) return;
    const row = over.closest<HTMLElement>('[data-id]');
    const id = row?.dataset.id;
    if (!row || id === undefined) return;
    armed?.stop();
    const stop = draggable({
      element: over,
      onGenerateDragPreview({ nativeSetDragImage, location: { current } }) {
        const { left, top } = row.getBoundingClientRect();
        nativeSetDragImage?.(row, current.input.clientX - left, current.input.clientY - top);
      },
      onDragStart: () => row.setAttribute('data-dragging', ''),
      onDrag: ({ location: { current } }) =>
        show(
          current.dropTargets.length ? gapAt(view, area, id, current.input.clientX, current.input.clientY) : undefined,
        ),
      onDrop({ location: { current } }) {
        row.removeAttribute('data-dragging');
        show();
        if (!current.dropTargets.length || !view.filter.getComponent(id)) return;
        const destination = gapAt(view, area, id, current.input.clientX, current.input.clientY);
        const { parent, index } = positionOf(view.filter, id);
        if (destination && (destination.to !== parent.id || destination.index !== index)) move(view, id, destination);
      },
    });
    armed = { handle: over, stop };
  }

  const onPointer = (event: Event): void => arm(event.target as HTMLElement);
  const stopDropping = dropTargetForElements({
    element: area,
    canDrop: ({ source }) => source.element === armed?.handle,
  });
  area.addEventListener('pointerover', onPointer);
  arm(area.querySelector('.ff-handle:hover'));
  return () => {
    area.removeEventListener('pointerover', onPointer);
    armed?.stop();
    stopDropping();
  };
}

/** Lets the rows and groups in `area` be dragged by their handles. */
export function Dragging({ area }: { readonly area: RefObject<HTMLElement | null> }): null {
  const view = useView();
  useEffect(() => (area.current ? enableDragging(view, area.current) : undefined), [view, area]);
  return null;
}
