// The core's suggestions at the caret, made to agree with the chips: their short operator menus, and their words.
import {
  complete,
  formatValue,
  longName,
  tokenizeText,
  type Completion,
  type CompletionOptions,
  type Suggestion,
} from '@filterform/core/internal';
import type { Resource, Target } from 'filterform';
import { comparableFields, spellTarget } from '../editing/comparisons';
import { declaredValues } from '../facets/facet-field';
import { describeField, isTicked, joinLabels, type FieldInfo } from '../fields/field-info';
import type { FieldEntry } from '../fields/field-tree';
import { offeredOperators } from '../operators/operator-menus';
import { splitOperator } from './worded-test';
import { subjectsAt, walkConditions, type ConditionStart } from './worded-text';

const SIGNS = ['==', '!=', '<', '<=', '>', '>='];
const MOST_FIELDS = 20;

/** The condition that is being written: its field, and the words between that and the caret. */
interface OpenCondition {
  readonly resource: Resource;
  readonly target: Target;
  readonly field: FieldInfo;
  readonly words: string;
}

function openCondition(resource: Resource, before: string): OpenCondition | undefined {
  const tokens = tokenizeText(before);
  const starts: ConditionStart[] = [];
  walkConditions(resource, tokens, (start) => void starts.push(start));
  const last = starts.at(-1);
  const [subject, after] = (last && subjectsAt(before, tokens, last)[0]) ?? [];
  if (!last || !subject) return undefined;
  const { target } = subject;
  return { resource: last.resource, target, field: describeField(last.resource, target), words: before.slice(after) };
}

/** In the menu's order. Text has no ticks, so it needs both "is" and "is any of". */
function menuOperators(
  all: readonly Suggestion[],
  { resource, field }: OpenCondition,
  options: CompletionOptions,
): Suggestion[] {
  const menus = [undefined, ...(isTicked(field) ? [{ operator: 'any_of' }] : [])];
  const offered = menus.flatMap((current) => offeredOperators(resource, field, options.capabilities ?? {}, current));
  const names = [...new Set(offered.map(({ operator }) => operator))];
  return [
    ...names.flatMap((name) => all.filter(({ kind, label }) => kind === 'operator' && longName(label) === name)),
    ...all.filter(({ kind }) => kind !== 'operator'),
  ];
}

/** After `phase is` or `phase:`, the values by their labels. */
function wordedValues(open: OpenCondition, caret: number, options: CompletionOptions): Partial<Completion> | undefined {
  const { resource, field, words } = open;
  const type = field.ref?.type;
  const wording = { locale: options.locale ?? 'en', context: options, messages: { sentence: options.messages } };
  const split = /^\s*[:\p{L}]/u.test(words) ? splitOperator(resource, field, words, wording) : undefined;
  const isPastOperator = !!split && (split.rest !== '' || /[\s:]$/.test(words));
  if (!type || !isPastOperator || typeof split.choice.variant === 'boolean') return undefined;
  const typed = split.rest.slice(split.rest.lastIndexOf(',') + 1).trimStart();
  const position = caret - typed.length;
  const suggestions = (declaredValues(type) ?? [])
    .map((value) => formatValue(type, value, options))
    .filter((label) => label.toLowerCase().startsWith(typed.toLowerCase()))
    .map((label): Suggestion => ({ kind: 'value', label, position, end: caret, insert: `${label} ` }));
  return suggestions.length ? { suggestions, typed, position } : undefined;
}

/** After `paid < to`, the fields that could be the value. None once one is written out. */
function otherFields(open: OpenCondition, { typed, position }: Completion, options: CompletionOptions): Suggestion[] {
  const [sign, name, end] = tokenizeText(open.words);
  if (sign?.kind !== 'symbol' || !SIGNS.includes(sign.text) || name?.kind !== 'name' || end?.kind !== 'end') return [];
  const isBegun = ({ part }: FieldEntry): number => Number(!!part?.name.toLowerCase().startsWith(typed.toLowerCase()));
  const fields = comparableFields(open.resource, open.target, options.capabilities ?? {})
    .filter(({ part }) => typed && part?.name.toLowerCase().includes(typed.toLowerCase()))
    .sort((left, right) => isBegun(right) - isBegun(left))
    .map(({ target, labels, part }): Suggestion => {
      const label = spellTarget(target);
      const place = { position, end: position + typed.length };
      return { kind: 'field', label, part, detail: joinLabels(labels), ...place, insert: `${label} ` };
    });
  return fields.some(({ label }) => label === typed) ? [] : fields.slice(0, MOST_FIELDS);
}

/** What may be written at the caret. Private fields, and what the source cannot run, are never suggested. */
export function completeText(
  resource: Resource,
  text: string,
  caret: number,
  options: CompletionOptions = {},
): Completion {
  const completion = complete(resource, text, caret, options);
  const open = openCondition(resource, text.slice(0, caret));
  if (!open) return completion;
  const listsAllOperators = !completion.typed && !open.words.trim() && completion.suggestions[0]?.kind === 'operator';
  if (listsAllOperators) return { ...completion, suggestions: menuOperators(completion.suggestions, open, options) };
  const suggestions = [...completion.suggestions, ...otherFields(open, completion, options)];
  return { ...completion, suggestions, ...wordedValues(open, caret, options) };
}
