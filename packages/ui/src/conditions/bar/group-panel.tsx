'use client';
// What the chip of a long group opens to.
import type { FilterError } from 'filterform';
import type { GroupState } from 'filterform/react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { ErrorLine } from '../controls/error-line';
import { GroupSentence } from '../controls/group-sentence';
import { useView } from '../view';
import { AddField } from './add-filter';

interface GroupPanelProps {
  readonly group: GroupState;
  readonly error: FilterError | undefined;
  readonly onOpenBuilder: (() => void) | undefined;
  /** The chips of its members. */
  readonly children: ReactNode;
}

export function GroupPanel({ group, error, onOpenBuilder, children }: GroupPanelProps): ReactElement {
  const { filter, text } = useView();
  const { id, scope, negated, fixed } = group;
  return (
    <div className="ff-group-panel" data-id={id}>
      <div className="ff-group-panel-body">
        <GroupSentence group={group} />
        {error && <ErrorLine error={error} />}
        {children}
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
  );
}
