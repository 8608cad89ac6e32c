'use client';
// Text boxes for a predicate's value. They take the codec, so that a row of numbers need not load the reader of dates.
import { listOperator } from '@filterform/headless/internal';
import { pairOf, setPair, valueListOf, type Codec, type Operand } from 'filterform/headless';
import { useTypedText, type TypedText } from './use-typed-text';

/** One typed value. Several pasted cells become a list, where the operator has a plural. */
export function useTypedValue(operand: Operand | undefined, codec: Codec): TypedText {
  function takeCells(cells: readonly string[]): boolean {
    if (!operand || !listOperator(operand)) return false;
    valueListOf(operand).setValues([...new Set(cells.map((cell) => codec.read(cell).value ?? cell))]);
    return true;
  }
  return useTypedText(codec, operand?.value, (value) => operand?.set(value, { typing: true }), takeCells);
}

/** Both ends of a range. Two pasted cells fill both. */
export function useTypedPair(operand: Operand | undefined, codec: Codec): readonly [from: TypedText, to: TypedText] {
  const [from, to] = pairOf({ value: operand?.value });
  function takeCells(cells: readonly string[]): boolean {
    if (!operand || cells.length !== 2) return false;
    const [low = null, high = null] = cells.map((cell) => codec.read(cell).value);
    setPair(operand, [low, high]);
    return true;
  }
  return [
    useTypedText(codec, from, (next = null) => operand && setPair(operand, [next, to]), takeCells),
    useTypedText(codec, to, (next = null) => operand && setPair(operand, [from, next]), takeCells),
  ];
}
