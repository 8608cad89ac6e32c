import { isList } from '@filterform/core/internal';
import type { Predicate, Resource } from 'filterform';
import { formatOperand, formatValue, operatorLabel, type FacetField, type FormatOptions } from 'filterform/headless';
import type { FacetMessages } from './messages';
import { rangeText } from './range-text';
import { briefList } from './use-wording';

export interface ConditionText {
  readonly field?: string;
  readonly operator?: string;
  readonly value: string;
  /** With nothing left out. */
  readonly whole: string;
}

/** With one value, "is any of" reads better as "is". */
const FOR_ONE: Readonly<Record<string, string>> = { any_of: 'eq', in: 'eq', not_in: 'is_not' };

export function predicateText(
  { operators }: Resource,
  { operator: name, value = null }: Predicate,
  field: FacetField,
  format: FormatOptions,
  messages: FacetMessages,
): ConditionText | undefined {
  const operator = operators.get(name);
  if (!operator) return undefined;
  const { type } = field.ref;
  const say = (as: string | undefined, text: string, whole = text): ConditionText => {
    const words = operatorLabel(operators.get(as ?? name) ?? operator, value, format.messages);
    return { field: field.label, operator: words, value: text, whole: `${field.label} ${words} ${whole}`.trim() };
  };
  if (name === 'eq' && value === true) return { value: field.label, whole: field.label };
  const items = isList(value) ? value : [];
  if (name === 'between' && items.some((end) => end !== null))
    return say('eq', rangeText(type, items, format, messages));
  if (operator.shape !== 'list' || !items.length) return say(name, formatOperand(operator, type, value, format));
  const labels = items.map((item) => formatValue(field.type, item, format));
  return say(items.length === 1 ? FOR_ONE[name] : name, briefList(labels), labels.join(', '));
}
