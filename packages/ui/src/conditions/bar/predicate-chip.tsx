'use client';
import type { Group, Predicate } from 'filterform';
import { useComponentError } from 'filterform/react';
import { useId, useState, type ReactElement } from 'react';
import { ValueLabel } from '../../editors/value-label';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { lazyPart } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { continueAt, flagItems } from '../actions';
import { Arguments } from '../controls/arguments';
import { FieldPopover } from '../controls/field-popover';
import { ErrorLine } from '../controls/formula-input';
import { Labels } from '../controls/labels';
import { OperatorMenu, operatorText } from '../controls/operator-menu';
import { chooseField, throughScope, type FieldChoice } from '../model/choose';
import { choiceOf, negativeOf } from '../model/operator-choices';
import { awaitsField, joinLabels, subjectOf } from '../model/subject';
import { flag, useView, type Place } from '../view';
import { Chip, SheetActions } from './chip';

const ValueEditor = /* @__PURE__ */ lazyPart(async () => (await import('../../editors/value-editor')).ValueEditor);

export function preloadValueEditor(): void {
  ValueEditor.preload();
}

interface PredicateChipProps {
  readonly predicate: Predicate;
  /** Set when the predicate is all that a scope holds. `place` is then the scope's. */
  readonly scope?: Group;
  readonly place: Place;
}

/** A scope's sole predicate as it reads from outside: on the whole path, and negative under `none`. */
function seenFromOutside(predicate: Predicate, { scope }: Group): Predicate {
  const operator = scope?.quantifier === 'none' ? negativeOf(predicate.operator) : undefined;
  return { ...predicate, path: [...(scope?.path ?? []), ...predicate.path], operator: operator ?? predicate.operator };
}

export function PredicateChip({ predicate: stored, scope, place }: PredicateChipProps): ReactElement {
  const view = useView();
  const { filter, text } = view;
  const predicate = scope ? seenFromOutside(stored, scope) : stored;
  const { id, value } = predicate;
  const errors = [useComponentError(filter, id), useComponentError(filter, scope?.id ?? id)];
  const error = errors.find(Boolean);
  const own = useId();
  const [editing, setEditing] = useState(false);

  const subject = subjectOf(place.resource, predicate);
  const name = joinLabels(subject.labels) || text.chooseField;
  const locked = place.locked || predicate.locked || !!scope?.locked;
  const { variant } = choiceOf(filter.resource, predicate);
  const hasOperator = !awaitsField(subject, predicate);
  const hasValue = hasOperator && (typeof variant !== 'boolean' || (value !== undefined && typeof value !== 'boolean'));
  const blamed = !error
    ? undefined
    : error.code === 'invalid_value' && hasValue
      ? 'value'
      : error.code === 'no_such_operator'
        ? 'operator'
        : 'field';
  const operator =
    variant === 'last' || variant === 'next'
      ? text.operators.rolling
      : operatorText(view, subject, variant === 'offset' ? { ...predicate, operator: 'eq' } : predicate);

  function choose(choice: FieldChoice): void {
    const edit = (): string => chooseField(view, id, choice);
    continueAt(view, scope ? throughScope(view, id, edit) : edit(), true);
  }

  const Segment = locked ? 'span' : 'button';
  const segment = (part: string, content: ReactElement | string): ReactElement<object> => (
    <Segment
      {...(!locked && { type: 'button' as const })}
      id={`${own}-${part}`}
      className="ff-segment"
      data-part={part}
      data-invalid={flag(blamed === part)}
      data-placeholder={flag(part === 'value' && value === undefined)}
      title={part === 'field' && !scope && subject.icon === 'to-many' ? text.sharedRow : undefined}
    >
      {(blamed === part || part === 'field') && <Icon name={blamed === part ? 'alert' : subject.icon} />}
      <span className="ff-truncate">{content}</span>
    </Segment>
  );
  const fieldSegment = segment('field', subject.labels.length ? <Labels labels={subject.labels} /> : name);
  const operatorSegment = segment('operator', operator);
  const valueSegment = segment('value', <ValueLabel filter={filter} id={id} />);
  const menu = { predicate, subject, scoped: !!scope };
  const done = (): void => setEditing(false);
  // An editor that switches to "is empty" takes its own segment away.
  if (editing && !hasValue) done();

  return (
    <Chip
      kind="predicate"
      id={id}
      scopeId={scope?.id}
      name={name}
      detailIds={[hasOperator && `${own}-operator`, hasValue && `${own}-value`].filter(Boolean).join(' ')}
      error={error}
      enabled={place.enabled && predicate.enabled}
      locked={locked}
      negated={predicate.negated}
      unfinished={value === undefined || !subject.labels.length}
    >
      {locked ? (
        fieldSegment
      ) : (
        <FieldPopover
          place={place}
          current={predicate}
          start={subject.ref && !hasOperator ? predicate : undefined}
          onChoose={choose}
          trigger={fieldSegment}
        />
      )}
      <Arguments id={id} subject={subject} askOperator />
      {hasOperator &&
        (locked ? (
          operatorSegment
        ) : (
          <OperatorMenu {...menu} extras={() => flagItems(view, predicate)} trigger={operatorSegment} />
        ))}
      {hasValue &&
        (locked || !subject.ref ? (
          <span id={`${own}-value`} className="ff-segment" data-part="value">
            <span className="ff-truncate">
              <ValueLabel filter={filter} id={id} />
            </span>
          </span>
        ) : (
          <Popover
            label={name}
            closeLabel={text.close}
            open={editing}
            onOpenChange={setEditing}
            preload={ValueEditor.preload}
            trigger={valueSegment}
            sheetHeader={
              <OperatorMenu
                {...menu}
                stays
                trigger={
                  <Button variant="select">
                    <span className="ff-truncate">{operatorText(view, subject, predicate)}</span>
                  </Button>
                }
              />
            }
            sheetFooter={<SheetActions id={scope?.id ?? id} onDone={done} />}
          >
            {error && blamed !== 'value' && <ErrorLine error={error} />}
            <ValueEditor filter={filter} id={id} onDone={done} />
          </Popover>
        ))}
    </Chip>
  );
}
