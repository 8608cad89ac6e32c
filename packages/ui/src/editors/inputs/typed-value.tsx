'use client';
import { isList } from '@filterform/core/json';
import { isDated, isNumeric } from '@filterform/core/values/families';
import type { Json, ValueType } from 'filterform';
import { useId, type ReactElement } from 'react';
import { TextInput, type TextInputProps } from '../../primitives/text-input';
import { choose, listOperator } from '../lists/selection';
import type { Codec } from '../reading/codec';
import type { Subject } from '../subject';
import { fits, useProblem, ValueMessage } from '../value-message';
import { useTyped } from './use-typed';

export interface TypedValueProps {
  readonly subject: Subject;
  readonly codec: Codec;
  readonly onEnter?: () => void;
}

/** What an input for this type shows beside its text. Phones' number pads lack a minus, so none is asked for. */
export function adornments(type: ValueType): Pick<TextInputProps, 'icon' | 'suffix'> {
  if (isNumeric(type)) return { suffix: type.format?.unit ?? type.format?.currency };
  return { icon: isDated(type) ? 'calendar' : type.type === 'time' ? 'clock' : undefined };
}

/** One typed value and its message. Several pasted cells become a list, where the operator has a plural. */
export function TypedValue({ subject, codec, onEnter }: TypedValueProps): ReactElement {
  const { value, type, text } = subject;
  const id = useId();
  const problem = useProblem(subject);
  const { input, readAs } = useTyped(
    codec,
    value,
    (next) => subject.set(next, { typing: true }),
    (cells) => {
      if (!listOperator(subject)) return false;
      choose(subject, [...new Set(cells.map((cell) => codec.read(cell).value ?? cell))]);
      return true;
    },
  );
  return (
    <>
      <TextInput
        {...input}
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

export function pairOf({ value = null }: Subject): readonly [Json, Json] {
  const [from = null, to = null] = isList(value) ? value : [value];
  return [from, to];
}

/** A range with neither end is no value. */
export function setPair(subject: Subject, [from, to]: readonly [Json, Json]): void {
  subject.set(from === null && to === null ? undefined : [from, to], { typing: true });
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
  const onCells = (cells: readonly string[]): boolean => {
    const [low = null, high = null] = cells.map((cell) => codec.read(cell).value);
    if (cells.length === 2) setPair(subject, [low, high]);
    return cells.length === 2;
  };
  const low = useTyped(codec, from, (next = null) => setPair(subject, [next, to]), onCells);
  const high = useTyped(codec, to, (next = null) => setPair(subject, [from, next]), onCells);
  const readAs = [low.readAs, high.readAs].filter(Boolean).join(` ${text.and} `);

  function end({ input }: typeof low, name: string, own: Json, other: Json): ReactElement {
    const box = (
      <TextInput
        {...input}
        {...adornments(type)}
        data-part="value"
        aria-label={`${subject.label}: ${name}`}
        aria-describedby={problem || readAs ? id : undefined}
        placeholder={joiner && name}
        invalid={!!problem && (!fits(type, own) || fits(type, other))}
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
