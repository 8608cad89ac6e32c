'use client';
// The builder's rows. Each watches its own component, so typing in one renders no other.
import type { FilterError } from 'filterform';
import { useFormula, usePredicate, type FormulaState, type PredicateState } from 'filterform/react';
import { memo, useId, type NamedExoticComponent, type ReactElement, type ReactNode } from 'react';
import { InlineValue } from '../../editors/inline-value';
import { Icon } from '../../primitives/icon';
import { Arguments } from '../controls/arguments';
import { fieldIcon } from '../controls/field-icon';
import { ErrorLine } from '../controls/error-line';
import { FormulaInput } from '../controls/formula-input';
import { LockMark } from '../controls/group-sentence';
import { Labels } from '../controls/labels';
import { OperatorMenu } from '../controls/menus';
import { flag, useView, type MemberProps, type View } from '../view';
import { FieldCell, StateBadges } from './field-cell';
import { RowActions } from './row-actions';

/** For the pointer only: the keyboard and the menu have their own ways to move a row. */
export function Handle(): ReactElement {
  return <span className="ff-handle" data-part="handle" aria-hidden="true" />;
}

interface RowParts {
  readonly kind: 'predicate' | 'formula';
  readonly state: PredicateState | FormulaState;
  readonly name: string;
  readonly unfinished: boolean;
  /** The error to spell out under the row, and the id of that line. */
  readonly shownError: FilterError | undefined;
  readonly errorId: string;
}

function row({ kind, state, name, unfinished, shownError, errorId }: RowParts, cells: ReactNode): ReactElement {
  const { id, error, active, locked, negated } = state;
  return (
    <div
      className="ff-row"
      role="group"
      aria-label={name}
      aria-describedby={shownError && errorId}
      data-part={kind}
      data-id={id}
      data-invalid={flag(error)}
      data-unfinished={flag(unfinished && !error)}
      data-disabled={flag(!active)}
      data-locked={flag(locked)}
      data-negated={flag(negated)}
    >
      {!locked && <Handle />}
      {cells}
      {locked ? <LockMark /> : <RowActions id={id} name={name} />}
      {shownError && <ErrorLine id={errorId} error={shownError} />}
    </div>
  );
}

function predicateCells({ filter, text }: View, predicate: PredicateState): ReactNode {
  const { id, field, hasField, operatorLabel } = predicate;
  const value = hasField && <InlineValue filter={filter} id={id} />;
  if (predicate.locked) {
    return (
      <>
        <span className="ff-fixed" data-part="field">
          <Icon name={fieldIcon(field)} />
          <span className="ff-truncate">
            <Labels labels={field.labels} />
          </span>
          <Arguments predicate={predicate} />
          <StateBadges {...predicate} />
        </span>
        {hasField && (
          <span className="ff-fixed" data-part="operator">
            <span className="ff-truncate">{operatorLabel}</span>
          </span>
        )}
        {value}
      </>
    );
  }
  return (
    <>
      <FieldCell predicate={predicate} />
      {hasField && (
        <OperatorMenu
          predicate={predicate}
          label={text.operator}
          trigger={
            <button
              type="button"
              className="ff-button"
              data-variant="select"
              data-part="operator"
              data-invalid={flag(predicate.errorPart === 'operator')}
              aria-label={`${text.operator}: ${operatorLabel}`}
            >
              <span className="ff-truncate">{operatorLabel}</span>
            </button>
          }
        />
      )}
      {value}
    </>
  );
}

export const PredicateRow: NamedExoticComponent<MemberProps> = /* @__PURE__ */ memo(function PredicateRow({ id }) {
  const view = useView();
  const state = usePredicate(view.filter, id);
  const errorId = useId();
  if (!state) return null;
  const name = state.label || view.text.condition;
  // A value's editor words its own errors, and offers the fix.
  const shownError = state.error?.code === 'invalid_value' && !state.locked ? undefined : state.error;
  const unfinished = !state.hasValue;
  return row({ kind: 'predicate', state, name, unfinished, shownError, errorId }, predicateCells(view, state));
});

export const FormulaRow: NamedExoticComponent<MemberProps> = /* @__PURE__ */ memo(function FormulaRow({ id }) {
  const { filter, text } = useView();
  const state = useFormula(filter, id);
  const errorId = useId();
  if (!state) return null;
  return row(
    { kind: 'formula', state, name: text.formula, unfinished: !state.text.trim(), shownError: state.error, errorId },
    <div className="ff-formula-cell">
      <StateBadges {...state} />
      {state.locked ? (
        <span className="ff-fixed" data-part="value">
          <Icon name="function" />
          <code className="ff-truncate" dir="ltr">
            {state.text}
          </code>
        </span>
      ) : (
        <FormulaInput formula={state} errorId={state.error && errorId} />
      )}
    </div>,
  );
});
