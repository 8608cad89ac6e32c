'use client';
import { useRef, useState, type ReactElement } from 'react';
import { lazyPart, useIdle } from '../../primitives/lazy-part';
import { Menu } from '../../primitives/menu';
import { ShortcutPicker } from '../controls/field-shortcut-picker';
import { OperatorMenu } from '../controls/menus';
import { useRootId, useView } from '../view';
import { GroupBlock } from './group';
import { editByKey } from './row-actions';

const Dragging = /* @__PURE__ */ lazyPart(async () => (await import('./dragging')).Dragging, 'extra');

/** The builder's groups and rows, without its footer. */
export function FilterConditions({
  shortcut,
}: {
  /** A key, such as `f`, that opens the field picker from anywhere on the page but inputs and other dialogs. */
  readonly shortcut?: string;
}): ReactElement {
  const view = useView();
  const rootId = useRootId();
  const element = useRef<HTMLDivElement>(null);
  // Someone who never points at the rows never needs the drag code.
  const [pointed, setPointed] = useState(false);
  // Every row has menus. A chip's are opened less often, and load when it is pointed at or focused.
  useIdle(OperatorMenu.preload);
  useIdle(Menu.preload);
  return (
    <div
      ref={element}
      className="ff-conditions"
      data-part="conditions"
      onKeyDown={(event) => editByKey(view, event)}
      onPointerEnter={() => setPointed(true)}
    >
      <GroupBlock id={rootId} shortcut={shortcut} />
      {shortcut && <ShortcutPicker shortcut={shortcut} />}
      {pointed && <Dragging area={element} />}
    </div>
  );
}
