'use client';
// What each of our editors is handed: a predicate's operand, and the words to show it in.
import type { Predicate } from 'filterform';
import type { Operand, readTypedCondition, TypedCondition } from 'filterform/headless';
import { useFilterSettings, useOperand, usePhrases, type Filter } from 'filterform/react';
import { toWording, type Wording } from './wording';

export interface PredicateProps {
  readonly filter: Filter;
  /** The id of a predicate. */
  readonly id: string;
}

export interface Subject extends PredicateProps, Operand, Wording {
  /** What the text in its box was read as, while that is a whole condition. */
  readonly phrase?: TypedCondition;
}

/** The subject is absent while the predicate has no field, or has a field or operator that does not exist. */
export function useSubject({ filter, id }: PredicateProps): [Subject | undefined, Predicate | undefined, Wording] {
  const { operand, predicate } = useOperand(filter, id);
  const { locale, context, messages } = useFilterSettings(filter);
  const wording = toWording(locale, context, messages);
  return [operand && { ...wording, ...operand, filter }, predicate, wording];
}

/** The subject as its text boxes see it, which also take whole conditions; and the way to end such a phrase. */
export function usePhrasedSubject(
  actual: Subject | undefined,
  read: typeof readTypedCondition | undefined,
): [Subject | undefined, () => void] {
  const { operand, phrase, finish } = usePhrases(
    actual,
    actual &&
      read &&
      ((shown, typed) => {
        const { locale, context, sentence, overrides } = actual;
        return read(shown, typed, { locale, context, messages: { sentence, editors: overrides } });
      }),
  );
  return [actual && operand && { ...actual, ...operand, phrase }, finish];
}
