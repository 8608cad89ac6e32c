'use client';
// What the menus in `menus.ts` show while they are open.
import type { Predicate } from 'filterform';
import { canSplitScope, joinScopes, sameRecordScopes, splitScope, type ComponentAction } from 'filterform/headless';
import {
  useComponentActions,
  useMemberMenu,
  useOperatorMenu,
  type ActionOption,
  type GroupState,
  type OperatorOption,
  type PredicateState,
} from 'filterform/react';
import type { ReactElement } from 'react';
import type { MenuItem, OpenMenuProps } from '../../primitives/menu';
import { MenuLayer } from '../../primitives/menu-layer';
import { forwardKey } from '../../primitives/type-ahead';
import { added, clear, continueAt, remove } from '../actions';
import { flagItems, useChipItems, type ChipActions } from '../bar/chip-menus';
import { useWordedView, type WordedView } from '../deferred-messages';
import { moved, moveOptions } from '../moves';

export interface OperatorListProps {
  readonly predicate: PredicateState;
  /** Adds a chip's own actions. */
  readonly chip?: ChipActions;
  /** Ends with the ways out of "Not" and of being disabled, for a condition that has no other menu. */
  readonly withFlags?: boolean;
  /** Focus stays on the trigger, for a menu in the value's own sheet. */
  readonly stays?: boolean;
}

export function OperatorList({
  predicate,
  chip,
  withFlags,
  stays,
  ...menu
}: OperatorListProps & OpenMenuProps): ReactElement {
  const view = useWordedView();
  const { filter, text, focus } = view;
  const extras = [...useChipItems(predicate, chip), ...(withFlags ? flagItems(view, predicate) : [])];
  const { id, scopeId, hasValue } = predicate;
  const { options, choose } = useOperatorMenu(filter, scopeId ?? id);

  function select(option: OperatorOption): void {
    choose(option);
    const needsValue = (filter.getComponent(id) as Predicate).value === undefined;
    // A choice such as "is empty" takes the value's sheet away.
    if (stays && typeof option.variant !== 'boolean') return;
    focus.request({ id, parts: needsValue ? ['value', 'operator'] : ['operator'], open: needsValue });
  }

  const items = options.map((option): MenuItem => {
    const { label, section, symbol, selected } = option;
    return { label, section, symbol, checked: selected, onSelect: () => select(option) };
  });
  return (
    <MenuLayer
      {...menu}
      items={[...items, ...extras]}
      hints={[
        { keys: ['↑', '↓'], label: text.keys.move },
        { keys: ['Enter'], label: text.keys.choose },
      ]}
      onKeyDown={(event) => {
        // Someone who starts on the number has accepted the highlighted operator.
        if (hasValue || !/^[\d.,-]$/.test(event.key)) return;
        event.preventDefault();
        forwardKey(event.key);
        (event.target as HTMLElement).click();
      }}
    />
  );
}

export interface ScopeListProps {
  readonly group: GroupState;
}

/** How many related records must match, and whether the conditions beside it mean the same one. */
export function ScopeList({ group: { id, scope }, ...menu }: ScopeListProps & OpenMenuProps): ReactElement {
  const { filter, text, focus } = useWordedView();
  const form = filter.getForm();
  const items: MenuItem[] =
    scope?.quantifiers.map((quantifier) => ({
      label: text.quantified(quantifier, scope.label),
      checked: quantifier === scope.quantifier,
      onSelect: () => scope.setQuantifier(quantifier),
    })) ?? [];
  if (sameRecordScopes(form, id).length) {
    const onSelect = (): void => focus.request({ id: joinScopes(filter, id), parts: ['quantifier', 'summary'] });
    items.push({ label: text.sameRecord, icon: 'to-one', section: 'records', onSelect });
  }
  if (canSplitScope(form, id)) {
    const onSelect = (): void => {
      splitScope(filter, id);
      focus.request({ id, parts: ['quantifier'] });
    };
    items.push({ label: text.separateRecords, icon: 'to-many', section: 'records', onSelect });
  }
  return <MenuLayer {...menu} items={items} />;
}

export interface MemberListProps {
  readonly id: string;
}

export function MemberList({ id, ...menu }: MemberListProps & OpenMenuProps): ReactElement {
  const view = useWordedView();
  const { options, selected, choose } = useMemberMenu(view.filter, id);
  const item = (name: string | undefined, label: string): MenuItem => ({
    label,
    section: name === undefined ? 'any' : 'members',
    checked: name === selected,
    onSelect() {
      if (name === selected) return;
      choose(name);
      continueAt(view, id);
    },
  });
  const items = [item(undefined, view.text.anyMember), ...options.map(({ name, label }) => item(name, label))];
  return <MenuLayer {...menu} items={items} />;
}

const LOOKS: Readonly<Record<ComponentAction, Pick<MenuItem, 'icon' | 'section' | 'keys'>>> = {
  addFormula: { icon: 'function' },
  duplicate: { icon: 'copy', section: 'edit' },
  wrap: { icon: 'group', section: 'edit' },
  disable: { icon: 'pause', section: 'edit' },
  enable: { icon: 'play', section: 'edit' },
  removeNot: { icon: 'not', section: 'edit' },
  moveUp: { icon: 'arrow-up', section: 'move', keys: ['Alt', '↑'] },
  moveDown: { icon: 'arrow-down', section: 'move', keys: ['Alt', '↓'] },
  remove: { icon: 'trash', section: 'remove', keys: ['Del'] },
  clear: { icon: 'trash', section: 'remove' },
};

/** For the actions that make a component: the part of it that takes focus. */
const ARRIVALS: Partial<Record<ComponentAction, string>> = { addFormula: 'value', duplicate: 'actions', wrap: 'match' };

/** Runs an action, says what happened, and moves focus. */
function perform(view: WordedView, id: string, { action, run }: ActionOption): void {
  if (action === 'remove') return remove(view, id, 'actions');
  if (action === 'clear') return clear(view);
  const result = run();
  const part = ARRIVALS[action];
  if (part) {
    added(view, result);
    view.focus.request({ id: result, parts: [part] });
  } else if (action === 'moveUp' || action === 'moveDown') {
    moved(view, id);
  }
}

export interface ActionListProps {
  readonly id: string;
  /** Adds "Collapse". */
  readonly onCollapse?: () => void;
}

export function ActionList({ id, onCollapse, ...menu }: ActionListProps & OpenMenuProps): ReactElement {
  const view = useWordedView();
  const { filter, text } = view;
  const items = useComponentActions(filter, id, moveOptions(view)).map((option): MenuItem => ({
    ...LOOKS[option.action],
    label: text[option.action],
    disabled: option.disabled,
    onSelect: () => perform(view, id, option),
  }));
  if (onCollapse) {
    const firstMove = items.findIndex(({ section }) => section === 'move');
    const collapse: MenuItem = { label: text.collapse, icon: 'chevron-up', section: 'edit', onSelect: onCollapse };
    items.splice(firstMove < 0 ? items.length : firstMove, 0, collapse);
  }
  return <MenuLayer {...menu} items={items} />;
}
