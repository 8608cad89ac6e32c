// Whole conditions as people say them: `>120`, `10k-50k`, `in 1999`, `since March`, `last 30 days`.
import {
  compareValues,
  countsWholeDays,
  DAY_MS,
  isDated,
  isDay,
  isNumeric,
  isOrdered,
  isText,
  toEpochMs,
  windowSpan,
} from '@filterform/core/internal';
import type { Json, JsonObject, OperatorName, TimeUnit, ValueType } from 'filterform';
import { toAscii } from './characters';
import { codecFor, dayAt, todayIn, type CodecOptions } from './moment';
import { readPeriod, YEAR } from './period';
import { readWindows } from './relative';
import { withUnitSymbol } from './unit-names';
import { fillings, vocabularyOf, type PhraseMessages, type Vocabulary } from './words';

/** A finished condition on a field. */
export interface PhraseReading {
  readonly operator: string;
  readonly value: Json;
  /** The text named no comparison and no range: it is a value or a period, and the operator is the natural one. */
  readonly bare: boolean;
}

/** The language of a phrase, and what may be made of it. */
export interface PhraseOptions extends Pick<CodecOptions, 'locale' | 'context'> {
  /** The filter's messages. English is always understood. */
  readonly messages?: PhraseMessages;
  /** Whether an operator may be used. One that may not gives way to another that says the same, if there is one. */
  readonly allows?: (operator: string) => boolean;
}

/** What a value or a period covers, both ends included. */
interface Extent {
  readonly first: Json;
  readonly last: Json;
  /** Set for a period that moves with today. */
  readonly window?: JsonObject;
}

/** Conditions that say the same, the most natural first. */
type Equivalents = readonly (readonly [OperatorName, Json])[];

interface Reader extends PhraseOptions {
  readonly type: ValueType;
  readonly vocabulary: Vocabulary;
}

function extentsOf(text: string, reader: Reader): Extent[] {
  const { type, locale, context, vocabulary } = reader;
  const { value, invalid } = codecFor(type, { locale, context, wholeDays: true }).read(
    withUnitSymbol(text, type.format, locale),
  );
  const single = value === undefined || invalid ? [] : [{ first: value, last: value }];
  if (!isDated(type)) return single;
  const windows = readWindows(text, locale, vocabulary).flatMap((window) => {
    const span = windowSpan(window, context);
    if (countsWholeDays(window.unit as TimeUnit)) return span ? { first: span[0], last: span[1], window } : [];
    // Hours and minutes have no days to compare with, and mean nothing to a date.
    return span && type.type !== 'date' ? { first: null, last: null, window } : [];
  });
  if (windows.length) return windows;
  const period = readPeriod(text, locale, parseInt(todayIn(context), 10), vocabulary.words.quarter);
  return period ? [{ first: period[0], last: period[1] }] : single;
}

/** In "10-50k" and "March to May 1999", the second end lends the first its scale or its year. */
function lentTo(from: string, to: string, { type }: Reader): string[] {
  const scale = isNumeric(type) && /\d$/.test(from) ? /(?<=\d)\D+$/.exec(to)?.[0] : undefined;
  const year = isDated(type) && !YEAR.test(from) ? YEAR.exec(to)?.[0] : undefined;
  const loan = scale ?? year;
  return loan ? [`${from} ${loan.trim()}`] : [];
}

function rangesOf(text: string, reader: Reader): Extent[] {
  const { type, vocabulary } = reader;
  // The order of a day and an instant depends on the zone, so such a range stays as it was typed.
  const isAbove = (left: Json, right: Json): boolean =>
    isDated(type)
      ? (left as string) > (right as string) && isDay(left) === isDay(right)
      : compareValues(type, left, right) > 0;
  const bounded = (part: string): Extent | undefined => extentsOf(part, reader).find(({ first }) => first !== null);
  return fillings(text, vocabulary.words.range).flatMap(([from = '', to = '']) => {
    const high = bounded(to);
    if (!high) return [];
    const lent = lentTo(from, to, reader).flatMap((part) => bounded(part) ?? []);
    const lows = lent.filter(({ first }) => !isAbove(first, high.last));
    // A month without a year is never this year's when the other end has named one.
    const literal = isDated(type) && lent.length ? undefined : bounded(from);
    return [...lows, ...(literal ? [literal] : [])].map((low) =>
      isAbove(low.first, high.last) ? { first: high.first, last: low.last } : { first: low.first, last: high.last },
    );
  });
}

function inside({ first, last, window }: Extent, type: ValueType): Equivalents {
  const moving: Equivalents = window ? [['within', window]] : [];
  if (first === null) return moving;
  const span = ['between', [first, last]] as const;
  if (first !== last) return [...moving, span];
  if (!isDated(type) || !isDay(first)) return [['eq', first], ['any_of', [first]], span];
  return [...moving, ['on', first], span, ...(type.type === 'date' ? [['eq', first] as const] : [])];
}

function outside({ first, last }: Extent, type: ValueType): Equivalents {
  const span = ['not_between', [first, last]] as const;
  const isOneValue = first === last && (type.type === 'date' || !isDated(type) || !isDay(first));
  return isOneValue ? [['is_not', first], span] : [span];
}

/** For each comparison: the end of a period that it looks at, its operator for a whole day, and that for a value. */
const COMPARISONS = {
  atLeast: ['first', 'on_or_after', 'greater_than_or_equal'],
  atMost: ['last', 'on_or_before', 'less_than_or_equal'],
  above: ['last', 'after', 'greater_than'],
  below: ['first', 'before', 'less_than'],
} as const;

/** The next whole number or day, by which a range can say "more than". Other values have none. */
function neighbour(value: Json, step: 1 | -1, type: ValueType): Json | undefined {
  if (isDated(type)) return isDay(value) ? dayAt(toEpochMs(value as string) + step * DAY_MS) : undefined;
  return type.type === 'integer' && typeof value === 'number' && Number.isSafeInteger(value + step)
    ? value + step
    : undefined;
}

function compared(kind: keyof typeof COMPARISONS, extent: Extent, type: ValueType): Equivalents {
  const [end, forDay, forValue] = COMPARISONS[kind];
  const value = extent[end];
  const bound = kind === 'above' || kind === 'below' ? neighbour(value, kind === 'above' ? 1 : -1, type) : value;
  const ends = kind === 'above' || kind === 'atLeast' ? [bound ?? null, null] : [null, bound ?? null];
  const open: Equivalents = bound === undefined ? [] : [['between', ends]];
  if (!isDated(type) || !isDay(value)) return [[forValue, value], ...open];
  return [[forDay, value], ...(type.type === 'date' ? [[forValue, value] as const] : []), ...open];
}

/** Longer text is no phrase, and every split of it would be tried. */
const MAX_LENGTH = 120;

/**
 * The conditions that typed text could mean for a field of this type, best first. None if it means nothing.
 * Text fields take any text as it stands.
 *
 * @example
 * readPhrase('over 10k', { type: 'integer' }, { locale: 'en-US', context: {} });
 */
export function readPhrase(typed: string, type: ValueType, options: PhraseOptions): PhraseReading[] {
  const { allows = () => true } = options;
  if (isText(type)) return typed && allows('eq') ? [{ operator: 'eq', value: typed, bare: true }] : [];
  const text = toAscii(typed).replace(/\s+/g, ' ');
  if (!text || text.length > MAX_LENGTH) return [];
  const reader = { ...options, type, vocabulary: vocabularyOf(options.messages) };
  const { words } = reader.vocabulary;
  const ordered = isOrdered(type);
  const readings = new Map<string, PhraseReading>();

  function offer(equivalents: Equivalents, bare = false): void {
    const [operator, value = null] = equivalents.find(([name]) => allows(name)) ?? [];
    const key = JSON.stringify([operator, value]);
    if (operator && !readings.has(key)) readings.set(key, { operator, value, bare });
  }
  const after = (templates: readonly string[]): string[] => fillings(text, templates).flat();
  // The dashes of "1999-03-15" make no range.
  const covered = (part: string): Extent[] => {
    const whole = extentsOf(part, reader);
    return whole.length || !ordered ? whole : rangesOf(part, reader);
  };
  const isFixed = ({ first }: Extent): boolean => first !== null;

  for (const extent of extentsOf(text, reader)) offer(inside(extent, type), true);
  for (const extent of [text, ...after(words.exactly)].flatMap(covered)) offer(inside(extent, type));
  for (const kind of ordered ? (Object.keys(COMPARISONS) as (keyof typeof COMPARISONS)[]) : []) {
    const extents = after(words[kind]).flatMap((part) => extentsOf(part, reader));
    for (const extent of extents.filter(isFixed)) offer(compared(kind, extent, type));
  }
  const denied = after(words.not).flatMap((part) => [part, ...fillings(part, words.exactly).flat()]);
  for (const extent of denied.flatMap(covered).filter(isFixed)) offer(outside(extent, type));
  return [...readings.values()];
}
