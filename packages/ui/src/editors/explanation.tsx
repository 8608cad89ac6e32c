'use client';
import { isDated, isNumeric } from '@filterform/core/internal';
import { rawText, writeNumber } from '@filterform/headless/internal';
import type { FilterError, ValueType } from 'filterform';
import { valueFaultOf, type ValueFault } from 'filterform/headless';
import type { ReactElement } from 'react';
import { Button } from '../primitives/button';
import { worded, type Worded } from './messages';
import type { Subject } from './subject';
import { showValue } from './wording';

function adviceFor(type: ValueType, { text, locale }: Worded): string | undefined {
  if (type.type === 'integer') return text.enterInteger;
  if (isNumeric(type)) return text.enterNumber(writeNumber('12.5', locale));
  if (isDated(type)) return type.type === 'date' ? text.enterDate : text.enterDateTime;
  return type.type === 'time' ? text.enterTime : undefined;
}

/** A common mistake, in the user's language and notation. */
function inWords(fault: ValueFault, subject: Worded<Subject>): string | undefined {
  const { operator, type, text } = subject;
  if (fault.kind === 'amount') return text.enterAmount;
  if (fault.kind === 'reversed') {
    const bare = { ...type, format: undefined };
    const reversed = isNumeric(type) ? text.reversed : text.reversedDates;
    return reversed(showValue(subject, bare, fault.from), showValue(subject, bare, fault.to));
  }
  const advice = subject.records ? '' : adviceFor(type, subject);
  if (advice === undefined) return undefined;
  return operator.shape === 'list' || !advice ? text.culprit(rawText(fault.culprit), advice) : advice;
}

export interface ExplanationProps {
  readonly subject: Subject;
  readonly error: FilterError;
}

/** What is wrong with a value, and a button that mends it where one can. */
export function Explanation({ error, ...props }: ExplanationProps): ReactElement {
  const subject = worded(props.subject);
  const fault = valueFaultOf(subject);
  const message = (fault && inWords(fault, subject)) ?? error.message;
  return (
    <>
      <span role="alert">{message}</span>
      {fault?.kind === 'reversed' && (
        <Button
          variant="link"
          onClick={({ currentTarget }) => {
            currentTarget.parentElement?.parentElement?.querySelector('input')?.focus();
            subject.set([fault.to, fault.from]);
          }}
        >
          {subject.text.swap}
        </Button>
      )}
    </>
  );
}
