'use client';
import { LIMITS } from '@filterform/core/limits';
import { useComponentError } from 'filterform/react';
import { memo, useState, type NamedExoticComponent } from 'react';
import { Button, classes } from '../../primitives/button';
import { added, groupName } from '../actions';
import { ErrorLine } from '../controls/formula-input';
import { GroupSentence } from '../controls/group-sentence';
import { membersOf } from '../model/groups';
import { flag, useGroup, useView, type MemberProps } from '../view';
import { Handle, Row } from './row';
import { RowActions } from './row-actions';

/** A group's sentence, its members and its add buttons. It renders again only when its own shape changes. */
export const GroupBlock: NamedExoticComponent<MemberProps> = /* @__PURE__ */ memo(function Block({ id, place }) {
  const view = useView();
  const { filter, text, focus, maxDepth } = view;
  const [group, inside] = useGroup({ id, place });
  const error = useComponentError(filter, id);
  const [collapsed, setCollapsed] = useState(false);
  if (!group) return null;

  const name = groupName(view, group, place.resource);
  const isNested = place.depth > 0;
  const fold = (folded: boolean): void => {
    setCollapsed(folded);
    focus.request({ id, parts: [folded ? 'expand' : 'actions'] });
  };
  const add = (asGroup: boolean): void => {
    const [row, outer] = filter.batch(() => {
      const to = asGroup ? filter.addGroup({ to: id, operator: group.operator === 'and' ? 'or' : 'and' }) : id;
      return [filter.addPredicate({ to }), to];
    });
    added(view, asGroup ? outer : row);
    focus.request({ id: row, parts: ['field'], open: 'after-paint' });
  };

  return (
    <div
      className={classes('ff-group', isNested && 'ff-nested', group.long && 'ff-long')}
      role="group"
      aria-label={name}
      data-part="group"
      data-id={id}
      data-scope={group.scope?.quantifier}
      data-invalid={flag(error)}
      data-disabled={flag(!inside.enabled)}
      data-locked={flag(inside.locked)}
      data-negated={flag(group.negated)}
      data-collapsed={flag(collapsed)}
    >
      <div className="ff-group-header">
        {isNested && !place.locked && !group.pinned && <Handle />}
        <GroupSentence group={group} place={place} />
        {collapsed && (
          <Button
            variant="ghost"
            icon="chevron-right"
            data-part="expand"
            aria-expanded={false}
            aria-label={`${text.expand}: ${text.conditionCount(group.count)}`}
            onClick={() => fold(false)}
          >
            {text.conditionCount(group.count)}
          </Button>
        )}
        {(!inside.locked || (isNested && !collapsed)) && (
          <RowActions
            id={id}
            place={place}
            name={name}
            onCollapse={isNested && !collapsed ? () => fold(true) : undefined}
          />
        )}
      </div>
      {error && <ErrorLine error={error} />}
      <div className="ff-members" hidden={collapsed}>
        {place.depth <= LIMITS['levels of nesting'] &&
          membersOf(group).map(([kind, member]) =>
            kind === 'group' ? (
              <GroupBlock key={member} id={member} place={inside} />
            ) : (
              <Row key={member} id={member} place={inside} />
            ),
          )}
        {!inside.locked && inside.resource && (
          <div className="ff-add">
            <Button
              variant="ghost"
              icon="plus"
              data-part="add-predicate"
              aria-label={text.addCondition}
              onClick={() => add(false)}
            >
              {text.condition}
            </Button>
            {place.depth < maxDepth && (
              <Button
                variant="ghost"
                icon="plus"
                data-part="add-group"
                aria-label={text.addGroup}
                onClick={() => add(true)}
              >
                {text.group}
              </Button>
            )}
          </div>
        )}
      </div>
    </div>
  );
});
