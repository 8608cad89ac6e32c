// This folder puts filters into words for people. This file builds the sentence; `format-value.ts` writes the values
// in it, and `messages.ts` holds the wording.

import { isList, own, toJsonText, type Json } from '../base/json';
import { LIMITS } from '../base/limits';
import { attempt } from '../base/result';
import type { Expression, Ref } from '../expression/node';
import { checkForm, isForm } from '../form/check';
import type { Component, FilterForm, Group, Predicate } from '../form/form';
import { expressionToRoot } from '../form/from-expression';
import { resourceAt, resolveTarget } from '../form/target';
import type { Operator } from '../model/operator';
import type { Resource } from '../model/resource';
import { isWindow } from '../values/window';
import { formatItems, formatOperand, formatValue, forOperator, type FormatOptions } from './format-value';
import { operatorLabel, overlay, type Overrides, type SentenceMessages } from './messages';
import { sentenceEnglish } from './sentence-messages';

/** The language and zone in which a filter is put into words. */
export interface DescribeOptions {
  /** For numbers and dates. Defaults to `en-US`. */
  readonly locale?: string;
  /** Where instants are shown. Defaults to UTC. */
  readonly timeZone?: string;
  /** A message table, such as `germanMessages`. Only its `sentence` area is read. */
  readonly messages?: { readonly sentence?: Overrides<SentenceMessages> };
  /** What to show in a value's place, such as a related record's name. */
  readonly labelOf?: (predicate: Predicate, value: Json) => string | undefined;
}

/** A run of a filter's sentence that has one style. */
export interface SentencePart {
  /** Names and values are the user's; `text` is the wording between them. */
  readonly kind: 'text' | 'name' | 'value';
  readonly text: string;
  /** The innermost component that it describes. */
  readonly id?: string;
  readonly invalid?: boolean;
}

interface Writer extends Pick<DescribeOptions, 'labelOf'> {
  readonly format: FormatOptions;
  readonly messages: SentenceMessages;
  readonly resource: Resource | undefined;
  /** By component id. */
  readonly faults: ReadonlyMap<string | undefined, 'unfinished' | 'invalid'>;
  readonly depth: number;
}

type Parts = readonly SentencePart[];

const part = (kind: SentencePart['kind'], text: string): Parts => (text ? [{ kind, text }] : []);

/** Only the template is searched for marks, so braces in a name or value stay as they are. */
function fill(template: string, slots: Readonly<Record<string, Parts>>): Parts {
  return template
    .split(/\{(\w+)\}/)
    .flatMap((piece, index) => (index % 2 ? (own(slots, piece) ?? []) : part('text', piece)));
}

function list(items: readonly Parts[], words: SentenceMessages['and']): Parts {
  const between = (index: number): string => {
    if (items.length === 2) return words.pair;
    return index === items.length - 1 ? words.last : words.middle;
  };
  return items.flatMap((item, index) => (index ? [...part('text', between(index)), ...item] : item));
}

/** "Airport › State". A related record's key is named for the record alone. */
function fieldPhrase(
  { format }: Writer,
  { path, owner, field, steps }: Ref,
  given: Predicate['arguments'] = {},
): Parts {
  const isRecord = path.length > 0 && owner.primaryKey.join() === field.name;
  const names = [...path, ...(isRecord ? [] : [field])].map(({ label }) => label);
  const inside = steps.map(({ key, type }) => ('label' in type ? String(type.label) : String(key)));
  const args = Object.entries(given).map(([name, value]) => {
    const argument = field.arguments?.get(name);
    return `${argument?.label ?? name}: ${argument ? formatValue(argument, value, format) : toJsonText(value)}`;
  });
  return [
    ...part('name', [...names, ...inside].join(' › ')),
    ...part('text', args.length ? ` (${args.join(', ')})` : ''),
  ];
}

function templateOf({ tests, test }: SentenceMessages, { name, shape }: Operator, value: Json): string {
  if (shape === 'flag') return own(tests, 'flag') ?? test;
  const isOpen = shape === 'pair' && isList(value) && value.includes(null);
  const isRolling = isWindow(value) && !('offset' in value);
  const plain = own(tests, name) ?? test;
  if (isOpen) return own(tests, `${name}_open`) ?? plain;
  return isRolling ? (own(tests, `${name}_rolling`) ?? plain) : plain;
}

function describePredicate(writer: Writer, predicate: Predicate): Parts {
  const { resource, messages, labelOf } = writer;
  const { path, field = '', _union_type, atPath = [], value = null } = predicate;
  const found = resource && attempt(() => resolveTarget({ resource, skipArguments: true }, predicate));
  const ref = found?.ok ? found.value : undefined;
  const operator = resource?.operators.get(predicate.operator);
  const name = ref
    ? fieldPhrase(writer, ref, predicate.arguments)
    : part('name', [...path, field, _union_type ?? [], ...atPath].flat().join(' › '));
  if (!operator)
    return fill(messages.test, {
      field: name,
      operator: part('text', predicate.operator),
      value: part('value', predicate.value === undefined ? '' : toJsonText(value)),
    });
  const type = ref?.type ?? { type: 'string' };
  const format = { ...writer.format, labelOf: (item: Json) => labelOf?.(predicate, item) };
  const shown =
    operator.shape === 'list' && isList(value)
      ? list(
          formatItems(operator.operand(type), value, forOperator(operator, format)).map((text) => part('value', text)),
          operator.name === 'has_all' ? messages.and : messages.or,
        )
      : part('value', predicate.value === undefined ? '…' : formatOperand(operator, type, value, format));
  return fill(templateOf(messages, operator, value), {
    field: name,
    operator: part('text', operatorLabel(operator, value, messages)),
    value: shown,
  });
}

/** `enclosed` when parentheses, or the ends of the sentence, already stand around it. */
function describeGroup(writer: Writer, { id, operator, components, scope }: Group, enclosed: boolean): Parts {
  const { messages, depth } = writer;
  if (depth > LIMITS['levels of nesting']) return part('text', '…');
  const inside = { ...writer, resource: resourceAt(writer.resource, scope?.path), depth: depth + 1 };
  const alone = components.length === 1 && (enclosed || !!scope);
  const members = components.map((child) => describeComponent(inside, child, alone)).filter(({ length }) => length);
  const conditions = list(members, messages[operator]);
  if (!scope) {
    if (!members.length) return part('text', writer.faults.get(id) === 'invalid' ? '…' : '');
    return enclosed || members.length < 2 ? conditions : fill('({conditions})', { conditions });
  }
  const { path, quantifier } = scope;
  const labels = path.map((step, index) => {
    const relationship = resourceAt(writer.resource, path.slice(0, index))?.relationships.get(step);
    return relationship?.public ? relationship.label : step;
  });
  const name = part('name', labels.join(' › '));
  if (members.length) return fill(messages.scopes[quantifier], { name, conditions });
  if (writer.faults.get(id) === 'invalid') return name;
  return components.length || quantifier === 'every' ? [] : fill(messages.scopes[`${quantifier}Bare`], { name });
}

/** A component without its negation. */
function describeBody(writer: Writer, component: Component, enclosed: boolean): Parts {
  switch (component.kind) {
    case 'group':
      return describeGroup(writer, component, enclosed);
    case 'predicate':
      return describePredicate(writer, component);
    case 'formula':
      return fill(enclosed ? '{text}' : '({text})', { text: part('value', component.text.trim()) });
  }
}

/** Nothing for a component that is left out of the filter. */
function describeComponent(writer: Writer, component: Component, enclosed: boolean): Parts {
  const { id, enabled, negated } = component;
  const fault = writer.faults.get(id);
  if (!enabled || fault === 'unfinished') return [];
  const conditions = describeBody(writer, component, enclosed || negated);
  const parts = negated && conditions.length ? fill(writer.messages.not, { conditions }) : conditions;
  return parts.map((each) => ({ id, ...each, ...(fault === 'invalid' && { invalid: true }) }));
}

/** The sentence of `describeFilter`, in parts that can be styled. */
export function describeParts(filter: FilterForm | Expression, options: DescribeOptions = {}): SentencePart[] {
  const { resource } = filter;
  const { locale, timeZone, labelOf } = options;
  const messages = overlay(sentenceEnglish, options.messages?.sentence);
  const errors = isForm(filter) ? checkForm(filter).errors : [];
  const faults = new Map(errors.map(({ id, unfinished }) => [id, unfinished ? 'unfinished' : 'invalid'] as const));
  const writer = { format: { locale, timeZone, messages }, messages, labelOf, resource, faults, depth: 0 };
  const conditions = describeComponent(writer, isForm(filter) ? filter.root : expressionToRoot(filter.root), true);
  const slots = { resource: part('text', resource.pluralLabel), conditions };
  return [...fill(conditions.length ? messages.where : messages.all, slots)];
}

/**
 * A filter's conditions as a sentence: "Orders where Status is Open or Paid and Total is at least $100."
 * Unfinished and disabled ones are left out, and invalid ones are described as they stand. It never fails.
 */
export function describeFilter(filter: FilterForm | Expression, options?: DescribeOptions): string {
  return describeParts(filter, options)
    .map(({ text }) => text)
    .join('');
}
