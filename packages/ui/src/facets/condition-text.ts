'use client';
// How an active filter reads: as field, operator and value where it can, and else as a sentence.
import { isDated, isList } from '@filterform/core/internal';
import { createTickTree } from '@filterform/headless/internal';
import type { Json, Predicate, Resource } from 'filterform';
import {
  declaredValues,
  describeComponent,
  formatOperand,
  formatValue,
  operatorLabel,
  type FacetField,
  type FormatOptions,
} from 'filterform/headless';
import { useActiveCondition, type ActiveFilter, type Filter } from 'filterform/react';
import type { FacetMessages } from './messages';
import { briefValue, rangeText } from './range-text';
import { briefList, useWording } from './use-wording';

export interface ConditionText {
  readonly field?: string;
  readonly operator?: string;
  readonly value: string;
  /** With nothing left out. */
  readonly whole: string;
}

/** With one value, "is any of" reads better as "is". */
const FOR_ONE: Readonly<Record<string, string>> = { any_of: 'eq', in: 'eq', not_in: 'is_not' };

/** Ticks in a declared tree, when some read more briefly as "Europe except France". Those come first. */
function treeLabels(
  field: FacetField,
  ticks: readonly Json[],
  format: FormatOptions,
  messages: FacetMessages,
): string[] | undefined {
  const declared = field.many ? declaredValues(field.type) : undefined;
  if (!declared || !ticks.every((tick) => typeof tick === 'string')) return undefined;
  const parts = createTickTree([...declared, ...ticks], ' > ').summarise(ticks);
  if (!parts.some(({ except }) => except.length)) return undefined;
  const label = (value: string): string => formatValue(field.type, value, format);
  const list = new Intl.ListFormat(format.locale);
  return parts
    .sort((left, right) => right.except.length - left.except.length)
    .map(({ value, except }) =>
      except.length ? messages.except(label(value), list.format(except.map(label))) : label(value),
    );
}

function predicateText(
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
  const [from = null, to = null] = items;
  if (name === 'between' && !isDated(type) && (from === null) !== (to === null))
    return say(to === null ? 'greater_than_or_equal' : 'less_than_or_equal', briefValue(type, from ?? to, format));
  if (name === 'between' && items.some((end) => end !== null))
    return say('eq', rangeText(type, items, format, messages));
  if (operator.shape !== 'list' || !items.length) return say(name, formatOperand(operator, type, value, format));
  const inTree = name === 'any_of' ? treeLabels(field, items, format, messages) : undefined;
  const labels = inTree ?? items.map((item) => formatValue(field.type, item, format));
  const comma = format.messages?.comma ?? ', ';
  return say(labels.length === 1 ? FOR_ONE[name] : name, briefList(labels, comma), labels.join(inTree ? '; ' : comma));
}

export function useConditionText(filter: Filter, active: ActiveFilter): ConditionText {
  const { messages } = useWording(filter);
  const { predicate, field, format } = useActiveCondition(filter, active);
  const text = field && predicate && predicateText(filter.resource, predicate, field, format, messages);
  if (text) return text;
  const whole = describeComponent(filter.resource, active.component, format);
  return { value: whole, whole };
}
