'use client';
import type { Histogram, Json, ValueType } from 'filterform';
import { formatValue } from 'filterform/headless';
import { useMemo, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { directionOf, inlineStep } from '../../primitives/keys';
import { edgeTexts, fullHeightCount, histogramScale, labelledEdges, type Side } from './histogram-scale';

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
    const { edges } = scale;
    // A few bars of one integer each are named under their middles.
    const named =
      type.type === 'integer' && edges.length <= 11 && Number(edges.at(-1)) - Number(edges[0]) === edges.length - 1;
    const indexes = named ? [...edges.keys()].slice(0, -1) : edges.length > 1 ? labelledEdges(edges, type) : [];
    const texts = edgeTexts(
      indexes.map((index) => edges[index] ?? null),
      type,
      locale,
      timeZone,
    );
    return indexes.map((index, at) => ({ index: named ? index + 0.5 : index, text: texts[at] }));
  }, [scale, type, locale, timeZone]);
  const [measure] = useState(() => (element: Element | null) => {
    if (element) setDirection(directionOf(element));
  });
  const dragged = useRef<Side | undefined>(undefined);
  const { buckets } = histogram;
  const last = buckets.length;
  if (!last) return null;

  const low = scale.placeOf(value[0], 0);
  const high = Math.max(low, scale.placeOf(value[1], 1));
  const places = [low, high] as const;
  const tallest = fullHeightCount(histogram);
  const along = (place: number): number => (100 * (direction === 'rtl' ? last - place : place)) / last;

  /** A thumb stops one edge short of the other, so the range is never empty. */
  function move(side: Side, wanted: number): void {
    const edge = side
      ? Math.min(last, Math.max(wanted, Math.floor(low) + 1))
      : Math.max(0, Math.min(wanted, Math.ceil(high) - 1));
    const end = scale.valueAt(edge, side);
    if (end !== value[side]) onValueChange(side ? [value[0], end] : [end, value[1]]);
  }

  function onKeyDown(side: Side, event: KeyboardEvent): void {
    const step = inlineStep(event) || KEY_STEPS[event.key];
    if (!step || disabled) return;
    event.preventDefault();
    move(side, (step > 0 ? Math.floor : Math.ceil)(places[side]) + step);
  }

  function placeUnder({ currentTarget, clientX }: PointerEvent): number {
    const { left, right, width } = currentTarget.getBoundingClientRect();
    return (last * (direction === 'rtl' ? right - clientX : clientX - left)) / width;
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (disabled || event.button) return;
    const place = placeUnder(event);
    const side = place > (low + high) / 2 ? 1 : 0;
    dragged.current = side;
    event.preventDefault();
    (event.currentTarget as Partial<Element>).setPointerCapture?.(event.pointerId);
    event.currentTarget.querySelectorAll<HTMLElement>('[role=slider]')[side]?.focus({ preventScroll: true });
    // Only taking hold of a thumb must not round a typed value to an edge.
    if (!(event.target as Element).matches('[role=slider]')) move(side, Math.round(place));
  }

  const percent = (place: number): string => `${(100 * place) / last}%`;
  return (
    <div className="ff-histogram" data-part="histogram" ref={measure}>
      <svg className="ff-histogram-bars" aria-hidden="true">
        {buckets.map(({ count }, index) => {
          const height = count && Math.max(2, BAR_HEIGHT * Math.min(1, count / tallest));
          return (
            <rect
              key={index}
              x={`${Math.min(along(index), along(index + 1)) + 8 / last}%`}
              width={`${84 / last}%`}
              y={BAR_HEIGHT - height}
              height={height && height + 2}
              rx={2}
              data-cut={count > tallest ? '' : undefined}
              data-selected={index + 1 > low && index < high ? '' : undefined}
            />
          );
        })}
      </svg>
      {/* Written out because library sliders swap their thumbs when one is dragged past the other. */}
      <div
        className="ff-slider"
        data-disabled={disabled ? '' : undefined}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => dragged.current === undefined || move(dragged.current, Math.round(placeUnder(event)))}
        onLostPointerCapture={() => {
          dragged.current = undefined;
        }}
      >
        <span className="ff-slider-range" style={{ insetInlineStart: percent(low), inlineSize: percent(high - low) }} />
        {SIDES.map((side) => (
          <span
            key={side}
            className="ff-slider-thumb"
            style={{ insetInlineStart: percent(places[side]) }}
            role="slider"
            tabIndex={disabled ? undefined : 0}
            aria-disabled={disabled}
            aria-label={labels[side]}
            aria-valuemin={0}
            aria-valuemax={last}
            aria-valuenow={places[side]}
            aria-valuetext={formatValue(type, value[side] ?? (side ? histogram.max : histogram.min), {
              locale,
              timeZone,
            })}
            onKeyDown={(event) => onKeyDown(side, event)}
          />
        ))}
      </div>
      <svg className="ff-histogram-ticks" aria-hidden="true">
        {ticks.map(({ index, text }) => (
          <text
            key={index}
            x={`${along(index)}%`}
            y={12}
            data-edge={
              index % 1 ? undefined : index < last / 16 ? 'start' : index > last - last / 16 ? 'end' : undefined
            }
          >
            {text}
          </text>
        ))}
      </svg>
    </div>
  );
}
