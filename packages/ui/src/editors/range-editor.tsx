'use client';
import { codecFor, isValueOfType, pairOf, setPair } from 'filterform/headless';
import { useFieldHistogram } from 'filterform/react';
import type { ReactElement } from 'react';
import { EditorFooter, type EditorProps } from './editor-footer';
import { HistogramSlider } from './histogram/histogram-slider';
import { TypedPair } from './inputs/typed-value';

/** Two ends, under a histogram where the source can give one. */
export function RangeEditor({ subject, onDone }: EditorProps): ReactElement {
  const { filter, id, type, text, locale, operator, predicate } = subject;
  const { histogram, available, status } = useFieldHistogram(filter, id);
  const [from = null, to = null] = pairOf(subject).map((end) => (isValueOfType(type, end) ? end : null));
  // One predicate cannot say "in this range, or empty", so this is a fact and not a checkbox.
  const keepsEmpty = operator.name === 'not_between' && !predicate.negated;
  return (
    <div className="ff-editor" data-part="value-editor" data-kind="range">
      <div className="ff-editor-body">
        {available && (status === 'loading' || !!histogram?.buckets.length) && (
          <div className="ff-editor-histogram">
            {histogram && (
              <HistogramSlider
                histogram={histogram}
                type={type}
                value={[from, to]}
                onValueChange={(pair) => setPair(subject, pair)}
                labels={[text.from, text.to]}
                locale={locale}
              />
            )}
          </div>
        )}
        <TypedPair subject={subject} codec={codecFor(type, subject)} onEnter={onDone} />
        {!!histogram?.empty && (
          <div className="ff-editor-empty">
            {keepsEmpty ? text.emptyIncluded : text.emptyLeftOut}
            <span className="ff-detail">{histogram.empty.toLocaleString(locale)}</span>
          </div>
        )}
      </div>
      <EditorFooter subject={subject} onDone={onDone} />
    </div>
  );
}
