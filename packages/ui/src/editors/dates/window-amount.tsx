'use client';
import { INTEGER } from '@filterform/core/internal';
import { plainCodec } from 'filterform/headless';
import { useTypedText, type WindowState } from 'filterform/react';
import type { ReactElement } from 'react';
import { Select } from '../../primitives/menu';
import { TextInput } from '../../primitives/text-input';
import type { Subject } from '../subject';

export interface WindowAmountProps {
  readonly subject: Subject;
  readonly state: WindowState;
  /** The id of the message that says why the window is invalid. */
  readonly errorId: string | undefined;
  readonly onEnter?: () => void;
}

/** The "12" and the "months" of a window. */
export function WindowAmount({
  subject,
  state: { parts, change, units },
  errorId,
  onEnter,
}: WindowAmountProps): ReactElement {
  const { text, sentence, locale, label } = subject;
  const { input } = useTypedText(plainCodec(INTEGER, locale), parts.amount, (typed) => change({ amount: typed }));
  const counted = parts.direction !== 'current';
  // Arabic has a form for each range of amounts. While there is no amount, the unit is plural.
  const amount = typeof parts.amount === 'number' ? parts.amount : 2;
  const options = units.map((unit) => ({
    value: unit,
    label: sentence.unit(unit, counted ? amount : 1),
  }));
  return (
    <>
      {counted && (
        <TextInput
          {...input}
          className="ff-window-amount"
          data-part="value"
          inputMode="numeric"
          aria-label={`${label}: ${text.amount}`}
          aria-describedby={errorId}
          invalid={!!errorId}
          onEnter={onEnter}
        />
      )}
      <Select label={text.unit} value={parts.unit} options={options} onValueChange={(unit) => change({ unit })} />
    </>
  );
}
