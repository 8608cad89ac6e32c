'use client';
import { DATE, isDated, isDay, jsonEquals } from '@filterform/core/internal';
import { readTypedRange } from '@filterform/headless/internal';
import type { Json } from 'filterform';
import { dayOfValue, formatValue, type RangeEnds } from 'filterform/headless';
import {
  useFilterSettings,
  useFormatOptions,
  useRangeFacet,
  type RangeFacetOptions,
  type Filter,
} from 'filterform/react';
import { useId, useRef, useState, type ReactElement } from 'react';
import { HistogramSlider } from '../editors/histogram/histogram-slider';
import { ValueInput } from '../editors/value-input';
import { classes } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { FacetSection, type FoldingProps, type FacetOf } from './facet-section';
import { rangeText } from './range-text';
import { useWording } from './use-wording';

/** The props of `FacetRange`. */
export interface FacetRangeProps extends FoldingProps, RangeFacetOptions {}

/** Typed ends that are not a range yet. The filter keeps `over`, the range from before the typing. */
interface Draft {
  readonly ends: RangeEnds;
  readonly over: RangeEnds;
  readonly error: string;
  /** An error waits until the user has finished typing. */
  readonly finished: boolean;
}

/** A number or date range: a histogram, a slider and an input for each end. */
export function FacetRange<F extends Filter, Name extends string = string>(
  props: FacetRangeProps & FacetOf<F, Name>,
): ReactElement {
  const { filter, field } = props;
  const facet = useRangeFacet<Filter>(filter, field, props);
  const { type, range, histogram, locked } = facet;
  const { label = facet.label } = props;
  const { messages } = useWording(filter);
  const format = useFormatOptions(filter);
  const { locale = 'en-US', timeZone = 'UTC' } = format;
  const { context } = useFilterSettings(filter);
  const overrides = useFilterSettings(filter).messages;
  const errorId = useId();
  const beforeTyping = useRef<RangeEnds>(undefined);
  const [draft, setDraft] = useState<Draft>();
  if (draft && !jsonEquals(draft.over, range)) setDraft(undefined);
  const ends = draft?.ends ?? range;
  const error = draft?.finished ? draft.error : undefined;
  const labels = [messages.from(label), messages.to(label)] as const;
  const hint = (end: Json): string =>
    isDated(type)
      ? formatValue(DATE, dayOfValue({ type, context: { timeZone } }, end) ?? end, format)
      : formatValue({ ...type, format: undefined }, end, format);
  const extremes = histogram?.buckets.length ? [histogram.min, histogram.max].map(hint) : [];

  function change(next: RangeEnds): void {
    const [problem] = facet.setRange(next);
    // On its way to a refused 1500, the input applied 150, which nobody asked for.
    const over = beforeTyping.current ?? range;
    if (problem && !jsonEquals(over, range)) facet.setRange(over);
    setDraft(problem && { ends: next, over, error: problem.message, finished: !beforeTyping.current });
  }

  function finish(): void {
    beforeTyping.current = undefined;
    // A phrase such as "10k-50k" gives way to the ends that it stands for.
    const said = draft && readTypedRange(draft.ends, type, { locale, context, messages: overrides });
    if (said) change([said[0] ?? null, said[1] ?? null]);
    else setDraft((now) => now && { ...now, finished: true });
  }

  const input = (side: 0 | 1): ReactElement => (
    <ValueInput
      // People choose days. An instant that was set elsewhere is shown as it is.
      type={isDated(type) && (range[side] === null || isDay(range[side])) ? DATE : type}
      value={ends[side]}
      onChange={(end) => change(side ? [ends[0], end] : [end, ends[1]])}
      locale={locale}
      timeZone={timeZone}
      now={context.now}
      messages={overrides}
      placeholder={extremes[side]}
      disabled={locked}
      invalid={error !== undefined && !jsonEquals(ends[side], range[side])}
      aria-label={labels[side]}
      aria-describedby={error === undefined ? undefined : errorId}
      onBlur={finish}
      onEnter={() => {
        finish();
        filter.flush();
      }}
    />
  );

  const section = {
    ...facet,
    canClear: facet.canClear || !!draft,
    clear() {
      setDraft(undefined);
      facet.clear();
    },
  };
  return (
    <FacetSection {...props} kind="range" facet={section} summary={rangeText(type, range, format, messages)}>
      {(histogram ?? facet.status === 'loading') && (
        <div className="ff-facet-chart">
          {histogram && (
            <HistogramSlider
              histogram={histogram}
              type={type}
              value={range}
              onValueChange={change}
              labels={labels}
              locale={locale}
              timeZone={timeZone}
              disabled={locked}
            />
          )}
          {histogram?.buckets.length === 0 && <span className="ff-message">{messages.noValues}</span>}
        </div>
      )}
      <div
        className={classes('ff-facet-ends', isDated(type) && 'ff-dated')}
        onChangeCapture={() => {
          beforeTyping.current ??= range;
        }}
      >
        {input(0)}
        <span className="ff-muted">{messages.rangeJoin}</span>
        {input(1)}
      </div>
      {error !== undefined && (
        <div id={errorId} className="ff-message" data-invalid="" role="alert">
          <Icon name="alert" />
          {error}
        </div>
      )}
    </FacetSection>
  );
}
