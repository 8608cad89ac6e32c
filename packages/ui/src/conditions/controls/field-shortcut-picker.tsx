'use client';
// The builder's shortcut. Its picker adds a row only once something is chosen, so Escape leaves no blank one behind.
import { useRef, useState, type ReactElement } from 'react';
import { added, continueAt } from '../actions';
import { useRootId, useView } from '../view';
import { FieldPopover } from './field-popover';
import { useShortcut } from './field-shortcut';

export function ShortcutPicker({ shortcut }: { readonly shortcut: string }): ReactElement {
  const view = useView();
  const rootId = useRootId();
  const anchor = useRef<HTMLElement>(null);
  const [open, setOpen] = useState(false);
  useShortcut(
    shortcut,
    () => view.focus.elementOf(rootId)?.querySelector<HTMLElement>('[data-part=add-predicate][aria-keyshortcuts]'),
    (button) => {
      anchor.current = button;
      setOpen(true);
    },
  );
  return (
    <FieldPopover
      add
      id={rootId}
      anchor={anchor}
      open={open}
      onOpenChange={setOpen}
      onChosen={(id) => {
        added(view, id);
        continueAt(view, id);
      }}
    />
  );
}
