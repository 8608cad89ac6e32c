'use client';
import { componentIn, useComponentState } from '@filterform/react/form/use-filter-state';
import type { Component, FilterError, Formula, Predicate } from 'filterform';
import { useComponentError } from 'filterform/react';
import { memo, useId, type NamedExoticComponent, type ReactElement, type ReactNode } from 'react';
import { InlineValue } from '../../editors/inline-value';
import { Icon } from '../../primitives/icon';
import { Arguments } from '../controls/arguments';
import { ErrorLine, FormulaInput } from '../controls/formula-input';
import { LockMark } from '../controls/group-sentence';
import { Labels } from '../controls/labels';
import { OperatorMenu, operatorText } from '../controls/operator-menu';
import { awaitsField, joinLabels, subjectOf, type Subject } from '../model/subject';
import { flag, useView, type MemberProps, type Place, type View } from '../view';
import { FieldCell, StateBadges } from './field-cell';
import { RowActions } from './row-actions';

/** For the pointer only: the keyboard and the menu have their own ways to move a row. */
export function Handle(): ReactElement {
  return <span className="ff-handle" data-part="handle" aria-hidden="true" />;
}

function predicateCells(
  view: View,
  predicate: Predicate,
  subject: Subject,
  place: Place,
  error: FilterError | undefined,
): ReactNode {
  const { id } = predicate;
  const operator = operatorText(view, subject, predicate);
  const isReady = !awaitsField(subject, predicate);
  const value = isReady && <InlineValue filter={view.filter} id={id} />;
  if (place.locked || predicate.locked) {
    return (
      <>
        <span className="ff-fixed" data-part="field">
          <Icon name={subject.icon} />
          <span className="ff-truncate">
            <Labels labels={subject.labels} />
          </span>
          <Arguments id={id} subject={subject} />
          <StateBadges {...predicate} />
        </span>
        {isReady && (
          <span className="ff-fixed" data-part="operator">
            <span className="ff-truncate">{operator}</span>
          </span>
        )}
        {value}
      </>
    );
  }
  return (
    <>
      <FieldCell predicate={predicate} subject={subject} place={place} invalid={!!error && !subject.ref} />
      {isReady && (
        <OperatorMenu
          predicate={predicate}
          subject={subject}
          trigger={
            <button
              type="button"
              className="ff-button"
              data-variant="select"
              data-part="operator"
              data-invalid={flag(error?.code === 'no_such_operator')}
              aria-label={`${view.text.operator}: ${operator}`}
            >
              <span className="ff-truncate">{operator}</span>
            </button>
          }
        />
      )}
      {value}
    </>
  );
}

function formulaCell(formula: Formula, locked: boolean, errorId: string | undefined): ReactNode {
  return (
    <div className="ff-formula-cell">
      <StateBadges {...formula} />
      {locked ? (
        <span className="ff-fixed" data-part="value">
          <Icon name="function" />
          <code className="ff-truncate" dir="ltr">
            {formula.text}
          </code>
        </span>
      ) : (
        <FormulaInput formula={formula} errorId={errorId} />
      )}
    </div>
  );
}

/** Only the value cell cares what has been typed. The rest of a row needs to know no more than that something has. */
function outlineOf(component: Component | undefined): Component | undefined {
  if (component?.kind !== 'predicate') return component;
  const { value } = component;
  const isTyped = typeof value === 'number' || (typeof value === 'string' && value !== 'false');
  return isTyped ? { ...component, value: '' } : component;
}

/** A predicate or a formula. It watches its own component, so typing in one row renders no other. */
export const Row: NamedExoticComponent<MemberProps> = /* @__PURE__ */ memo(function Row({ id, place }) {
  const view = useView();
  const { filter, text } = view;
  const component = useComponentState(filter, id, (form) => outlineOf(componentIn(filter, form, id)));
  const error = useComponentError(filter, id);
  const errorId = useId();
  if (!component || component.kind === 'group') return null;

  const locked = place.locked || component.locked;
  const isFormula = component.kind === 'formula';
  const subject = subjectOf(place.resource, isFormula ? { path: [] } : component);
  const name = isFormula ? text.formula : joinLabels(subject.labels) || text.condition;
  // A value's editor words its own errors, and offers the fix.
  const shown = error?.code === 'invalid_value' && !isFormula && !locked ? undefined : error;
  return (
    <div
      className="ff-row"
      role="group"
      aria-label={name}
      aria-describedby={shown && errorId}
      data-part={component.kind}
      data-id={id}
      data-invalid={flag(error)}
      data-unfinished={flag(!error && (isFormula ? !component.text.trim() : component.value === undefined))}
      data-disabled={flag(!place.enabled || !component.enabled)}
      data-locked={flag(locked)}
      data-negated={flag(component.negated)}
    >
      {!locked && <Handle />}
      {isFormula
        ? formulaCell(component, locked, error && errorId)
        : predicateCells(view, component, subject, place, error)}
      {locked ? <LockMark /> : <RowActions id={id} place={place} name={name} />}
      {shown && <ErrorLine id={errorId} error={shown} />}
    </div>
  );
});
