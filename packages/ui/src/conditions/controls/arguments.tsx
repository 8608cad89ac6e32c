'use client';
import type { PredicateState } from 'filterform/react';
import type { ReactNode } from 'react';
import { ArgumentInputs } from '../../editors/argument-inputs';
import { isInput } from '../../primitives/dom';
import { isComposing } from '../../primitives/keys';
import { continueAt } from '../actions';
import { useView } from '../view';

interface ArgumentsProps {
  readonly predicate: PredicateState;
  readonly askOperator?: boolean;
}

/** A calculation's arguments. Enter goes on to the rest of the condition. */
export function Arguments({ predicate: { id, field }, askOperator }: ArgumentsProps): ReactNode {
  const view = useView();
  if (!field.ref?.field.arguments?.size) return null;
  return (
    <span
      className="ff-segment"
      data-part="arguments"
      onKeyDown={(event) => {
        const isOwnInput = isInput(event.target) && event.currentTarget.contains(event.target);
        if (event.key === 'Enter' && isOwnInput && !isComposing(event)) continueAt(view, id, askOperator);
      }}
    >
      <ArgumentInputs filter={view.filter} id={id} />
    </span>
  );
}
