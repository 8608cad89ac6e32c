'use client';
import type { readTypedCondition } from 'filterform/headless';
import { usePhrases } from 'filterform/react';
import type { Subject } from './subject';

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
