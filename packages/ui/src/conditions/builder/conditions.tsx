'use client';
import { useRef, useState, type ReactElement } from 'react';
import { lazyPart } from '../../primitives/lazy-part';
import { useRootId, useView } from '../view';
import { GroupBlock } from './group';
import { editByKey } from './row-actions';

const Dragging = /* @__PURE__ */ lazyPart(async () => (await import('./dragging')).Dragging, 'extra');

/** The builder's groups and rows, without its footer. */
export function FilterConditions(): ReactElement {
  const view = useView();
  const rootId = useRootId();
  const element = useRef<HTMLDivElement>(null);
  // Someone who never points at the rows never needs the drag code.
  const [pointed, setPointed] = useState(false);
  return (
    <div
      ref={element}
      className="ff-conditions"
      data-part="conditions"
      onKeyDown={(event) => editByKey(view, event)}
      onPointerEnter={() => setPointed(true)}
    >
      <GroupBlock id={rootId} />
      {pointed && <Dragging area={element} />}
    </div>
  );
}
