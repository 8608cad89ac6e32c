'use client';
import type { Group } from 'filterform';
import { joinScopes, pathLabel, sameRecordScopes, surroundingsOf } from 'filterform/headless';
import { useFilterState } from 'filterform/react';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { useWordedView } from '../deferred-messages';

/** Asks, when a relationship comes up again, whether one record must meet both conditions. */
export function SameRecordQuestion(): ReactNode {
  const { filter, text, focus, announce } = useWordedView();
  const [settled, setSettled] = useState<readonly string[]>([]);
  const ids = useFilterState(filter, (form) =>
    form.root.components
      .filter((member) => member.kind === 'group' && member.scope)
      .map(({ id }) => sameRecordScopes(form, id))
      .find((scopes) => scopes.length && !settled.includes(scopes.join())),
  );
  const questionId = useId();
  const last = ids?.at(-1);
  const scope = last === undefined ? undefined : (filter.getComponent(last) as Group | undefined)?.scope;
  const question =
    scope && text.whichRecords(pathLabel(surroundingsOf(filter.getForm(), last ?? '').resource, scope.path));
  // A filter that the page opened with is not read out.
  const spoken = useRef(question);
  useEffect(() => {
    if (question && question !== spoken.current) announce(question);
    spoken.current = question;
  }, [question, announce]);
  if (!ids || last === undefined || !question) return null;

  return (
    <div className="ff-message" role="group" aria-labelledby={questionId} data-part="same-record">
      <span id={questionId}>{question}</span>
      <Button
        variant="link"
        onClick={() => focus.request({ id: joinScopes(filter, last), parts: ['quantifier', 'summary'] })}
      >
        {text.sameRecord}
      </Button>
      <Button
        variant="link"
        onClick={() => {
          setSettled([...settled, ids.join()]);
          focus.request({ id: last, parts: ['quantifier', 'summary'] });
        }}
      >
        {text.separateRecords}
      </Button>
    </div>
  );
}
