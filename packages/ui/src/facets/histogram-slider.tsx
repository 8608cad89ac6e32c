'use client';
import { formatValue } from '@filterform/core/describe/format-value';
import type { Histogram, Json, ValueType } from 'filterform';
import { Slider } from 'radix-ui';
import { useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { directionOf, inlineStep } from '../primitives/keys';
import { edgeTexts, histogramScale, labelledEdges, type Side } from './histogram-scale';

export interface HistogramSliderProps {
  readonly histogram: Histogram;
  readonly type: ValueType;
  /** Both ends are included. Nil leaves an end open. */
  readonly value: readonly [Json, Json];
  readonly onValueChange: (value: readonly [Json, Json]) => void;
  /** The names of the lower and the upper thumb. */
  readonly labels: readonly [string, string];
  readonly locale?: string;
  readonly timeZone?: string;
  readonly disabled?: boolean;
}

const SIDES = [0, 1] as const;
const BAR_HEIGHT = 44;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 5,
  PageDown: -5,
  End: Infinity,
  Home: -Infinity,
};

/** Bars over a slider whose thumbs stop on the bars' edges. Moving one thumb leaves the other end exactly as it was. */
export function HistogramSlider(props: HistogramSliderProps): ReactElement | null {
  const { histogram, type, value, onValueChange, labels, locale, timeZone, disabled } = props;
  const [direction, setDirection] = useState<'ltr' | 'rtl'>('ltr');
  const scale = useMemo(() => histogramScale(histogram, type, timeZone), [histogram, type, timeZone]);
  const ticks = useMemo(() => {
    const indexes = scale.edges.length > 1 ? labelledEdges(scale.edges, type) : [];
    const texts = edgeTexts(
      indexes.map((index) => scale.edges[index] ?? null),
      type,
      locale,
      timeZone,
    );
    return indexes.map((index, at) => ({ index, text: texts[at] }));
  }, [scale, type, locale, timeZone]);
  const [measure] = useState(() => (element: Element | null) => {
    if (element) setDirection(directionOf(element));
  });
  const { buckets } = histogram;
  const last = buckets.length;
  if (!last) return null;

  const low = scale.placeOf(value[0], 0);
  const high = Math.max(low, scale.placeOf(value[1], 1));
  const places = [low, high] as const;
  const tallest = Math.max(1, ...buckets.map(({ count }) => count));
  const along = (place: number): number => (100 * (direction === 'rtl' ? last - place : place)) / last;

  /** A thumb stops one edge short of the other, so the range is never empty. */
  function move(side: Side, wanted: number): void {
    const edge = side
      ? Math.min(last, Math.max(wanted, Math.floor(low) + 1))
      : Math.max(0, Math.min(wanted, Math.ceil(high) - 1));
    const end = scale.valueAt(edge, side);
    if (end !== value[side]) onValueChange(side ? [value[0], end] : [end, value[1]]);
  }

  // Radix would send Home and End to the outer thumbs, whichever has focus, and skip an edge after a typed value.
  function onKeyDown(side: Side, event: KeyboardEvent): void {
    const step = inlineStep(event) || KEY_STEPS[event.key];
    if (!step || disabled) return;
    event.preventDefault();
    move(side, (step > 0 ? Math.floor : Math.ceil)(places[side]) + step);
  }

  return (
    <div className="ff-histogram" data-part="histogram" ref={measure}>
      <svg className="ff-histogram-bars" aria-hidden="true">
        {buckets.map(({ count }, index) => {
          const height = count && Math.max(2, (BAR_HEIGHT * count) / tallest);
          return (
            <rect
              key={index}
              x={`${Math.min(along(index), along(index + 1)) + 8 / last}%`}
              width={`${84 / last}%`}
              y={BAR_HEIGHT - height}
              height={height && height + 2}
              rx={2}
              data-selected={index + 1 > low && index < high ? '' : undefined}
            />
          );
        })}
      </svg>
      <Slider.Root
        className="ff-slider"
        dir={direction}
        max={last}
        value={[low, high]}
        disabled={disabled}
        // Radix sorts the thumbs, and so would let one be dragged past the other.
        minStepsBetweenThumbs={Number.EPSILON}
        onValueChange={([from = low, to = high]) =>
          from === low ? move(1, to) : to === high ? move(0, from) : undefined
        }
      >
        <Slider.Track className="ff-slider-track">
          <Slider.Range className="ff-slider-range" />
        </Slider.Track>
        {SIDES.map((side) => (
          <Slider.Thumb
            key={side}
            className="ff-slider-thumb"
            aria-label={labels[side]}
            aria-valuetext={formatValue(type, value[side] ?? (side ? histogram.max : histogram.min), {
              locale,
              timeZone,
            })}
            onKeyDown={(event) => onKeyDown(side, event)}
          />
        ))}
      </Slider.Root>
      <svg className="ff-histogram-ticks" aria-hidden="true">
        {ticks.map(({ index, text }) => (
          <text
            key={index}
            x={`${along(index)}%`}
            y={12}
            data-edge={index < last / 16 ? 'start' : index > last - last / 16 ? 'end' : undefined}
          >
            {text}
          </text>
        ))}
      </svg>
    </div>
  );
}
