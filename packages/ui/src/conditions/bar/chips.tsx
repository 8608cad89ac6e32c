'use client';
import type { Component } from 'filterform';
import { useFirstError, useGroup, usePredicate, type GroupState } from 'filterform/react';
import { memo, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { useIdle } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { groupName } from '../actions';
import { ErrorLine } from '../controls/formula-input';
import { GroupSentence } from '../controls/group-sentence';
import { flag, useRootId, useView, type MemberProps } from '../view';
import { AddField } from './add-filter';
import { Chip } from './chip';
import { FormulaChip } from './formula-chip';
import { PredicateChip, preloadValueEditor } from './predicate-chip';

interface Opening {
  /** Adds "Open in Builder" to the popover of a group. */
  readonly onOpenBuilder?: () => void;
}

/** A scope with one condition reads as a plain chip, but not while its popover is in use. */
function ConditionOrGroup({ id, onOpenBuilder }: MemberProps & Opening): ReactNode {
  const { filter, focus } = useView();
  const predicate = usePredicate(filter, id);
  const [open, setOpen] = useState(false);
  if (predicate && !open) return <PredicateChip predicate={predicate} />;
  const onOpenChange = (next: boolean): void => {
    setOpen(next);
    if (predicate) focus.request({ id: predicate.id, parts: ['field'] });
  };
  return <GroupChip id={id} open={open} onOpenChange={onOpenChange} onOpenBuilder={onOpenBuilder} />;
}

const MemberChip = /* @__PURE__ */ memo(function MemberChip({
  kind,
  ...props
}: Pick<Component, 'id' | 'kind'> & Opening): ReactNode {
  return kind === 'formula' ? <FormulaChip id={props.id} /> : <ConditionOrGroup {...props} />;
});

function memberChips({ members }: GroupState, onOpenBuilder: Opening['onOpenBuilder']): ReactNode {
  return members.map((member) => <MemberChip key={member.id} {...member} onOpenBuilder={onOpenBuilder} />);
}

interface GroupChipProps extends MemberProps, Opening {
  readonly open: boolean;
  readonly onOpenChange: (open: boolean) => void;
}

function GroupChip({ id, open, onOpenChange, onOpenBuilder }: GroupChipProps): ReactNode {
  const view = useView();
  const { filter, text } = view;
  const group = useGroup(filter, id);
  const error = useFirstError(filter, id);
  if (!group) return null;
  const { scope, negated, fixed } = group;
  const name = groupName(view, group);
  return (
    <Chip
      kind="group"
      id={id}
      name={name}
      error={error}
      enabled={group.active}
      locked={fixed}
      negated={negated && !!scope}
      unfinished={!group.members.length && (!scope || scope.quantifier === 'every')}
    >
      <Popover
        label={name}
        closeLabel={text.close}
        open={open}
        onOpenChange={onOpenChange}
        trigger={
          <button type="button" className="ff-segment" data-part="summary" data-invalid={flag(error)}>
            <Icon name={error ? 'alert' : scope ? 'to-many' : 'group'} />
            <span className="ff-truncate">{name}</span>
          </button>
        }
      >
        <div className="ff-group-panel" data-id={id}>
          <div className="ff-group-panel-body">
            <GroupSentence group={group} />
            {error && <ErrorLine error={error} />}
            {memberChips(group, onOpenBuilder)}
          </div>
          <div className="ff-popover-footer">
            {group.canAddCondition && (
              <AddField
                to={id}
                trigger={
                  <Button variant="ghost" icon="plus" data-part="add-predicate" aria-label={text.addCondition}>
                    {text.condition}
                  </Button>
                }
              />
            )}
            {scope && negated && !fixed && (
              <Button variant="ghost" onClick={() => filter.updateGroup(id, { negated: false })}>
                {text.removeNot}
              </Button>
            )}
            {onOpenBuilder && (
              <Button variant="link" onClick={onOpenBuilder}>
                {text.openInBuilder}
              </Button>
            )}
          </div>
        </div>
      </Popover>
    </Chip>
  );
}

/** The chips alone, with no element around them. A root that is anything but "all of these" says so first. */
export function FilterChips({ onOpenBuilder }: Opening): ReactElement {
  const group = useGroup(useView().filter, useRootId());
  useIdle(preloadValueEditor);
  const isPlain = group?.match === 'all' && !group.scope && group.enabled;
  return (
    <>
      {group && !isPlain && (
        <div data-id={group.id}>
          <GroupSentence group={group} />
        </div>
      )}
      {group && memberChips(group, onOpenBuilder)}
    </>
  );
}
