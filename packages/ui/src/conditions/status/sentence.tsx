'use client';
import { allComponents, toJsonText } from '@filterform/core/internal';
import type { Json, Predicate } from 'filterform';
import { describeField, describeParts, surroundingsOf } from 'filterform/headless';
import { useFilterSettings, usePausedForm } from 'filterform/react';
import type { ReactNode } from 'react';
import { lazyPart } from '../../primitives/lazy-part';
import { useWordedView } from '../deferred-messages';
import { flag } from '../view';

const RecordLabels = /* @__PURE__ */ lazyPart(
  async () => (await import('../../editors/deferred-data')).RecordLabels,
  'extra',
);

/** Nobody reads a sentence of more conditions than this. */
const LONGEST = 40;

export function Sentence(): ReactNode {
  const { filter, text } = useWordedView();
  const { locale, context, messages } = useFilterSettings(filter);
  const form = usePausedForm(filter, 50);
  const count = allComponents(form.root).filter(({ kind }) => kind !== 'group').length;
  if (count > LONGEST) return text.longFilter(form.resource.pluralLabel, count);

  // The names of related records are fetched, so their keys go through the sentence as marks.
  const keys = new Map<string, Json>();
  function mark(predicate: Predicate, value: Json): string | undefined {
    const { isRecord } = describeField(surroundingsOf(form, predicate.id).resource, predicate);
    if (!isRecord || form.resource.operators.get(predicate.operator)?.shape === 'pair') return undefined;
    const marker = `\0${toJsonText(value)}`;
    keys.set(marker, value);
    return marker;
  }

  const parts = describeParts(form, { locale, timeZone: context.timeZone, messages, labelOf: mark });
  return parts.map(({ kind, text: words, id = '', invalid }, index) => {
    const key = keys.get(words);
    const Tag = kind === 'text' ? 'span' : 'bdi';
    return (
      <Tag key={index} data-invalid={flag(invalid)}>
        {key === undefined ? (
          words
        ) : (
          <RecordLabels filter={filter} id={id} fallback="…">
            {(labelOf) => labelOf?.(key) ?? (typeof key === 'string' ? key : toJsonText(key))}
          </RecordLabels>
        )}
      </Tag>
    );
  });
}
