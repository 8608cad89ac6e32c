'use client';
import type { ComponentType, KeyboardEventHandler, ReactElement, ReactNode } from 'react';
import { Button, type ButtonProps } from './button';
import type { IconName } from './icon';
import type { KeyHint } from './key-hints';
import { lazyPart } from './lazy-part';
import { PopupFocus, usePopup, type Popup, type PopupProps } from './use-popup';

export interface MenuItem {
  readonly label: string;
  readonly onSelect: () => void;
  readonly icon?: IconName;
  /** Makes it one of a set of choices. The checked one has focus when the menu opens. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  /** A line is drawn between neighbours whose sections differ. */
  readonly section?: string | number;
  /** Shown at the end. If it is one character, typing it chooses the item. */
  readonly symbol?: string;
  /** The keys that do the same outside the menu. */
  readonly keys?: readonly string[];
}

export interface MenuProps extends PopupProps {
  /** A function is called only while the menu is open. */
  readonly items: readonly MenuItem[] | (() => readonly MenuItem[]);
  readonly hints?: readonly KeyHint[];
  /** Runs before the open menu's own handling, which `preventDefault` skips. */
  readonly onKeyDown?: KeyboardEventHandler;
}

/** What the list of an open menu is given, and passes on to `MenuLayer`. */
export type OpenMenuProps = Pick<PopupProps, 'label' | 'align'> & Pick<Popup, 'anchor' | 'close'>;

export interface LazyMenu<Props> {
  (props: Props & Pick<PopupProps, 'label' | 'align' | 'trigger'>): ReactElement;
  readonly preload: () => void;
}

/** A menu that is just its button while it is closed. Its list loads when that is pointed at, focused or pressed. */
export function lazyMenu<Props>(load: () => Promise<ComponentType<Props & OpenMenuProps>>): LazyMenu<Props> {
  const List = lazyPart(load);
  function Menu(props: Parameters<LazyMenu<Props>>[0]): ReactElement {
    const { open, close, anchor, trigger } = usePopup(props, 'menu', List.preload);
    return (
      <>
        {trigger}
        {open && <PopupFocus anchor={anchor} close={close} />}
        {open && <List {...props} anchor={anchor} close={close} />}
      </>
    );
  }
  return Object.assign(Menu, { preload: List.preload });
}

export const Menu: LazyMenu<MenuProps> = /* @__PURE__ */ lazyMenu(async () => (await import('./menu-layer')).MenuLayer);

export interface SelectProps<Value> extends Omit<ButtonProps, 'value' | 'onChange'> {
  readonly label: string;
  readonly value: Value | undefined;
  readonly options: readonly (Omit<MenuItem, 'onSelect' | 'checked'> & { readonly value: Value })[];
  readonly onValueChange: (value: Value) => void;
  /** Shown when no option has the value. */
  readonly placeholder?: string;
  /** Replaces the chosen option's label on the button. */
  readonly children?: ReactNode;
}

/** One choice among a few. Use `SearchList` in a `Popover` for many. */
export function Select<Value>(props: SelectProps<Value>): ReactElement {
  const { label, value, options, onValueChange, placeholder = '', children, ...rest } = props;
  const chosen = options.find((option) => option.value === value);
  const text = chosen?.label ?? placeholder;
  return (
    <Menu
      label={label}
      items={() =>
        options.map((option) => ({
          ...option,
          checked: option === chosen,
          onSelect: () => onValueChange(option.value),
        }))
      }
      trigger={
        <Button variant="select" aria-label={`${label}: ${text}`} data-placeholder={chosen ? undefined : ''} {...rest}>
          <span className="ff-truncate">{children ?? text}</span>
        </Button>
      }
    />
  );
}
