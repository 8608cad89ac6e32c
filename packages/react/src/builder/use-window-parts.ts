'use client';
import { toWindow, windowControls } from '@filterform/headless/internal';
import type { TimeUnit } from 'filterform';
import type { Operand, WindowParts } from 'filterform/headless';
import { useState } from 'react';

/** The controls of a date window, such as "the last 6 weeks". */
export interface WindowState {
  readonly parts: WindowParts;
  readonly change: (patch: Partial<WindowParts>) => void;
  /** It moves with today, as "the last 6 weeks" does. Otherwise it is one calendar period. */
  readonly rolling: boolean;
  /** The units that suit the field. The one in use is always among them. */
  readonly units: readonly TimeUnit[];
}

/** A date window as its controls. It remembers the unit and direction while a blank amount leaves no value. */
export function useWindowParts(operand: Operand | undefined): WindowState {
  const [edited, setEdited] = useState<WindowParts>({ direction: 'last', unit: 'day' });
  const controls = windowControls(operand, edited);
  function change(patch: Partial<WindowParts>): void {
    const next = { ...controls.parts, ...patch };
    setEdited(next);
    operand?.set(toWindow(next), { typing: 'amount' in patch });
  }
  return { ...controls, change };
}
