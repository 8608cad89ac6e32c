'use client';
import { isImpossible } from '@filterform/core/reasoning/prove';
import { useFilterSettings } from 'filterform/react';
import { useMemo, type ReactElement } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { emptyRowsLosses } from '../model/empty-rows';
import { useView } from '../view';
import { usePausedForm } from './use-paused-form';

const MOST_SHOWN = 3;

export function Warnings(): ReactElement {
  const { filter, text, capabilities, focus } = useView();
  const { context } = useFilterSettings(filter);
  // Long enough that a number on its way to 1000 is not judged at 1.
  const form = usePausedForm(filter, 400);
  const impossible = useMemo(() => isImpossible(form, context), [form, context]);
  const losses = useMemo(() => emptyRowsLosses(form, capabilities, MOST_SHOWN), [form, capabilities]);
  return (
    <>
      {impossible && (
        <div className="ff-message" data-part="warning">
          <Icon name="alert" />
          {text.impossible}
        </div>
      )}
      {losses.map(({ id, field, cause, keep }) => (
        <div key={id} className="ff-message" data-part="warning">
          <Icon name="alert" />
          <span>{(cause === 'nil' ? text.nilMatchesNothing : text.leavesOutEmpty)(field)}</span>
          {keep && (
            <Button
              variant="link"
              onClick={(event) => {
                // What is shown may be a moment old.
                emptyRowsLosses(filter.getForm(), capabilities, Infinity)
                  .find((loss) => loss.id === id)
                  ?.keep?.(filter);
                event.currentTarget.blur();
                focus.request({ id, parts: ['operator'] });
              }}
            >
              {text.keepEmpty}
            </Button>
          )}
        </div>
      ))}
    </>
  );
}
