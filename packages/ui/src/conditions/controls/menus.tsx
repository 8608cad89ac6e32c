'use client';
// The menus of a row or a chip. While closed, each is just its button: its rules load and subscribe when it opens.
import type { ComponentType, ReactElement } from 'react';
import { lazyPart } from '../../primitives/lazy-part';
import { PopupFocus, usePopup, type Popup, type PopupProps } from '../../primitives/use-popup';
import type { ActionListProps, MemberListProps, OperatorListProps, ScopeListProps } from './menu-lists';

/** What the list of an open menu is given, and passes on to `MenuLayer`. */
export type OpenMenuProps = Pick<PopupProps, 'label' | 'align'> & Pick<Popup, 'anchor' | 'close'>;

interface LazyMenu<Props> {
  (props: Props & Pick<PopupProps, 'label' | 'align' | 'trigger'>): ReactElement;
  readonly preload: () => void;
}

function lazyMenu<Props>(load: () => Promise<ComponentType<Props & OpenMenuProps>>): LazyMenu<Props> {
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

export const OperatorMenu: LazyMenu<OperatorListProps> = /* @__PURE__ */ lazyMenu(
  async () => (await import('../deferred-menus')).OperatorList,
);

export const ScopeMenu: LazyMenu<ScopeListProps> = /* @__PURE__ */ lazyMenu(
  async () => (await import('../deferred-menus')).ScopeList,
);

export const MemberMenu: LazyMenu<MemberListProps> = /* @__PURE__ */ lazyMenu(
  async () => (await import('../deferred-menus')).MemberList,
);

export const ActionMenu: LazyMenu<ActionListProps> = /* @__PURE__ */ lazyMenu(
  async () => (await import('../deferred-menus')).ActionList,
);
