'use client';
import type { Field, Predicate } from 'filterform';
import type { ReactElement, ReactNode } from 'react';
import { Icon, type IconName } from '../../primitives/icon';
import { Select } from '../../primitives/menu';
import { continueAt } from '../actions';
import { Arguments } from '../controls/arguments';
import { FieldPopover, type FieldPickerProps } from '../controls/field-popover';
import { Badge, Labels } from '../controls/labels';
import { chooseField, chooseMember } from '../model/choose';
import { joinLabels, type Subject } from '../model/subject';
import { flag, useView, type Place } from '../view';

interface FieldCellProps {
  readonly predicate: Predicate;
  readonly subject: Subject;
  readonly place: Place;
  readonly invalid: boolean;
}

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
export function FieldCell({ predicate, subject, place, invalid }: FieldCellProps): ReactElement {
  const view = useView();
  const { text, capabilities } = view;
  const { id, path, field, _union_type, negated, enabled } = predicate;
  const { ref, labels } = subject;

  const button = (
    part: string,
    icon: IconName,
    names: readonly string[],
    start?: FieldPickerProps['start'],
  ): ReactElement => {
    const name = joinLabels(names) || text.chooseField;
    const states =
      part === 'field' && (negated || !enabled) ? [negated && text.not, !enabled && text.disabled].filter(Boolean) : [];
    return (
      <FieldPopover
        place={place}
        current={predicate}
        start={start}
        onChoose={(choice) => continueAt(view, chooseField(view, id, choice))}
        trigger={
          <button
            type="button"
            className="ff-button"
            data-variant="select"
            data-part={part}
            data-placeholder={flag(!names.length)}
            data-invalid={flag(invalid)}
            disabled={!place.resource}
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

  const members = capabilities.innerFields === false && _union_type === undefined ? undefined : ref?.field.members;
  if (!ref || !(members ?? ref.field.arguments?.size)) return button('field', subject.icon, labels);

  const own = ref.path.length + 1;
  const member = members?.get(_union_type ?? '');
  const options = [...(members?.values() ?? [])].filter((each: Field) => each.public && each.filterable);
  const inner = labels.slice(own + 1);
  return (
    <div className={members ? 'ff-compound' : 'ff-compound ff-calculated'}>
      {button('field', members ? 'union' : 'function', members ? labels.slice(0, own) : labels)}
      <Arguments id={id} subject={subject} />
      {members && (
        <Select
          data-part="union-type"
          label={text.memberType}
          aria-label={`${text.memberType}: ${text.asMember} ${member?.label ?? text.anyMember}`}
          value={_union_type}
          options={[
            { value: undefined, label: text.anyMember, section: 0 },
            ...options.map(({ name, label }) => ({ value: name, label })),
          ]}
          onValueChange={(name) => {
            if (name === _union_type) return;
            chooseMember(view, id, name);
            continueAt(view, id);
          }}
        >
          <span className="ff-muted">{text.asMember}</span> {member?.label ?? text.anyMember}
        </Select>
      )}
      {member &&
        (inner.length > 0 || !!(member.attributes ?? member.members)) &&
        button('inner-field', inner.length ? subject.icon : 'filter', inner, { path, field, _union_type })}
    </div>
  );
}
