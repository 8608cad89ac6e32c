// Prints names and plain values so that the parser reads them back unchanged.
import { isList, type Json, type JsonObject } from '../base/json';
import type { ValueType } from '../model/resource';
import { readDecimal } from '../values/decimal';
import { isNumeric } from '../values/families';
import { NAME } from './tokens';

const PLAIN_NAME = new RegExp(`^${NAME.source}$`, 'u');
const KEYWORDS = ['and', 'or', 'not', 'in', 'true', 'false', 'nil', 'null'];

/** Invisible and direction-changing characters are escaped, so that text reads as it runs. */
export function printString(text: string, mark = '"'): string {
  const body = text.replace(/["`\\\n\r\t]|#(?=\{)|[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]/gu, (character) => {
    if (/["`]/.test(character) && character !== mark) return character;
    if (/["`\\#]/.test(character)) return `\\${character}`;
    return /[\n\r\t]/.test(character)
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return mark + body + mark;
}

export function isPlainName(name: string): boolean {
  return PLAIN_NAME.test(name) && !KEYWORDS.includes(name.toLowerCase());
}

export function printName(name: string): string {
  return isPlainName(name) ? name : printString(name, '`');
}

export function printKeywords(record: JsonObject, attributes?: ReadonlyMap<string, ValueType>): string {
  return Object.entries(record)
    .map(
      ([key, value]) => `${PLAIN_NAME.test(key) ? key : printString(key)}: ${printValue(value, attributes?.get(key))}`,
    )
    .join(', ');
}

/** With a numeric `type`, digit strings are written as numbers. */
export function printValue(value: Json, type?: ValueType): string {
  if (typeof value === 'string')
    return type && isNumeric(type) && readDecimal(value) === value ? value : printString(value);
  if (typeof value !== 'object') return String(value);
  if (value === null) return 'nil';
  return isList(value)
    ? `[${(value as Json[]).map((item) => printValue(item, type?.items ?? type)).join(', ')}]`
    : `%{${printKeywords(value)}}`;
}
