'use client';
import { operatorLabel } from '@filterform/core/describe/messages';
import { isList, own, type Json } from '@filterform/core/json';
import type { Predicate } from 'filterform';
import type { ReactElement } from 'react';
import { Menu, type MenuItem } from '../../primitives/menu';
import { forwardKey } from '../../primitives/type-ahead';
import type { Trigger } from '../../primitives/use-popup';
import { chooseOperator, throughScope } from '../model/choose';
import {
  choiceOf,
  isPicked,
  isSameChoice,
  operatorChoices,
  positiveOf,
  type OperatorChoice,
} from '../model/operator-choices';
import type { Subject } from '../model/subject';
import { useView, type View } from '../view';

const SYMBOLS: Readonly<Record<string, string>> = {
  eq: '=',
  is_not: '≠',
  greater_than: '>',
  greater_than_or_equal: '≥',
  less_than: '<',
  less_than_or_equal: '≤',
};

function labelOf(
  { filter, text, words }: View,
  subject: Subject,
  { operator, variant }: OperatorChoice,
  value: Json | undefined,
): string {
  if (variant === 'last' || variant === 'next') return text.operators[variant];
  const isArray = !!subject.ref?.type.items;
  if (isArray && (operator === 'any_of' || operator === 'not_in'))
    return text.operators[operator === 'any_of' ? 'hasAny' : 'hasNone'];
  // What is ticked in a list reads by its count: "is Texas", "is any of Texas, Ohio".
  const isOne = isPicked(subject) && !(isList(value) && value.length !== 1);
  const spoken: Record<string, string> = isOne
    ? { any_of: 'eq', in: 'eq', type_in: 'eq', not_in: 'is_not' }
    : { type_in: 'any_of' };
  const known = filter.resource.operators.get(own(spoken, operator) ?? operator);
  return known ? operatorLabel(known, variant, words) : operator;
}

export function operatorText(view: View, subject: Subject, predicate: Predicate): string {
  return labelOf(view, subject, choiceOf(view.filter.resource, predicate), predicate.value);
}

export interface OperatorMenuProps {
  /** As shown. For the sole predicate of a `none` scope, it has the negative operator. */
  readonly predicate: Predicate;
  readonly subject: Subject;
  readonly scoped?: boolean;
  /** Listed after the operators. */
  readonly extras?: () => readonly MenuItem[];
  /** Focus stays on the trigger, for a menu in the value's own sheet. */
  readonly stays?: boolean;
  readonly trigger: Trigger;
}

export function OperatorMenu({ predicate, subject, scoped, extras, stays, trigger }: OperatorMenuProps): ReactElement {
  const view = useView();
  const { filter, capabilities, text, focus } = view;
  const { id } = predicate;

  function choose(choice: OperatorChoice): void {
    const edit = (): void => chooseOperator(view, id, choice);
    if (scoped) throughScope(view, id, edit);
    else edit();
    const needsValue = (filter.getComponent(id) as Predicate).value === undefined;
    if (stays && filter.resource.operators.get(choice.operator)?.shape !== 'flag') return;
    focus.request({ id, parts: needsValue ? ['value', 'operator'] : ['operator'], open: needsValue });
  }

  function items(): MenuItem[] {
    const current = choiceOf(filter.resource, predicate);
    const canDeny = !scoped || (capabilities.scopes?.includes('none') ?? true);
    const choices = operatorChoices(filter.resource, subject, capabilities, predicate)
      .filter((choice) => canDeny || isSameChoice(choice, current) || !positiveOf(choice.operator, subject))
      .map((choice) => ({
        label: labelOf(view, subject, choice, predicate.value),
        section: choice.section,
        symbol: isPicked(subject) ? undefined : own(SYMBOLS, choice.operator),
        checked: isSameChoice(choice, current),
        onSelect: () => choose(choice),
      }));
    return [...choices, ...(extras?.() ?? [])];
  }

  return (
    <Menu
      label={text.operator}
      trigger={trigger}
      items={items}
      hints={[
        { keys: ['↑', '↓'], label: text.keys.move },
        { keys: ['Enter'], label: text.keys.choose },
      ]}
      onKeyDown={(event) => {
        // Someone who starts on the number has accepted the highlighted operator.
        if (predicate.value !== undefined || !/^[\d.,-]$/.test(event.key)) return;
        event.preventDefault();
        forwardKey(event.key);
        (event.target as HTMLElement).click();
      }}
    />
  );
}
