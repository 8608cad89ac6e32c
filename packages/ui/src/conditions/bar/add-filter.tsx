'use client';
import { canClear } from 'filterform/headless';
import { useFilterState, useGroup } from 'filterform/react';
import { useEffect, useRef, type ButtonHTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { originOf } from '../../primitives/dom';
import { isComposing, isTextEntry } from '../../primitives/keys';
import type { Trigger } from '../../primitives/use-popup';
import { added, clear, continueAt } from '../actions';
import { FieldPopover } from '../controls/field-popover';
import { useRootId, useView } from '../view';

/** The field picker, adding what is picked to a group and going on to its value. */
export function AddField({ to, trigger }: { readonly to: string; readonly trigger: Trigger }): ReactElement {
  const view = useView();
  return (
    <FieldPopover
      add
      id={to}
      trigger={trigger}
      onChosen={(id) => {
        added(view, id);
        continueAt(view, id, true);
      }}
    />
  );
}

export interface AddFilterProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** A key, such as `f`, that opens the picker from anywhere on the page but inputs and other dialogs. */
  readonly shortcut?: string;
}

const OVERLAYS = 'dialog, [role=dialog], [role=alertdialog], [role=menu], [role=listbox]';

/** Autofill sends a keydown with no key. */
function isShortcut({ key, ctrlKey, metaKey, altKey }: Partial<KeyboardEvent>, shortcut: string): boolean {
  return key?.toLowerCase() === shortcut.toLowerCase() && !ctrlKey && !metaKey && !altKey;
}

/** A test's DOM has no layout, and there everything counts as shown. */
function isShown(element: Element): boolean {
  return element.getClientRects().length > 0 || !element.ownerDocument.documentElement.getClientRects().length;
}

/** The "+ Filter" button. Children replace its text. */
export function AddFilter({ shortcut, children, ...rest }: AddFilterProps): ReactNode {
  const { filter, text } = useView();
  const root = useGroup(filter, useRootId());
  const holder = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    if (!shortcut) return;
    const open = (event: KeyboardEvent): void => {
      const button = holder.current?.querySelector('button');
      const target = originOf(event);
      if (!isShortcut(event, shortcut)) return;
      if (
        !button ||
        !isShown(button) ||
        event.defaultPrevented ||
        event.repeat ||
        isComposing(event) ||
        isTextEntry(target ?? null)
      )
        return;
      if (target && target.closest(OVERLAYS) !== button.closest(OVERLAYS)) return;
      event.preventDefault();
      button.focus();
      button.click();
    };
    const page = holder.current?.ownerDocument ?? document;
    page.addEventListener('keydown', open);
    return () => page.removeEventListener('keydown', open);
  }, [shortcut]);

  if (!root?.canAddCondition) return null;
  return (
    <span ref={holder} className="ff-contents">
      <AddField
        to={root.id}
        trigger={
          <Button
            variant="ghost"
            icon="plus"
            data-part="add-filter"
            aria-label={children ? undefined : text.addFilter}
            aria-keyshortcuts={shortcut}
            {...rest}
          >
            {children ?? text.filter}
          </Button>
        }
      />
    </span>
  );
}

/** Removes every condition that is not locked, and is there only while there is one. Children replace its text. */
export function ClearFilter({ children, onClick, ...rest }: ButtonHTMLAttributes<HTMLButtonElement>): ReactNode {
  const view = useView();
  if (!useFilterState(view.filter, (form) => canClear(form.root))) return null;
  return (
    <Button
      variant="ghost"
      data-part="clear"
      {...rest}
      onClick={(event) => {
        onClick?.(event);
        if (!event.defaultPrevented) clear(view);
      }}
    >
      {children ?? view.text.clear}
    </Button>
  );
}
