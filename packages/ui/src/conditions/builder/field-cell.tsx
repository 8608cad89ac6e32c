'use client';
import type { Predicate } from 'filterform';
import { joinLabels } from 'filterform/headless';
import type { PredicateState } from 'filterform/react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { Icon, type IconName } from '../../primitives/icon';
import { continueAt } from '../actions';
import { Arguments } from '../controls/arguments';
import { fieldIcon } from '../controls/field-icon';
import { FieldPopover, type FieldPickerProps } from '../controls/field-popover';
import { Badge, Labels } from '../controls/labels';
import { MemberMenu } from '../controls/menus';
import { flag, useView } from '../view';

export function StateBadges({ negated, enabled }: Pick<Predicate, 'negated' | 'enabled'>): ReactNode {
  const { text } = useView();
  return (
    <>
      {negated && <Badge>{text.not}</Badge>}
      {!enabled && <Badge>{text.disabled}</Badge>}
    </>
  );
}

/** One button for a plain field. A union adds its member and inner field, and a calculation its arguments. */
export function FieldCell({ predicate }: { readonly predicate: PredicateState }): ReactElement {
  const view = useView();
  const { text } = view;
  const { id, field, union, negated, enabled } = predicate;

  const button = (
    part: string,
    icon: IconName,
    names: readonly string[],
    start?: FieldPickerProps['start'],
  ): ReactElement => {
    const name = joinLabels(names) || text.chooseField;
    const states = part === 'field' ? [negated && text.not, !enabled && text.disabled].filter(Boolean) : [];
    return (
      <FieldPopover
        id={id}
        start={start}
        onChosen={(next) => continueAt(view, next)}
        trigger={
          <button
            type="button"
            className="ff-button"
            data-variant="select"
            data-part={part}
            data-placeholder={flag(!names.length)}
            data-invalid={flag(predicate.error && !field.ref)}
            disabled={!predicate.resource}
            title={icon === 'to-many' ? text.sharedRow : undefined}
            aria-label={[`${text.field}: ${name}`, ...states].join(' ')}
          >
            <Icon name={icon} />
            <span className="ff-truncate">{names.length > 1 ? <Labels labels={names} /> : name}</span>
            {states.length > 0 && <StateBadges negated={negated} enabled={enabled} />}
          </button>
        }
      />
    );
  };

  if (!union && !field.ref?.field.arguments?.size) return button('field', fieldIcon(field), field.labels);

  const memberLabel = union?.member?.label ?? text.anyMember;
  const inner = union?.inner;
  const isUnknownMember = predicate.target._union_type !== undefined && !union?.member?.filterable;
  return (
    <div className={union ? 'ff-compound' : 'ff-compound ff-calculated'}>
      {button('field', union ? 'union' : 'function', (union ?? field).labels)}
      <Arguments predicate={predicate} />
      {union && (
        <MemberMenu
          id={id}
          label={text.memberType}
          trigger={
            <Button
              variant="select"
              aria-label={`${text.memberType}: ${text.asMember} ${memberLabel}`}
              data-placeholder={flag(isUnknownMember)}
              data-part="union-type"
            >
              <span className="ff-truncate">
                <span className="ff-muted">{text.asMember}</span> {memberLabel}
              </span>
            </Button>
          }
        />
      )}
      {inner && button('inner-field', inner.labels.length ? fieldIcon(field) : 'filter', inner.labels, inner.start)}
    </div>
  );
}
