'use client';
import type { ReactNode } from 'react';
import { ArgumentInputs } from '../../editors/argument-inputs';
import { isComposing } from '../../primitives/keys';
import { continueAt } from '../actions';
import type { Subject } from '../model/subject';
import { useView } from '../view';

interface ArgumentsProps {
  readonly id: string;
  readonly subject: Subject;
  readonly askOperator?: boolean;
}

/** A calculation's arguments. Enter goes on to the rest of the condition. */
export function Arguments({ id, subject, askOperator }: ArgumentsProps): ReactNode {
  const view = useView();
  if (!subject.ref?.field.arguments?.size) return null;
  return (
    <span
      className="ff-segment"
      data-part="arguments"
      onKeyDown={(event) => {
        const isOwnInput = event.target instanceof HTMLInputElement && event.currentTarget.contains(event.target);
        if (event.key === 'Enter' && isOwnInput && !isComposing(event)) continueAt(view, id, askOperator);
      }}
    >
      <ArgumentInputs filter={view.filter} id={id} />
    </span>
  );
}
