'use client';
import { useFilterState } from 'filterform/react';
import type { ReactElement } from 'react';
import { Button } from '../../primitives/button';
import { travel } from '../actions';
import { useView } from '../view';
import { UndoOffer } from './undo-offer';

/** Undo and Redo buttons. They stay focusable at either end of the history, so that focus is not lost on the last step. */
export function UndoRedo(): ReactElement {
  const view = useView();
  const can = useFilterState(view.filter, (_, { canUndo, canRedo }) => ({ undo: canUndo, redo: canRedo }));
  return (
    <div className="ff-history">
      {(['undo', 'redo'] as const).map((direction) => (
        <Button
          key={direction}
          variant="ghost"
          icon={direction}
          data-part={direction}
          aria-disabled={!can[direction]}
          onClick={() => travel(view, direction)}
        >
          {view.text[direction]}
        </Button>
      ))}
      <UndoOffer keyOnly />
    </div>
  );
}
