'use client';
// A short group, spelled out: its chips in one frame, with "and" or "or" between them.
import type { GroupState } from 'filterform/react';
import { Fragment, type ReactElement } from 'react';
import { Button } from '../../primitives/button';
import { Select } from '../../primitives/menu';
import { groupName } from '../actions';
import { ScopeMenu } from '../controls/menus';
import { useView } from '../view';

interface ChipGroupProps {
  readonly group: GroupState;
  readonly children: readonly ReactElement[];
}

export function ChipGroup({ group, children }: ChipGroupProps): ReactElement {
  const view = useView();
  const { text } = view;
  const { id, scope, fixed, match } = group;
  const lead = scope && text.scopeLead(scope.quantifier, scope.label);
  const words = { ...text.matches, all: text.joiners.and, any: text.joiners.or };
  const joiner = fixed ? (
    <b>{words[match]}</b>
  ) : (
    <Select
      variant="ghost"
      tabIndex={-1}
      data-part="match"
      label={text.match}
      value={match}
      options={group.matches.map((value) => ({ value, label: words[value] }))}
      onValueChange={(next) => {
        group.setMatch(next);
        // "None" is not spelled out, so the frame gives way to one chip.
        view.focus.request({ id, parts: ['summary'] });
      }}
    />
  );
  return (
    <div className="ff-chip-group" role="group" aria-label={groupName(view, group)} data-part="chip-group" data-id={id}>
      {lead && fixed && <b>{lead}</b>}
      {lead && !fixed && (
        <ScopeMenu
          group={group}
          label={text.quantifier}
          trigger={
            <Button variant="ghost" icon="to-many" tabIndex={-1} data-part="quantifier">
              <span className="ff-truncate">{lead}</span>
            </Button>
          }
        />
      )}
      {children.map((chip, index) => (
        <Fragment key={chip.key}>
          {index > 0 && joiner}
          {chip}
        </Fragment>
      ))}
    </div>
  );
}
