import { isList } from '@filterform/core/json';
import { castValue } from '@filterform/core/values/cast';
import { compareValues } from '@filterform/core/values/compare';
import { isNumeric } from '@filterform/core/values/families';
import type { Json, ValueType } from 'filterform';
import type { FormMessages } from '@filterform/ui/forms/messages';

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

/** The first constraint that a cast value breaks. */
export function checkConstraints(type: ValueType, value: Json, wording: Wording): Problem | undefined {
  const { items, constraints: { min, max, minLength = 0, maxLength = Infinity, pattern, nilItems } = {} } = type;
  const { messages, format } = wording;
  if (items && isList(value)) {
    if (!nilItems && value.includes(null)) return { code: 'nilItems', message: messages.noBlankItems };
    const problems = (value as Json[]).map((item) =>
      item === null ? undefined : checkConstraints(items, item, wording),
    );
    return checkSize(type, value.length, wording) ?? problems.find(Boolean);
  }
  for (const [code, limit, sign] of [
    ['min', min, -1],
    ['max', max, 1],
  ] as const) {
    const bound = limit === undefined || isNumeric(type) ? limit : castValue(type, limit);
    if (bound === undefined || bound === null || Math.sign(compareValues(type, value, bound)) !== sign) continue;
    return { code, message: messages[code](format(type, bound)) };
  }
  if (typeof value !== 'string') return undefined;
  const { length } = [...value];
  if (length < minLength) return { code: 'minLength', message: messages.minLength(minLength) };
  if (length > maxLength) return { code: 'maxLength', message: messages.maxLength(maxLength) };
  return pattern === undefined || toRegExp(pattern).test(value)
    ? undefined
    : { code: 'pattern', message: messages.pattern(pattern) };
}
