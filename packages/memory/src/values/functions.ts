import { fail, isNumeric } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { castValue, computeMoment, type RunnableFunctionName } from 'filterform/backend';
import { addition, division, multiplication, remainder, rounding } from './arithmetic';

/** Never called with nil: a nil argument gives a nil result. */
export type Compute = (...args: never[]) => Json;

const WHITE_SPACE = ' \t\n\v\f\r';

function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && WHITE_SPACE.includes(text.charAt(start))) start++;
  while (end > start && WHITE_SPACE.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

const codePoints = (text: string): number => Array.from(text).length;

function position(text: string, part: string): Json {
  const index = text.indexOf(part);
  return index < 0 ? null : codePoints(text.slice(0, index));
}

/** As PostgreSQL's `string_to_array`: empty text has no parts, and an empty separator splits nothing. */
function split(text: string, separator = ' ', dropEmpty = false): Json {
  const parts = !text ? [] : separator ? text.split(separator) : [text];
  return dropEmpty ? parts.filter(Boolean) : parts;
}

/** Spells a number, or a list of numbers, of one type as another. Undefined when there is nothing to do. */
export function conversion(from: ValueType, to: ValueType): ((value: Json) => Json) | undefined {
  const item = from.items && to.items && conversion(from.items, to.items);
  if (item) return (list) => list && (list as Json[]).map(item);
  if (from.type === to.type || !isNumeric(from) || !isNumeric(to)) return undefined;
  return (value) => castValue(to, value) ?? value;
}

export function prepareFunction(name: string, result: ValueType): Compute {
  switch (name as RunnableFunctionName) {
    case 'plus':
      return addition(result);
    case 'minus':
      return addition(result, -1);
    case 'negate': {
      const subtract = addition(result, -1);
      return (value: Json) => subtract(0, value);
    }
    case 'times':
      return multiplication(result);
    case 'div':
      return division(result);
    case 'rem':
      return remainder(result);
    case 'round':
      return rounding(result);
    case 'concat':
      return (left: string, right: string) => left + right;
    case 'string_downcase':
      return (text: string) => text.toLowerCase();
    case 'string_trim':
      return trim;
    case 'string_length':
      return codePoints;
    case 'string_position':
      return position;
    case 'string_join':
      return (parts: (string | null)[], separator: string = '') =>
        parts.filter((part) => part !== null).join(separator);
    case 'string_split':
      return split;
    case 'length':
      return (list: Json[]) => list.length;
    case 'count_nils':
      return (list: Json[]) => list.filter((item) => item === null).length;
    case 'at':
      return (list: Json[], index: number) => list[index] ?? null;
    case 'date_add':
    case 'datetime_add':
    case 'start_of_day':
      return (...args: Json[]) => computeMoment(name, result, args);
    default:
      return fail('unsupported', `"${name}" cannot run in memory. Use another function.`, { culprit: name });
  }
}
