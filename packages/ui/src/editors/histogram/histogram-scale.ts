import { DAY_MS, fromWall, isDated, isDay, toEpochMs, toWall } from '@filterform/core/internal';
import type { Histogram, Json, ValueType } from 'filterform';

export type Side = 0 | 1;

/** Places along a histogram are counted in buckets, so a log scale needs no arithmetic of its own. */
export interface HistogramScale {
  readonly edges: readonly Json[];
  /** The place of a range's lower or upper end. An open end, or one beyond the data, is at the edge. */
  readonly placeOf: (value: Json, side: Side) => number;
  /** What a thumb on an edge stands for. On its outer edge it leaves the range open. */
  readonly valueAt: (edge: number, side: Side) => Json;
}

/**
 * Whether bars hold so few integers that an upper end must stop one short of the next bar. Beside a wide bar,
 * a round end is worth more than the one value that it takes from the next.
 */
function countsUnits(edges: readonly Json[], { type }: ValueType): boolean {
  const [from, to] = edges.slice(-2);
  return type === 'integer' && edges.every(Number.isSafeInteger) && Number(to) - Number(from) < 10;
}

export function histogramScale({ buckets }: Histogram, type: ValueType, timeZone?: string): HistogramScale {
  const edges = [...buckets.map(({ from }) => from), buckets.at(-1)?.to ?? null];
  const zone = type.type === 'utc_datetime' ? timeZone : undefined;
  const whole = Number(countsUnits(edges, type));
  const toNumber = (value: Json, side: Side = 0): number => {
    if (!isDated(type) || typeof value !== 'string') return Number(value) + side * whole;
    // An upper end that is a day includes all of that day.
    return isDay(value) ? fromWall(toEpochMs(value) + side * DAY_MS, zone) : toEpochMs(value);
  };
  const numbers = edges.map((edge) => toNumber(edge));
  const last = buckets.length;
  return {
    edges,
    placeOf(value, side) {
      const number = value === null ? NaN : toNumber(value, side);
      if (Number.isNaN(number)) return side * last;
      const index = numbers.findLastIndex((edge) => edge <= number);
      if (index < 0 || index === last) return Math.max(0, index);
      const [from = 0, to = 0] = numbers.slice(index);
      return index + (number - from) / (to - from);
    },
    valueAt(edge, side) {
      if (edge === side * last) return null;
      if (whole) return (numbers[edge] ?? 0) - side;
      const wall = isDated(type) ? toWall(numbers[edge] ?? 0, zone) : NaN;
      if (wall % DAY_MS !== 0) return edges[edge] ?? null;
      return new Date(wall - side * DAY_MS).toISOString().slice(0, 10);
    },
  };
}

/** The edges that get a label: evenly spaced, as round as can be, and at most five. */
export function labelledEdges(edges: readonly Json[], type: ValueType): number[] {
  const roundness = (edge: Json): number => {
    if (isDated(type)) return /^\d+-01-01/.test(edge as string) ? 2 : /^\d+-\d+-01/.test(edge as string) ? 1 : 0;
    const digits = Number(edge)
      .toExponential()
      .replace(/^-|\.|e.*/g, '');
    return /^[01]$/.test(digits) ? 2 : digits.length === 1 ? 1 : 0;
  };
  const most = isDated(type) ? 3 : 5;
  const least = Math.ceil(edges.length / most);
  const candidates = [least, least + 1, least + 2].flatMap((stride) =>
    Array.from({ length: stride }, (_, first) => [...edges.keys()].filter((index) => index % stride === first)),
  );
  const score = (indexes: number[]): number =>
    indexes.length < 2
      ? -1
      : indexes.reduce((sum, index) => sum + roundness(edges[index] ?? null), 0) / indexes.length +
        indexes.length / 100;
  return candidates.reduce((best, next) => (score(next) > score(best) ? next : best));
}

/** Writes edges briefly: `10K`, `Mar 2026`. It uses the briefest form that tells them apart. */
export function edgeTexts(values: readonly Json[], type: ValueType, locale?: string, timeZone?: string): string[] {
  const zone = (type.type === 'utc_datetime' && timeZone) || 'UTC';
  const dates: Intl.DateTimeFormatOptions[] = [
    { year: 'numeric' },
    { year: 'numeric', month: 'short' },
    { month: 'short', day: 'numeric' },
    { timeStyle: 'short' },
    { timeStyle: 'medium' },
  ];
  const numbers: Intl.NumberFormatOptions[] = [
    { notation: 'compact', maximumSignificantDigits: 3 },
    { maximumFractionDigits: 20 },
  ];
  let texts: string[] = [];
  for (const options of isDated(type) ? dates : numbers) {
    const format = isDated(type)
      ? new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' })
      : new Intl.NumberFormat(locale, options);
    texts = values.map((value) =>
      format.format(isDated(type) ? toWall(toEpochMs(value as string), zone) : Number(value)),
    );
    if (new Set(texts).size === texts.length) break;
  }
  return texts;
}

/** The count of a bar of full height. One bar that would flatten all the others, as that of zero costs does, is cut. */
export function fullHeightCount({ buckets }: Histogram): number {
  const [most = 0, next = 0] = buckets.map(({ count }) => count).sort((a, b) => b - a);
  return next > 0 && most > 10 * next ? 1.5 * next : Math.max(1, most);
}
