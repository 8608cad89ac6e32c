'use client';
import { isList, isRecord } from '@filterform/core/json';
import { castValue } from '@filterform/core/values/cast';
import { compareValues } from '@filterform/core/values/compare';
import { isDated, isNumeric, isText } from '@filterform/core/values/families';
import { useComponentError } from '@filterform/react/form/use-filter-state';
import type { Json, ValueType } from 'filterform';
import { useId, type ReactElement, type ReactNode } from 'react';
import { Button } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { rawText } from './reading/codec';
import { writeNumber } from './reading/number';
import type { Subject } from './subject';
import { showValue, type Wording } from './wording';

export interface Problem {
  readonly message: string;
  /** The ends of a range are in the wrong order. */
  readonly reversed?: boolean;
}

export function fits(type: ValueType, value: Json | undefined): boolean {
  return value === undefined || castValue(type, value) !== undefined;
}

function adviceFor(type: ValueType, { text, locale }: Wording): string | undefined {
  if (type.type === 'integer') return text.enterInteger;
  if (isNumeric(type)) return text.enterNumber(writeNumber('12.5', locale));
  if (isDated(type)) return type.type === 'date' ? text.enterDate : text.enterDateTime;
  return type.type === 'time' ? text.enterTime : undefined;
}

/** The common mistakes, in the user's language and notation. */
function diagnose(subject: Subject): Problem | undefined {
  const { operator, type, value = null, text } = subject;
  if (operator.shape === 'window') {
    const amount = isRecord(value) ? (value.last ?? value.next ?? value.offset) : 1;
    return Number.isSafeInteger(amount) && Number(amount) > 0 ? undefined : { message: text.enterAmount };
  }
  const items = operator.shape !== 'single' && isList(value) ? (value as readonly Json[]) : [value];
  const culprit = items.find((item) => !fits(type, item));
  if (culprit !== undefined) {
    const advice = subject.records ? '' : adviceFor(type, subject);
    if (advice === undefined) return undefined;
    return { message: operator.shape === 'list' || !advice ? text.culprit(rawText(culprit), advice) : advice };
  }
  const [from, to] = items.map((item) => castValue(type, item) ?? null);
  if (operator.shape !== 'pair' || from == null || to == null || isText(type)) return undefined;
  if (compareValues(type, from, to) <= 0) return undefined;
  const [first = '', second = ''] = items.map((item) => showValue(subject, { ...type, format: undefined }, item));
  return { message: (isNumeric(type) ? text.reversed : text.reversedDates)(first, second), reversed: true };
}

/** What is wrong with the value. Errors of the field or the operator are for their own controls to show. */
export function useProblem(subject: Subject): Problem | undefined {
  const error = useComponentError(subject.filter, subject.id);
  return error?.code === 'invalid_value' ? (diagnose(subject) ?? error) : undefined;
}

export interface ValueMessageProps {
  readonly subject: Subject;
  readonly id: string;
  readonly problem: Problem | undefined;
  readonly readAs?: string;
}

/** The line under a value's inputs: its problem and the fix, or else how its text was read. */
export function ValueMessage({ subject, id, problem, readAs }: ValueMessageProps): ReactNode {
  const { value = null, text, locked } = subject;
  if (!problem && !readAs) return null;
  return (
    // A new key restarts the wait that keeps the message back while someone is still typing.
    <div key={rawText(value)} id={id} className="ff-message ff-value-message" data-invalid={problem && ''}>
      {problem && <Icon name="alert" />}
      <span role={problem ? 'alert' : 'status'}>{problem?.message ?? text.readAs(readAs ?? '')}</span>
      {problem?.reversed && !locked && (
        <Button
          variant="link"
          onClick={({ currentTarget }) => {
            currentTarget.parentElement?.parentElement?.querySelector('input')?.focus();
            subject.set([...(value as readonly Json[])].reverse());
          }}
        >
          {text.swap}
        </Button>
      )}
    </div>
  );
}

/** For controls that have no message of their own. */
export function WithMessage({
  subject,
  children,
}: {
  readonly subject: Subject;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <>
      {children}
      <ValueMessage subject={subject} id={useId()} problem={useProblem(subject)} />
    </>
  );
}
