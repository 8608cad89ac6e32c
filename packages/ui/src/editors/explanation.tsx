'use client';
import { isList, isRecord } from '@filterform/core/json';
import { castValue } from '@filterform/core/values/cast';
import { compareValues } from '@filterform/core/values/compare';
import { isDated, isNumeric, isText } from '@filterform/core/values/families';
import type { FilterError, Json, ValueType } from 'filterform';
import type { ReactElement } from 'react';
import { Button } from '../primitives/button';
import { worded, type Worded } from './messages';
import { rawText } from './reading/codec';
import { writeNumber } from './reading/number';
import type { Subject } from './subject';
import { fits } from './value-message';
import { showValue } from './wording';

interface Diagnosis {
  readonly message: string;
  /** The ends of a range are in the wrong order. */
  readonly reversed?: boolean;
}

function adviceFor(type: ValueType, { text, locale }: Worded): string | undefined {
  if (type.type === 'integer') return text.enterInteger;
  if (isNumeric(type)) return text.enterNumber(writeNumber('12.5', locale));
  if (isDated(type)) return type.type === 'date' ? text.enterDate : text.enterDateTime;
  return type.type === 'time' ? text.enterTime : undefined;
}

/** The common mistakes, in the user's language and notation. */
function diagnose(subject: Worded<Subject>): Diagnosis | undefined {
  const { operator, type, value = null, text } = subject;
  if (operator.shape === 'window') {
    const amount = isRecord(value) ? (value.last ?? value.next ?? value.offset) : 1;
    return Number.isSafeInteger(amount) && Number(amount) > 0 ? undefined : { message: text.enterAmount };
  }
  const items = operator.shape !== 'single' && isList(value) ? value : [value];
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

export interface ExplanationProps {
  readonly subject: Subject;
  readonly error: FilterError;
}

/** What is wrong with a value, and a button that mends it where one can. */
export function Explanation({ error, ...props }: ExplanationProps): ReactElement {
  const subject = worded(props.subject);
  const { message, reversed }: Diagnosis = diagnose(subject) ?? error;
  return (
    <>
      <span role="alert">{message}</span>
      {reversed && (
        <Button
          variant="link"
          onClick={({ currentTarget }) => {
            currentTarget.parentElement?.parentElement?.querySelector('input')?.focus();
            subject.set([...(subject.value as readonly Json[])].reverse());
          }}
        >
          {subject.text.swap}
        </Button>
      )}
    </>
  );
}
