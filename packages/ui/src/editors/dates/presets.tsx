'use client';
import { jsonEquals } from '@filterform/core/internal';
import type { Json } from 'filterform';
import { allowsOperator, COMMON_PERIODS, dayOfValue, pairOf, windowSpan } from 'filterform/headless';
import * as ToggleGroup from 'radix-ui/toggle-group';
import { Fragment, useState, type ReactNode } from 'react';
import { Icon } from '../../primitives/icon';
import { rove } from '../../primitives/rove';
import { usePhone } from '../../primitives/use-phone';
import type { EditorProps } from '../editor-footer';
import type { EditorMessages } from '../messages';

interface Choice {
  readonly label: string;
  readonly operator: string;
  readonly value: Json | undefined;
  /** Opens a way of editing, where the others give a whole value. */
  readonly mode?: boolean;
}

function presetsOf(text: EditorMessages): Choice[] {
  const presets: [string, Json][] = [
    [text.today, COMMON_PERIODS.today],
    [text.yesterday, COMMON_PERIODS.yesterday],
    [text.lastDays(7), COMMON_PERIODS.last7Days],
    [text.lastDays(30), COMMON_PERIODS.last30Days],
    [text.thisMonth, COMMON_PERIODS.thisMonth],
    [text.lastMonth, COMMON_PERIODS.lastMonth],
    [text.thisYear, COMMON_PERIODS.thisYear],
  ];
  return presets.map(([label, value]) => ({ label, operator: 'within', value }));
}

/** Common periods, then the ways to give any other. Arrow keys only move; Enter chooses, and again is Done. */
export function Presets({ subject, onDone }: EditorProps): ReactNode {
  const { text, value, operator, context, type } = subject;
  const [single] = useState(operator.shape === 'single' ? operator.name : undefined);
  // On a phone, focus in an input would raise the keyboard over the presets.
  const phone = usePhone();
  const [byHand, setByHand] = useState(false);
  const rules = { type, context, wholeDays: true };
  const ends = operator.shape === 'single' ? [value, value] : (windowSpan(value, context) ?? pairOf(subject));
  const [from = null, to = null] = ends.map((end) => dayOfValue(rules, end));
  const choices = [
    ...presetsOf(text),
    { label: text.rollingWindow, operator: 'within', value: { unit: 'week', last: 4 }, mode: true },
    { label: text.dateRange, operator: 'between', value: (from ?? to) ? [from, to] : undefined, mode: true },
    ...(single ? [{ label: text.singleDay, operator: single, value: from ?? undefined, mode: true }] : []),
  ].filter((choice: Choice) => allowsOperator(subject, choice.operator));
  const current = choices.findIndex(
    (choice) => choice.operator === operator.name && (choice.mode ?? (!byHand && jsonEquals(choice.value, value))),
  );

  function pick(choice: Choice, index: number): void {
    setByHand(!!choice.mode);
    if (index === current && !choice.mode) onDone?.();
    else if (!choice.mode || choice.operator !== operator.name)
      subject.set(choice.value, { operator: choice.operator });
  }

  return (
    <ToggleGroup.Root
      type="single"
      role="radiogroup"
      className="ff-presets"
      aria-label={text.presets}
      value={String(current)}
      onKeyDownCapture={(event) => rove(event, '.ff-preset', true)}
    >
      {choices.map((choice, index) => (
        <Fragment key={index}>
          {choice.mode && index > 0 && !choices[index - 1]?.mode && <div className="ff-separator" />}
          <ToggleGroup.Item
            value={String(index)}
            className="ff-preset"
            data-autofocus={phone && index === current ? '' : undefined}
            onClick={() => pick(choice, index)}
          >
            <span className="ff-truncate">{choice.label}</span>
            {index === current && <Icon name="check" />}
          </ToggleGroup.Item>
        </Fragment>
      ))}
    </ToggleGroup.Root>
  );
}
