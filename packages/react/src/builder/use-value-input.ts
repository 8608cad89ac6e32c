'use client';
import { INTEGER, STRING } from '@filterform/core/internal';
import { inputKindOf } from '@filterform/headless/internal';
import type { FilterError } from 'filterform';
import {
  codecFor,
  readTypedCondition,
  valueListOf,
  type ValueList,
  takesWholeDays,
  type Codec,
  type InputKind,
  type Operand,
} from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useComponentError, useFilterSettings } from '../form/use-filter-state';
import { useOperand } from './use-operand';
import { usePhrases } from './use-phrases';
import { useTypedPair, useTypedValue } from './use-typed-operand';
import { useTypedText, type TypedText } from './use-typed-text';
import { useWindowParts, type WindowState } from './use-window-parts';

/** A predicate's value, with the state of each kind of control that could edit it. */
export interface ValueInputState extends Operand {
  /** Names the member below that edits this value. */
  readonly kind: InputKind;
  readonly typed: TypedText;
  readonly pair: readonly [from: TypedText, to: TypedText];
  readonly list: ValueList;
  /** Its `amount` is the text box for the 6 of "the last 6 weeks". */
  readonly window: WindowState & { readonly amount: TypedText };
  /** Reads and writes one value in the filter's locale and time zone, for instance one typed into a list. */
  readonly codec: Codec;
  /** What is wrong with the value. Errors of the field or the operator are for their own controls to show. */
  readonly error: FilterError | undefined;
}

/**
 * All that an editor of a predicate's value needs. Unreadable text is stored as it is, which makes the predicate
 * invalid, so a mistake never widens the filter. Undefined while the predicate has no valid field and operator.
 *
 * @example
 * const value = useValueInput(filter, id);
 * if (value?.kind === 'typed') return <input {...value.typed.input} aria-invalid={!!value.error} />;
 */
export function useValueInput(filter: Filter, id: string): ValueInputState | undefined {
  const { locale, context, messages } = useFilterSettings(filter);
  const { operand, phrase, finish } = usePhrases(useOperand(filter, id).operand, (shown, text) =>
    readTypedCondition(shown, text, { locale, context, messages }),
  );
  const error = useComponentError(filter, id);
  const kind = operand ? inputKindOf(operand) : 'none';
  const type = kind === 'list' ? (operand?.type.items ?? operand?.type) : operand?.type;
  const codec = codecFor(type ?? STRING, { locale, context, wholeDays: operand && takesWholeDays(operand.operator) });
  const typed = useTypedValue(kind === 'typed' ? operand : undefined, codec);
  const pair = useTypedPair(kind === 'pair' ? operand : undefined, codec);
  const window = useWindowParts(kind === 'window' ? operand : undefined);
  const amountCodec = codecFor(INTEGER, { locale, context });
  const amount = useTypedText(amountCodec, window.parts.amount, (next) => window.change({ amount: next }));
  if (!operand) return undefined;
  const withPhrase = (box: TypedText): TypedText =>
    phrase ? { readAs: phrase.readAs, input: { ...box.input, onBlur: finish } } : box;
  return {
    ...operand,
    kind,
    typed: withPhrase(typed),
    pair: [withPhrase(pair[0]), withPhrase(pair[1])],
    list: valueListOf(operand),
    window: { ...window, amount },
    codec,
    error: error?.code === 'invalid_value' ? error : undefined,
  };
}
