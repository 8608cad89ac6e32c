// Checks a cast value against its field's `constraints`.

import { castValue, compareValues, isList, isNumeric } from '@filterform/core/internal';
import type { FormMessages } from '@filterform/ui/internal';
import type { Json, ValueType } from 'filterform';

export interface Problem {
  readonly code: string;
  readonly message: string;
}

export interface Wording {
  readonly messages: FormMessages;
  /** Writes a limit as the user would see the value. */
  readonly format: (type: ValueType, value: Json) => string;
}

export function checkSize({ constraints = {} }: ValueType, size: number, { messages }: Wording): Problem | undefined {
  const { minItems = 0, maxItems = Infinity } = constraints;
  if (size < minItems) return { code: 'minItems', message: messages.minItems(minItems) };
  return size > maxItems ? { code: 'maxItems', message: messages.maxItems(maxItems) } : undefined;
}

/** Unicode mode refuses needless escapes such as `\-`, which imported patterns often have. */
function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}

function checkBound(type: ValueType, value: Json, code: 'min' | 'max', wording: Wording): Problem | undefined {
  const limit = type.constraints?.[code];
  // A number is compared as given, since an integer's limit may be a fraction.
  const bound = limit === undefined || isNumeric(type) ? limit : castValue(type, limit);
  if (bound === undefined || bound === null) return undefined;
  const order = compareValues(type, value, bound);
  const isBeyond = code === 'min' ? order < 0 : order > 0;
  return isBeyond ? { code, message: wording.messages[code](wording.format(type, bound)) } : undefined;
}

/** The first constraint that a cast value breaks. */
export function checkConstraints(type: ValueType, value: Json, wording: Wording): Problem | undefined {
  const { items, constraints: { minLength = 0, maxLength = Infinity, pattern, nilItems } = {} } = type;
  const { messages } = wording;
  if (items && isList(value)) {
    if (!nilItems && value.includes(null)) return { code: 'nilItems', message: messages.noBlankItems };
    const problems = (value as Json[]).map((item) =>
      item === null ? undefined : checkConstraints(items, item, wording),
    );
    return checkSize(type, value.length, wording) ?? problems.find(Boolean);
  }
  const outOfBounds = checkBound(type, value, 'min', wording) ?? checkBound(type, value, 'max', wording);
  if (outOfBounds) return outOfBounds;
  if (typeof value !== 'string') return undefined;
  const { length } = [...value];
  if (length < minLength) return { code: 'minLength', message: messages.minLength(minLength) };
  if (length > maxLength) return { code: 'maxLength', message: messages.maxLength(maxLength) };
  return pattern === undefined || toRegExp(pattern).test(value)
    ? undefined
    : { code: 'pattern', message: messages.pattern(pattern) };
}
