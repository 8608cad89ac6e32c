/**
 * This folder reads values as people type and paste them, in their locale, and writes them back. Text that cannot be
 * read is kept, so that the condition is invalid and never silently dropped. A `Codec` does this for one type.
 */
import { castValue, isNumeric, isRecord, isText, readDecimal, toJsonText } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { tidy } from './characters';
import { readNumber, writeNumber } from './number';

/** What a codec made of some text. */
export interface TextReading {
  /** What to store. Absent for blank text. */
  readonly value?: Json;
  /** The text is not of the type. `value` then holds the text, so that the condition is visibly invalid. */
  readonly invalid?: boolean;
  /** How ambiguous text was read, in a spelling that is not. */
  readonly readAs?: string;
}

/** Goes between a stored value and the text of its input. Reading what was written gives the same value. */
export interface Codec {
  readonly read: (text: string) => TextReading;
  readonly write: (value: Json) => string;
  /** Any text is a value as it stands, even while an input method is still composing it. */
  readonly verbatim?: boolean;
}

/** A value as it is stored, for one that has no better spelling. */
export function rawText(value: Json): string {
  return typeof value === 'string' ? value : toJsonText(value);
}

/** Adds the rules that every type shares: blank text is no value, and unreadable text is kept. */
export function codecFrom(
  type: ValueType,
  read: (text: string) => TextReading | undefined,
  write: (cast: Json, given: Json) => string = rawText,
): Codec {
  return {
    read(text) {
      if (!tidy(text)) return {};
      const reading = read(text);
      if (reading?.value !== undefined) return reading;
      // Core has its own notation. Quotes keep it from finding a value in text that was refused here.
      return { value: castValue(type, text) === undefined ? text : `“${text}”`, invalid: true };
    },
    write(value) {
      if (value === null) return '';
      const cast = castValue(type, value);
      return cast === undefined ? rawText(value) : write(cast, value);
    },
  };
}

function numberCodec(type: ValueType, locale: string): Codec {
  // Keys and years are written without thousands marks.
  const lastWord = (type as { name?: string }).name?.split('_').at(-1);
  const grouped = lastWord !== 'id' && lastWord !== 'year';
  return codecFrom(
    type,
    (text) => {
      const number = readNumber(text, locale, type.format);
      if (!number) return undefined;
      const digits = type.type === 'integer' ? number.digits.replace(/\.0+$/, '') : number.digits;
      const withoutTrailingZeros = digits.replace(/\.0+$|(\.\d*?)0+$/, '$1');
      const readAs = number.ambiguous ? writeNumber(withoutTrailingZeros, locale, !!number.scaled) : undefined;
      return { value: castValue(type, digits), readAs };
    },
    (value) => writeNumber(readDecimal(rawText(value)) ?? '0', locale, grouped),
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const TEXT: Codec = {
  verbatim: true,
  read: (text) => (text ? { value: text } : {}),
  write: (value) => (value === null ? '' : rawText(value)),
};

/** For every type but dates and times, whose reader is larger and loads with their editors. */
export function plainCodec(type: ValueType, locale: string): Codec {
  if (isText(type)) return TEXT;
  if (isNumeric(type)) return numberCodec(type, locale);
  return codecFrom(type, (typed) => {
    const text = tidy(typed);
    const labelled = type.values?.find((name) => type.labels?.[name]?.toLowerCase() === text.toLowerCase());
    const spelled = type.type === 'boolean' ? text.toLowerCase() : text;
    const json = parseJson(text);
    const structured = isRecord(json) || Array.isArray(json) || (type.custom && json !== undefined && json !== null);
    return { value: castValue(type, spelled) ?? labelled ?? (structured ? castValue(type, json) : undefined) };
  });
}
