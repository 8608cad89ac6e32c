'use client';
// What a formula's chip opens to.
import type { FormulaState } from 'filterform/react';
import { useId, type ReactElement } from 'react';
import { Button } from '../../primitives/button';
import { ErrorLine } from '../controls/error-line';
import { FormulaInput } from '../controls/formula-input';
import { useView } from '../view';
import { flagItems } from './chip-menus';

interface FormulaPanelProps {
  readonly formula: FormulaState;
  readonly close: () => void;
}

export function FormulaPanel({ formula, close }: FormulaPanelProps): ReactElement {
  const view = useView();
  const errorId = useId();
  const { error } = formula;
  return (
    <>
      <div className="ff-formula-panel">
        <FormulaInput formula={formula} errorId={error && errorId} onEnter={close} />
        {error && <ErrorLine id={errorId} error={error} />}
      </div>
      <div className="ff-popover-footer">
        <span>
          {flagItems(view, formula).map(({ label, icon, onSelect }) => (
            <Button key={label} variant="ghost" icon={icon} onClick={onSelect}>
              {label}
            </Button>
          ))}
        </span>
        <Button variant="primary" onClick={close}>
          {view.text.done}
        </Button>
      </div>
    </>
  );
}
