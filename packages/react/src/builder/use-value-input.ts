'use client';
import { STRING } from '@filterform/core/internal';
import { inputKindOf } from '@filterform/headless/internal';
import type { FilterError, Json } from 'filterform';
import {
  canChooseEmpty,
  choose,
  chosenOf,
  codecFor,
  takesSeveral,
  takesWholeDays,
  type Codec,
  type InputKind,
  type Operand,
} from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useComponentError, useFilterSettings } from '../form/use-filter-state';
import { useOperand } from './use-operand';
import { useTypedPair, useTypedValue } from './use-typed-operand';
import type { TypedText } from './use-typed-text';
import { useWindowParts, type WindowState } from './use-window-parts';

/** Ticked values. `useFieldOptions` gives what there is to tick, and `useValueLabels` the names of related records. */
export interface ValueList {
  readonly values: readonly Json[];
  /** A second value turns "is" into "is any of", and removing it turns that back. */
  readonly setValues: (values: readonly Json[]) => void;
  readonly multiple: boolean;
  /** Whether to offer "(Empty)", whose value is `null`. */
  readonly canChooseEmpty: boolean;
}

export interface ValueInputState extends Operand {
  /** Names the member below that edits this value. */
  readonly kind: InputKind;
  readonly typed: TypedText;
  readonly pair: readonly [from: TypedText, to: TypedText];
  readonly list: ValueList;
  readonly window: WindowState;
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
  const { operand } = useOperand(filter, id);
  const { locale, context } = useFilterSettings(filter);
  const error = useComponentError(filter, id);
  const kind = operand ? inputKindOf(operand) : 'none';
  const type = kind === 'list' ? (operand?.type.items ?? operand?.type) : operand?.type;
  const codec = codecFor(type ?? STRING, { locale, context, wholeDays: operand && takesWholeDays(operand.operator) });
  const typed = useTypedValue(kind === 'typed' ? operand : undefined, codec);
  const pair = useTypedPair(kind === 'pair' ? operand : undefined, codec);
  const window = useWindowParts(kind === 'window' ? operand : undefined);
  if (!operand) return undefined;
  const list: ValueList = {
    values: chosenOf(operand),
    setValues: (values) => choose(operand, values),
    multiple: takesSeveral(operand),
    canChooseEmpty: canChooseEmpty(operand),
  };
  return {
    ...operand,
    kind,
    typed,
    pair,
    list,
    window,
    codec,
    error: error?.code === 'invalid_value' ? error : undefined,
  };
}
