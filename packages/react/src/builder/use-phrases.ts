'use client';
import { jsonEquals } from '@filterform/core/internal';
import type { Json, Operator } from 'filterform';
import type { Operand, TypedCondition, ValueChange } from 'filterform/headless';
import { useEffect, useRef, useState } from 'react';

/** An operand whose text boxes also take whole conditions. */
export interface PhrasedOperand {
  /** While a phrase stands, this has the operator that it was typed under, so its text box stays where it is. */
  readonly operand: Operand | undefined;
  /** What the phrase was read as. The filter has that condition already. */
  readonly phrase: TypedCondition | undefined;
  /** Lets the controls show the condition itself. Call it on Enter, and when focus leaves. */
  readonly finish: () => void;
}

interface Said extends TypedCondition {
  readonly typed: Json;
  readonly under: Operator;
}

/**
 * Lets `>120`, `10k-50k` or `March 1999` be typed where one value is asked for. `read` is `readTypedCondition` with
 * the filter's settings. It may arrive late, so that its code can load on demand.
 */
export function usePhrases(
  actual: Operand | undefined,
  read: ((operand: Operand, typed: Json) => TypedCondition | undefined) | undefined,
): PhrasedOperand {
  const [last, setLast] = useState<Said>();
  const unread = useRef<Json>(undefined);
  const said =
    last && last.operator === actual?.operator.name && jsonEquals(last.value, actual.value) ? last : undefined;
  const shown = actual && said ? { ...actual, operator: said.under, value: said.typed } : actual;

  function set(value: Json | undefined, change?: ValueChange): void {
    if (!shown) return;
    const isTyped = change?.typing && value !== undefined;
    unread.current = isTyped && !read ? value : undefined;
    const condition = isTyped ? read?.(shown, value) : undefined;
    setLast(condition && { ...condition, typed: value ?? null, under: shown.operator });
    if (condition) shown.set(condition.value, { operator: condition.operator, typing: true });
    else shown.set(value, said ? { ...change, operator: change?.operator ?? said.under.name } : change);
  }

  useEffect(() => {
    const early = unread.current;
    if (read && early !== undefined && jsonEquals(early, actual?.value)) set(early, { typing: true });
  });

  return { operand: shown && { ...shown, set }, phrase: said, finish: () => setLast(undefined) };
}
