// Writes values as people read them, in their locale and zone.

import { isList, own, toJsonText, type Json } from '../base/json';
import type { Operator } from '../model/operator';
import type { ValueType } from '../model/resource';
import { factsOf } from '../operators/table';
import { toWall, usableZone } from '../values/calendar';
import { castValue } from '../values/cast';
import { isDated, isNumeric } from '../values/families';
import { isDay, readMoment, toEpochMs } from '../values/temporal';
import { countsWholeDays, isWindow, type DateWindow } from '../values/window';
import { usableLocale } from './locale';
import { english, type ValueMessages } from './messages';

/** How values are written for people. */
export interface FormatOptions {
  /** Defaults to `en-US`. */
  readonly locale?: string;
  /** Where instants are shown. Defaults to UTC. */
  readonly timeZone?: string;
  /** The whole `sentence` table. */
  readonly messages?: ValueMessages;
  /** What to show in a value's place, such as a related record's name. */
  readonly labelOf?: (value: Json) => string | undefined;
  /** A longer list ends in "3 more". Defaults to 10. */
  readonly maxItems?: number;
}

/** Making a format costs far more than using one. */
const formats = new Map<string, unknown>();

function formatFor<Format, Options>(
  Kind: new (locale: string, options: Options) => Format,
  locale: string,
  options: Options,
): Format {
  const key = JSON.stringify([Kind.name, locale, options]);
  if (!formats.has(key)) formats.set(key, new Kind(usableLocale(locale), options));
  return formats.get(key) as Format;
}

function formatNumber({ format = {} }: ValueType, value: number | string, locale: string): string {
  const { unit } = format;
  // Intl knows only codes of three letters. Any other, such as USDT, follows the number.
  const currency = /^[a-z]{3}$/i.test(format.currency ?? '') ? format.currency : undefined;
  const digits = String(value);
  const fraction = digits.split('.')[1] ?? '';
  // Intl would round these, and a filter's value is never shown as another.
  const text =
    fraction.length > 20 || /e/i.test(digits)
      ? [digits, currency].join(' ').trim()
      : formatFor(Intl.NumberFormat, locale, {
          maximumFractionDigits: 20,
          ...(currency && { style: 'currency' as const, currency, ...(!fraction && { minimumFractionDigits: 0 }) }),
        }).format(digits as Intl.StringNumericLiteral);
  // Among right-to-left text, the sign of "US$" would change sides without a left-to-right mark after it.
  return [text.replace(/\u200f.*[A-Z]\p{Sc}/u, '$&\u200e'), !currency && format.currency, unit]
    .filter(Boolean)
    .join(' ');
}

/** Seconds and their fraction are shown only when there are some. */
function formatMoment(moment: string, withDay: boolean, { locale = 'en-US', timeZone }: FormatOptions): string {
  const [, seconds = '00', fraction] = /T\d\d:\d\d:(\d\d)(\.\d+)?/.exec(moment) ?? [];
  const options: Intl.DateTimeFormatOptions = {
    timeZone: 'UTC',
    // As in the editors, so that what is shown can be typed back.
    calendar: 'gregory',
    ...(withDay && { year: 'numeric', month: 'short', day: 'numeric' }),
    ...(!isDay(moment) && { hour: 'numeric', minute: '2-digit' }),
    ...((seconds !== '00' || fraction) && { second: '2-digit' }),
    ...(fraction && { fractionalSecondDigits: 3 }),
  };
  // Versions of ICU differ in the space before "PM", which would break hydration.
  return formatFor(Intl.DateTimeFormat, locale, options)
    .format(toWall(toEpochMs(moment), moment.endsWith('Z') ? usableZone(timeZone) : 'UTC'))
    .replace(/\u202f/g, ' ');
}

/** Whether nil among an operator's values matches nothing. */
export function ignoresNil({ name }: Operator): boolean {
  return !!factsOf(name).ignoresNil;
}

/** A nil that matches nothing must not read as "(Empty)". */
export function forOperator(operator: Operator, options: FormatOptions): FormatOptions {
  return ignoresNil(operator) ? { ...options, messages: { ...(options.messages ?? english), empty: 'nil' } } : options;
}

/** Each item of a list as text, with "3 more" last if it is too long. */
export function formatItems(type: ValueType, values: readonly Json[], options: FormatOptions = {}): string[] {
  const { messages = english, maxItems = 10 } = options;
  if (!values.length) return [messages.nothing];
  const items = values.slice(0, maxItems).map((value) => formatValue(type, value, options));
  return values.length > maxItems ? [...items, messages.more(values.length - maxItems)] : items;
}

/** A value as people read it. One that does not fit its type is shown as it is. */
export function formatValue(type: ValueType, value: Json, options: FormatOptions = {}): string {
  const { locale = 'en-US', messages = english } = options;
  if (value === null) return messages.empty;
  if (isList(value)) return formatItems(type.items ?? type, value, options).join(messages.comma ?? ', ');
  const label = options.labelOf?.(value);
  if (label !== undefined) return label;
  if (typeof value === 'object') return toJsonText(value);
  if (value === '') return messages.blankText;
  const cast = castValue(type, value);
  if (typeof cast === 'boolean') return cast ? messages.yes : messages.no;
  if (typeof cast !== 'string' && typeof cast !== 'number') return String(value);
  if (isNumeric(type)) return formatNumber(type, cast, locale);
  const text = String(cast);
  // A day given for an instant stands for that whole day, in any zone.
  if (isDated(type)) return formatMoment((isDay(value) && readMoment(String(value), 'date')) || text, true, options);
  if (type.type === 'time') return formatMoment(`1970-01-01T${text}`, false, options);
  return own(type.labels, text) ?? text;
}

/** "last 6 weeks", "today", "next month". */
export function formatWindow(window: DateWindow, { messages = english }: FormatOptions = {}): string {
  const { unit } = window;
  if ('offset' in window) {
    if (unit === 'millisecond') return `${window.offset} ${messages.unit(unit, window.offset)}`;
    return formatFor(Intl.RelativeTimeFormat, messages.language, { numeric: 'auto' as const }).format(
      window.offset,
      unit,
    );
  }
  const text =
    'last' in window ? messages.rolling('last', window.last, unit) : messages.rolling('next', window.next, unit);
  return window.includeToday === false && countsWholeDays(unit) ? messages.withoutToday(text) : text;
}

/** The value of a condition on a field of `type`. A flag operator has none to show: see `operatorLabel`. */
export function formatOperand(operator: Operator, type: ValueType, value: Json, given: FormatOptions = {}): string {
  const options = forOperator(operator, given);
  const { messages = english } = options;
  const operand = operator.fits(type) ? operator.operand(type) : type;
  if (operator.shape === 'flag') return '';
  if (operator.shape === 'window' && isWindow(value)) return formatWindow(value, options);
  if (operator.shape !== 'pair' || !isList(value) || value.length !== 2) return formatValue(operand, value, options);
  const [from = null, to = null] = value as Json[];
  const show = (end: Json, as = operand): string => formatValue(as, end, options);
  if (from === null) return to === null ? messages.anyValue : messages.rangeTo(show(to));
  if (to === null) return messages.rangeFrom(show(from), isDated(operand) || operand.type === 'time');
  return messages.range(show(from, { ...operand, format: { currency: operand.format?.currency } }), show(to));
}
