'use client';
// What each of our editors is handed: a predicate's operand, and the words to show it in.
import type { Predicate } from 'filterform';
import type { Operand, TypedCondition } from 'filterform/headless';
import { useFilterSettings, useOperand, type Filter } from 'filterform/react';
import { toWording, type Wording } from './wording';

/** A filter, and the id of one of its predicates. */
export interface PredicateProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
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
