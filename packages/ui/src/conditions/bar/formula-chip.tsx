'use client';
import { useFormula } from 'filterform/react';
import { useId, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { Popover } from '../../primitives/popover';
import { flagItems } from '../actions';
import { ErrorLine, FormulaInput } from '../controls/formula-input';
import { flag, useView, type MemberProps } from '../view';
import { Chip } from './chip';

export function FormulaChip({ id }: MemberProps): ReactNode {
  const view = useView();
  const { filter, text } = view;
  const formula = useFormula(filter, id);
  const errorId = useId();
  if (!formula) return null;
  const { error, locked } = formula;
  const written = formula.text.trim();
  const shared = {
    className: 'ff-segment',
    'data-part': 'value',
    'data-invalid': flag(error),
    'data-placeholder': flag(!written),
  };
  const content = (
    <>
      <Icon name={error ? 'alert' : 'function'} />
      <code className="ff-truncate" dir="ltr">
        {written || text.formula}
      </code>
    </>
  );
  return (
    <Chip
      kind="formula"
      id={id}
      name={written || text.formula}
      error={error}
      enabled={formula.active}
      locked={locked}
      negated={formula.negated}
      unfinished={!written}
    >
      {locked ? (
        <span {...shared}>{content}</span>
      ) : (
        <Popover
          label={text.formula}
          closeLabel={text.close}
          size="picker"
          trigger={
            <button type="button" {...shared}>
              {content}
            </button>
          }
        >
          {(close) => (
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
                  {text.done}
                </Button>
              </div>
            </>
          )}
        </Popover>
      )}
    </Chip>
  );
}
