'use client';
import { toParts, toWindow } from '@filterform/headless/internal';
import type { Operand, WindowParts } from 'filterform/headless';
import { useState } from 'react';

export type WindowState = readonly [parts: WindowParts, change: (patch: Partial<WindowParts>) => void];

/** A date window as its controls. It remembers the unit and direction while a blank amount leaves no value. */
export function useWindowParts(operand: Operand | undefined): WindowState {
  const [edited, setEdited] = useState<WindowParts>({ direction: 'last', unit: 'day' });
  const unchanged = JSON.stringify(toWindow(edited)) === JSON.stringify(operand?.value);
  const parts = unchanged ? edited : (toParts(operand?.value) ?? { ...edited, amount: undefined });
  function change(patch: Partial<WindowParts>): void {
    const next = { ...parts, ...patch };
    setEdited(next);
    operand?.set(toWindow(next), { typing: 'amount' in patch });
  }
  return [parts, change];
}
