'use client';
import { isList, STRING } from '@filterform/core/internal';
import { formatOperand } from 'filterform/headless';
import type { ReactNode } from 'react';
import { lazyPart } from '../primitives/lazy-part';
import { outlastTranslation } from '../primitives/translation';
import { useCustomRenderer } from './custom';
import { useSubject, type PredicateProps, type Subject } from './subject';
import { formatOptions, showValue, type LabelOf } from './wording';

const RecordLabels = /* @__PURE__ */ lazyPart(async () => (await import('./deferred-data')).RecordLabels, 'extra');

/** Draws something that shows values. Only related records load the code that fetches their names. */
export function withLabels({ filter, id, records }: Subject, draw: (labelOf?: LabelOf) => ReactNode): ReactNode {
  if (!records) return draw();
  return (
    <RecordLabels filter={filter} id={id} fallback={draw(() => '…')}>
      {draw}
    </RecordLabels>
  );
}

export function valueText(subject: Subject): ReactNode {
  const { operator, ref, type, value } = subject;
  if (value === undefined) return subject.text.choose;
  const maxItems = isList(value) && value.length > 3 ? 2 : 3;
  return withLabels(subject, (labelOf) =>
    formatOperand(operator, ref.type, value, { ...formatOptions(subject, type, labelOf), maxItems }),
  );
}

/** A predicate's value as text, with the names of related records in place of their keys. */
export function ValueLabel(props: PredicateProps): ReactNode {
  const [subject, predicate, wording] = useSubject(props);
  const custom = useCustomRenderer(subject, valueText);
  if (subject) return <span ref={outlastTranslation}>{custom ?? valueText(subject)}</span>;
  return (
    <span>{predicate?.value === undefined ? wording.text.choose : showValue(wording, STRING, predicate.value)}</span>
  );
}
