'use client';
import { canClear } from 'filterform/headless';
import { useFilterState, useGroup } from 'filterform/react';
import { useRef, type ButtonHTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import type { Trigger } from '../../primitives/use-popup';
import { added, clear, continueAt } from '../actions';
import { FieldPopover } from '../controls/field-popover';
import { useShortcut } from '../controls/field-shortcut';
import { useRootId, useView } from '../view';

/** The field picker, adding what is picked to a group and going on to its value. */
export function AddField({ to, trigger }: { readonly to: string; readonly trigger: Trigger }): ReactElement {
  const view = useView();
  return (
    <FieldPopover
      add
      dropsBlank
      id={to}
      trigger={trigger}
      onChosen={(id) => {
        added(view, id);
        continueAt(view, id, true);
      }}
    />
  );
}

/** The props of `AddFilter`. */
export interface AddFilterProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** A key, such as `f`, that opens the picker from anywhere on the page but inputs and other dialogs. */
  readonly shortcut?: string;
}

/** The "+ Filter" button. Children replace its text. */
export function AddFilter({ shortcut, children, ...rest }: AddFilterProps): ReactNode {
  const { filter, text } = useView();
  const root = useGroup(filter, useRootId());
  const holder = useRef<HTMLSpanElement>(null);
  useShortcut(
    shortcut,
    () => holder.current?.querySelector('button'),
    (button) => button.click(),
  );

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
