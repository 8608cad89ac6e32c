'use client';
import { useMessages, type Filter } from 'filterform/react';
import type { HTMLAttributes, ReactElement } from 'react';
import { classes } from '../primitives/button';
import { followPage } from '../primitives/page-theme';
import { english } from './messages';

/** The three ways in which the toolbar shows one filter. */
export type FilterMode = 'chips' | 'builder' | 'text';

export const ALL_MODES: readonly FilterMode[] = ['chips', 'builder', 'text'];

/** The props of `ModeSwitch`. */
export interface ModeSwitchProps extends HTMLAttributes<HTMLDivElement> {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** The view on show. */
  readonly value: FilterMode;
  /** Called with the view that the user chose. */
  readonly onValueChange: (mode: FilterMode) => void;
  /** Defaults to all three. */
  readonly modes?: readonly FilterMode[];
}

/** Chooses between chips, builder and text. It never touches the filter. */
export function ModeSwitch(props: ModeSwitchProps): ReactElement {
  const { filter, value, onValueChange, modes = ALL_MODES, className, ...rest } = props;
  const messages = useMessages(filter, 'toolbar', english);
  return (
    <div
      ref={followPage}
      role="group"
      aria-label={messages.mode}
      {...rest}
      className={classes('ff-root ff-mode-switch', className)}
      data-part="mode-switch"
    >
      {modes.map((mode) => (
        <button
          key={mode}
          type="button"
          data-mode={mode}
          aria-pressed={mode === value}
          onClick={() => onValueChange(mode)}
        >
          {messages.modes[mode]}
        </button>
      ))}
    </div>
  );
}
