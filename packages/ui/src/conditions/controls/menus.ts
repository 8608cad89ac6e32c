'use client';
// The menus of a row or a chip. While closed, each is just its button: its rules load and subscribe when it opens.
import { lazyMenu, type LazyMenu } from '../../primitives/menu';
import type { ActionListProps, MemberListProps, OperatorListProps, ScopeListProps } from './menu-lists';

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
