'use client';
import type { Component } from 'filterform';
import { useComponentSlice, useGroup } from 'filterform/react';
import { memo, useState, type NamedExoticComponent } from 'react';
import { Button, classes } from '../../primitives/button';
import { added, groupName } from '../actions';
import { ErrorLine } from '../controls/error-line';
import { GroupSentence } from '../controls/group-sentence';
import { flag, useView, type MemberProps } from '../view';
import { FormulaRow, Handle, PredicateRow } from './row';
import { RowActions } from './row-actions';

/** A group of more rows than this, at any depth, fills several screens. */
const LONG = 60;
const sizes = new WeakMap<Component, number>();

function sizeOf(component: Component | undefined): number {
  if (component?.kind !== 'group') return 1;
  const size = sizes.get(component) ?? component.components.reduce((total, member) => total + sizeOf(member), 1);
  sizes.set(component, size);
  return size;
}

interface GroupBlockProps extends MemberProps {
  /** The key that adds a condition to this group. */
  readonly shortcut?: string;
}

/** A group's sentence, its members and its add buttons. It renders again only when its own shape changes. */
export const GroupBlock: NamedExoticComponent<GroupBlockProps> = /* @__PURE__ */ memo(function Block({ id, shortcut }) {
  const view = useView();
  const { filter, text, focus, maxDepth } = view;
  const group = useGroup(filter, id, { maxDepth });
  const isLong = useComponentSlice(filter, id, (component) => sizeOf(component) > LONG);
  const [collapsed, setCollapsed] = useState(false);
  if (!group) return null;

  const { error, members } = group;
  const name = groupName(view, group);
  const isNested = group.depth > 0;
  const fold = (folded: boolean): void => {
    setCollapsed(folded);
    focus.request({ id, parts: [folded ? 'expand' : 'actions'] });
  };
  const arrive = (addedId: string, predicateId = addedId): void => {
    added(view, addedId);
    focus.request({ id: predicateId, parts: ['field'], open: 'after-paint' });
  };
  const addGroup = (): void => {
    const { groupId, predicateId } = group.addGroup();
    arrive(groupId, predicateId);
  };

  return (
    <div
      className={classes('ff-group', isNested && 'ff-nested', isLong && 'ff-long')}
      role="group"
      aria-label={name}
      data-part="group"
      data-id={id}
      data-scope={group.scope?.quantifier}
      data-invalid={flag(error)}
      data-disabled={flag(!group.active)}
      data-locked={flag(group.locked)}
      data-negated={flag(group.negated)}
      data-collapsed={flag(collapsed)}
    >
      <div className="ff-group-header">
        {isNested && !group.fixed && <Handle />}
        <GroupSentence group={group} />
        {collapsed && (
          <Button
            variant="ghost"
            icon="chevron-right"
            data-part="expand"
            aria-expanded={false}
            aria-label={`${text.expand}: ${text.conditionCount(members.length)}`}
            onClick={() => fold(false)}
          >
            {text.conditionCount(members.length)}
          </Button>
        )}
        {(!group.locked || (isNested && !collapsed)) && (
          <RowActions
            id={id}

            name={name}
            onCollapse={isNested && !collapsed ? () => fold(true) : undefined}
          />
        )}
      </div>
      {error && <ErrorLine error={error} />}
      <div className="ff-members" hidden={collapsed}>
        {!group.tooDeep &&
          members.map((member) => {
            const Member = { group: GroupBlock, predicate: PredicateRow, formula: FormulaRow }[member.kind];
            return <Member key={member.id} id={member.id} />;
          })}
        {group.canAddCondition && (
          <div className="ff-add">
            <Button
              variant="ghost"
              icon="plus"
              data-part="add-predicate"
              aria-label={text.addCondition}
              aria-keyshortcuts={shortcut}
              onClick={() => arrive(group.addCondition())}
            >
              {text.condition}
            </Button>
            {group.canAddGroup && (
              <Button variant="ghost" icon="plus" data-part="add-group" aria-label={text.addGroup} onClick={addGroup}>
                {text.group}
              </Button>
            )}
          </div>
        )}
      </div>
    </div>
  );
});
