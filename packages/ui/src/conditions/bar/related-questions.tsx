'use client';
// What the bar asks when a chip on related records may not say what its user meant.
import { positiveOf } from '@filterform/headless/internal';
import type { Component, FilterForm, Group, Predicate } from 'filterform';
import { describeField, surroundingsOf } from 'filterform/headless';
import { useFilterState, useGroup } from 'filterform/react';
import { useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { useWordedView } from '../deferred-messages';
import { SameRecordQuestion } from './same-record';

const isPlain = ({ enabled, negated, locked }: Component): boolean => enabled && !negated && !locked;

/** The operator that says the opposite of a predicate's, if its own is a negative one. */
function oppositeOf(form: FilterForm, predicate: Predicate): string | undefined {
  const { ref } = describeField(surroundingsOf(form, predicate.id).resource, predicate);
  return positiveOf(predicate.operator, ref?.type);
}

/** The test of a chip that reads "Any … is not …". */
function denialIn(form: FilterForm, member: Component): Predicate | undefined {
  if (member.kind !== 'group' || member.scope?.quantifier !== 'some' || !isPlain(member)) return undefined;
  const [only, ...others] = member.components;
  if (only?.kind !== 'predicate' || others.length || !isPlain(only)) return undefined;
  return only.value !== undefined && oppositeOf(form, only) ? only : undefined;
}

/** "Any strike is not Taxi" holds for nearly every airport. Most who choose "is not" mean that none is. */
function DenialQuestion({ id, onKeep }: { readonly id: string; readonly onKeep: () => void }): ReactNode {
  const { filter, text, focus, announce } = useWordedView();
  const group = useGroup(filter, id);
  const questionId = useId();
  const scope = group?.locked === false && group.scope?.quantifiers.includes('none') ? group.scope : undefined;
  const question = scope && text.oneMayDiffer;
  useEffect(() => {
    if (question) announce(question);
  }, [question, announce]);
  if (!scope) return null;

  function meanNone(): void {
    const form = filter.getForm();
    const predicate = denialIn(form, filter.getComponent(id) as Group);
    if (!predicate) return;
    filter.batch(() => {
      filter.updatePredicate(predicate.id, { operator: oppositeOf(form, predicate), value: predicate.value });
      scope?.setQuantifier('none');
    });
  }

  const answer = (label: string, act: () => void): ReactElement => (
    <Button
      variant="link"
      onClick={() => {
        act();
        focus.request({ id, parts: ['quantifier', 'summary'] });
      }}
    >
      {label}
    </Button>
  );
  return (
    <div className="ff-message" role="group" aria-labelledby={questionId} data-part="denial-question">
      <span id={questionId}>{question}</span>
      {answer(text.quantified('none', scope.label), meanNone)}
      {answer(text.quantified('some', scope.label), onKeep)}
    </div>
  );
}

export function RelatedQuestions(): ReactElement {
  const { filter } = useWordedView();
  const denials = useFilterState(filter, (form) =>
    form.root.components.filter((member) => denialIn(form, member)).map(({ id }) => id),
  );
  const [kept, setKept] = useState<readonly string[]>([]);
  const id = denials.find((each) => !kept.includes(each));
  return (
    <>
      <SameRecordQuestion />
      {id !== undefined && <DenialQuestion key={id} id={id} onKeep={() => setKept([...kept, id])} />}
    </>
  );
}
