import {
  asRootGroup,
  describeParts,
  formatOperand,
  formatValue,
  forOperator,
  isList,
  operatorLabel,
  type FormatOptions,
} from '@filterform/core/internal';
import { createFilterForm, type Component, type Predicate, type Resource } from 'filterform';
import type { FacetField } from 'filterform/headless';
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

/** A condition that reads as field, operator and value: a predicate, or a scope as facets make them. */
export function asPredicate(component: Component): Predicate | undefined {
  if (component.kind !== 'group') return component.kind === 'predicate' && !component.negated ? component : undefined;
  const { scope, components, negated } = component;
  const [only] = components;
  if (!scope || components.length > 1 || only?.kind !== 'predicate' || only.negated) return undefined;
  if (!/^(any_of|in|type_in|between)$/.test(only.operator)) return undefined;
  if (scope.quantifier === 'every') return undefined;
  if ((scope.quantifier === 'some') !== negated) return only;
  return only.operator === 'between' ? undefined : { ...only, operator: 'not_in' };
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
  const labels = items.map((item) => formatValue(field.type, item, forOperator(operator, format)));
  return say(items.length === 1 ? FOR_ONE[name] : name, briefList(labels), labels.join(', '));
}

/** Any condition, as the part of the filter's sentence that is about it. */
export function sentenceText(
  resource: Resource,
  component: Component,
  { locale, timeZone, messages }: FormatOptions,
): ConditionText {
  const form = { ...createFilterForm(resource), root: asRootGroup(component) };
  const sentence = { ...messages, where: '{conditions}' };
  const whole = describeParts(form, { locale, timeZone, messages: { sentence } })
    .map(({ text }) => text)
    .join('');
  return { value: whole, whole };
}
