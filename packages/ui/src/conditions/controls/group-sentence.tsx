'use client';
import type { GroupState, ScopeState } from 'filterform/react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { Select, type SelectProps } from '../../primitives/menu';
import { useView } from '../view';
import { Badge, fill } from './labels';

function Choice<Value>({
  fixed,
  ...select
}: SelectProps<Value> & { readonly fixed: boolean; readonly 'data-part': string }): ReactElement {
  const chosen = select.options.find(({ value }) => value === select.value);
  return fixed ? <b>{chosen?.label}</b> : <Select {...select} />;
}

/** "Match [all] of", or "[At least one] of [Strikes] matches [all] of". */
export function GroupSentence({ group }: { readonly group: GroupState }): ReactElement {
  const { filter, text, focus } = useView();
  const { id, scope, negated, enabled, fixed } = group;
  const match = (
    <Choice
      fixed={fixed || group.matches.length < 2}
      data-part="match"
      label={text.match}
      value={group.match}
      options={group.matches.map((value) => ({ value, label: text.matches[value] }))}
      onValueChange={group.setMatch}
    />
  );

  function scopeSentence({
    quantifier,
    quantifiers,
    setQuantifier,
    path,
    relationships,
    setPath,
  }: ScopeState): ReactNode {
    return fill(text.scopeSentences[group.members.length ? quantifier : 'bare'], {
      match,
      quantifier: (
        <Choice
          fixed={fixed}
          data-part="quantifier"
          label={text.quantifier}
          value={quantifier}
          options={quantifiers.map((value) => ({ value, label: text.quantifiers[value] }))}
          onValueChange={setQuantifier}
        />
      ),
      path: (
        <Choice
          fixed={fixed}
          data-part="relationship"
          icon="to-many"
          label={text.relationship}
          value={path}
          options={relationships}
          onValueChange={setPath}
        />
      ),
    });
  }

  return (
    <div className="ff-group-sentence">
      {scope && negated && <Badge>{text.not}</Badge>}
      {scope ? scopeSentence(scope) : fill(text.groupSentence, { match })}
      {!enabled && <Badge>{text.disabled}</Badge>}
      {!enabled && !fixed && (
        <Button
          variant="link"
          data-part="enable"
          onClick={() => {
            filter.updateGroup(id, { enabled: true });
            focus.request({ id, parts: ['quantifier', 'match'] });
          }}
        >
          {text.enable}
        </Button>
      )}
      {group.ownsLock && <LockMark />}
    </div>
  );
}

export function LockMark(): ReactElement {
  const { text } = useView();
  return (
    <span className="ff-lock" role="img" aria-label={text.locked} title={text.locked}>
      <Icon name="lock" />
    </span>
  );
}
