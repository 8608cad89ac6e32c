// Years, months and quarters pasted as a list. No one condition holds several periods, so each gets its own.
import { isList } from '@filterform/core/internal';
import {
  allowsOperator,
  canAddAlternative,
  codecFor,
  positionOf,
  readPhrase,
  readTypedCondition,
  splitValues,
  valueListOf,
  type PhraseOptions,
  type PhraseReading,
} from 'filterform/headless';
import type { ClipboardEvent } from 'react';
import { isFocusLost, scopeOf } from '../../primitives/dom';
import type { Subject } from '../subject';

const INCLUDING = new Set(['on', 'eq', 'any_of', 'in', 'between', 'within']);
const EXCLUDING = new Set(['is_not', 'not_in', 'not_between']);
/** More conditions than this would be no filter that a person can read. */
const MOST_PERIODS = 50;

/** The predicate becomes a group with a copy of it for each reading. Values that its list had stay. Returns the group's id. */
function spread(subject: Subject, readings: readonly PhraseReading[], operator: 'and' | 'or'): string {
  const { filter, id, value } = subject;
  const keepsOwn = subject.operator.shape === 'list' && isList(value) && value.length > 0;
  return filter.batch(() => {
    const { parent } = positionOf(filter, id);
    const group = parent.operator === operator ? parent.id : filter.wrapComponent(id, { operator });
    // Each copy goes straight after the original.
    for (const reading of readings.toReversed())
      filter.updatePredicate(filter.duplicateComponent(id), { operator: reading.operator, value: reading.value });
    if (!keepsOwn) filter.removeComponent(id);
    return group;
  });
}

/** The editor's chip or row is about to be replaced, so focus goes on to the group. */
function focusAfter(editor: HTMLElement, write: () => string): void {
  const root = scopeOf(editor).querySelector('[data-id] [data-part=value][aria-expanded=true]')?.closest('.ff-root');
  const id = write();
  setTimeout(() => {
    const parts = [...(root?.querySelectorAll<HTMLElement>('[data-id]') ?? [])];
    const group = parts.find(({ dataset }) => dataset.id === id) ?? root;
    if (group && isFocusLost(group)) group.querySelector<HTMLElement>('button:not(:disabled)')?.focus();
  });
}

/** Takes a paste of several dates or periods that the editor's own boxes could not hold. Any other goes on to them. */
export function pastePeriods(event: ClipboardEvent<HTMLElement>, subject: Subject): void {
  const { filter, id, type, operator, capabilities, locale, context, sentence, overrides } = subject;
  const excludes = EXCLUDING.has(operator.name);
  if (!excludes && !INCLUDING.has(operator.name)) return;
  const allows = (name: string): boolean => allowsOperator(subject, name);
  const options: PhraseOptions = { locale, context, messages: { sentence, editors: overrides }, allows };
  const read = (cell: string): PhraseReading | undefined =>
    readPhrase(excludes ? `!= ${cell}` : cell, type, options)[0];
  const cells = [...new Set(splitValues(event.clipboardData.getData('text'), (cell) => !!read(cell)))];
  if (cells.length < 2 || cells.length > MOST_PERIODS) return;
  const values = cells.map((cell) => codecFor(type, subject).read(cell));
  const hasPeriod = values.some(({ invalid }) => invalid);

  if (operator.shape === 'pair' && cells.length === 2) {
    const ends = values.map(({ value = null }) => value);
    const range = hasPeriod && readTypedCondition(subject, ends, options);
    if (!range) return;
    subject.set(range.value, { operator: range.operator });
  } else {
    const readings = cells.flatMap((cell) => read(cell) ?? []);
    const { negated, enabled } = filter.getComponent(id) ?? {};
    const mayGroup = enabled && !negated && canAddAlternative(filter.getForm(), id, capabilities);
    if (readings.length < cells.length || !mayGroup || (!hasPeriod && valueListOf(subject).multiple)) return;
    focusAfter(event.currentTarget, () => spread(subject, readings, excludes ? 'and' : 'or'));
  }
  event.preventDefault();
  event.stopPropagation();
}
