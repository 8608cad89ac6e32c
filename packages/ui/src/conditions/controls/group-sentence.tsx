'use client';
import type { ReactElement } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { Select, type SelectProps } from '../../primitives/menu';
import type { Match } from '../messages';
import { matchOf, type GroupShape } from '../model/groups';
import { joinLabels, pathLabels, relationshipsAlong } from '../model/subject';
import { useView, type Place } from '../view';
import { Badge, fill } from './labels';

const QUANTIFIERS = ['some', 'every', 'none'] as const;

function Choice<Value>({
  fixed,
  ...select
}: SelectProps<Value> & { readonly fixed: boolean; readonly 'data-part': string }): ReactElement {
  const chosen = select.options.find(({ value }) => value === select.value);
  return fixed ? <b>{chosen?.label}</b> : <Select {...select} />;
}

/** "Match [all] of", or "[At least one] of [Strikes] matches [all] of". */
export function GroupSentence({ group, place }: { readonly group: GroupShape; readonly place: Place }): ReactElement {
  const { filter, text, capabilities, focus } = useView();
  const { id, scope, negated, enabled, count } = group;
  const fixed = place.locked || group.pinned;
  const current = matchOf(group);
  const matches = new Set<Match>(scope ? ['all', 'any'] : ['all', 'any', 'none', current]);
  const match = (
    <Choice
      fixed={fixed}
      data-part="match"
      label={text.match}
      value={current}
      options={[...matches].map((value) => ({ value, label: text.matches[value] }))}
      onValueChange={(value) =>
        filter.updateGroup(id, {
          operator: value === 'all' || value === 'notAll' ? 'and' : 'or',
          negated: scope ? negated : value === 'none' || value === 'notAll',
        })
      }
    />
  );

  function scopeSentence({ path, quantifier }: NonNullable<typeof scope>): ReturnType<typeof fill> {
    const owner = relationshipsAlong(place.resource, path.slice(0, -1)).at(-1)?.destination;
    const stem = owner ? path.slice(0, -1) : [];
    const siblings = [...((owner ?? place.resource)?.relationships.values() ?? [])]
      .filter((step) => step.many && step.public && step.filterable)
      .map(({ name }) => [...stem, name].join('.'));
    return fill(text.scopeSentences[count ? quantifier : 'bare'], {
      match,
      quantifier: (
        <Choice
          fixed={fixed}
          data-part="quantifier"
          label={text.quantifier}
          value={quantifier}
          options={QUANTIFIERS.filter(
            (value) => value === quantifier || (capabilities.scopes?.includes(value) ?? true),
          ).map((value) => ({ value, label: text.quantifiers[value] }))}
          onValueChange={(value) => filter.updateGroup(id, { scope: { path, quantifier: value } })}
        />
      ),
      path: (
        <Choice
          fixed={fixed}
          data-part="relationship"
          icon="to-many"
          label={text.relationship}
          value={path.join('.')}
          options={[...new Set([...siblings, path.join('.')])].map((value) => ({
            value,
            label: joinLabels(pathLabels(place.resource, value.split('.'))),
          }))}
          onValueChange={(value) => filter.updateGroup(id, { scope: { path: value, quantifier } })}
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
      {group.locked && <LockMark />}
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
