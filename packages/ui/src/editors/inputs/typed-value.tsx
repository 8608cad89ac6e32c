'use client';
import { isDated, isNumeric } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { isValueOfType, pairOf, type Codec } from 'filterform/headless';
import { useTypedPair, useTypedValue } from 'filterform/react';
import { useId, type ReactElement } from 'react';
import type { TextInputProps } from '../../primitives/text-input';
import type { Subject } from '../subject';
import { useProblem, ValueMessage } from '../value-message';
import { ValueBox } from './value-box';

export interface TypedValueProps {
  readonly subject: Subject;
  readonly codec: Codec;
  readonly onEnter?: () => void;
}

/** What an input for this type shows beside its text. */
export function adornments(type: ValueType): Pick<TextInputProps, 'icon' | 'suffix' | 'inputMode'> {
  if (isNumeric(type))
    return {
      inputMode: type.type === 'integer' ? 'numeric' : 'decimal',
      suffix: type.format?.unit ?? type.format?.currency,
    };
  return { icon: isDated(type) ? 'calendar' : type.type === 'time' ? 'clock' : undefined };
}

/** One typed value and its message. */
export function TypedValue({ subject, codec, onEnter }: TypedValueProps): ReactElement {
  const { value, type, text } = subject;
  const id = useId();
  const problem = useProblem(subject);
  const typed = useTypedValue(subject, codec);
  const readAs = subject.phrase?.readAs ?? typed.readAs;
  return (
    <>
      <ValueBox
        keyboardLabel={text.fullKeyboard}
        {...typed.input}
        {...adornments(type)}
        data-part="value"
        aria-label={text.value(subject.label)}
        aria-describedby={problem || readAs ? id : undefined}
        placeholder={value === '' ? subject.sentence.blankText : text.enter}
        invalid={!!problem}
        onEnter={onEnter}
      />
      {(problem ?? readAs) && <ValueMessage subject={subject} id={id} problem={problem} readAs={readAs} />}
    </>
  );
}

/** Both ends of a range, with a word between them or, without one, a label above each. */
export function TypedPair({
  subject,
  codec,
  onEnter,
  joiner,
}: TypedValueProps & { readonly joiner?: string }): ReactElement {
  const { type, text } = subject;
  const id = useId();
  const problem = useProblem(subject);
  const [from, to] = pairOf(subject);
  const [low, high] = useTypedPair(subject, codec);
  const readAs = subject.phrase?.readAs ?? [low.readAs, high.readAs].filter(Boolean).join(` ${text.and} `);

  function end({ input }: typeof low, name: string, own: Json, other: Json): ReactElement {
    const box = (
      <ValueBox
        keyboardLabel={text.fullKeyboard}
        {...input}
        {...adornments(type)}
        data-part="value"
        aria-label={`${subject.label}: ${name}`}
        aria-describedby={problem || readAs ? id : undefined}
        placeholder={joiner && name}
        invalid={!!problem && (!isValueOfType(type, own) || isValueOfType(type, other))}
        onEnter={onEnter}
      />
    );
    if (joiner) return box;
    return (
      <label className="ff-labelled">
        {name}
        {box}
      </label>
    );
  }

  return (
    <>
      <div className="ff-value-row">
        {end(low, text.from, from, to)}
        {joiner && <span className="ff-joiner">{joiner}</span>}
        {end(high, text.to, to, from)}
      </div>
      <ValueMessage subject={subject} id={id} problem={problem} readAs={readAs} />
    </>
  );
}
