import { english, isDated, isNumeric } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { formatValue, type FormatOptions } from 'filterform/headless';
import type { FacetMessages } from './messages';

/** "10K" for 10,000, but only where nothing is rounded away. */
export function briefValue(type: ValueType, value: Json, options: FormatOptions): string {
  const isRound =
    isNumeric(type) &&
    !type.format &&
    typeof value !== 'object' &&
    /^-?[1-9]\d{0,2}0+$/.test(String(value)) &&
    Math.abs(Number(value)) >= 10_000;
  return isRound
    ? new Intl.NumberFormat(options.locale, { notation: 'compact', maximumSignificantDigits: 3 }).format(Number(value))
    : formatValue(type, value, options);
}

/** "10K to 2M", "10K or more", or nothing for a range with two open ends. */
export function rangeText(
  type: ValueType,
  [from = null, to = null]: readonly Json[],
  options: FormatOptions,
  messages: FacetMessages,
): string {
  const { messages: sentence = english } = options;
  const text = (end: Json): string => briefValue(type, end, options);
  if (from === null) return to === null ? '' : sentence.rangeTo(text(to));
  return to === null
    ? sentence.rangeFrom(text(from), isDated(type) || type.type === 'time')
    : from === to
      ? text(from)
      : messages.range(text(from), text(to));
}
