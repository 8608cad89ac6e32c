'use client';
import { useMessages } from '@filterform/react/form/use-filter-state';
import type { Filter } from 'filterform/react';
import type { HTMLAttributes, ReactElement } from 'react';
import { classes } from '../primitives/button';
import { english } from './messages';

export type FilterView = 'chips' | 'builder' | 'text';

export const ALL_VIEWS: readonly FilterView[] = ['chips', 'builder', 'text'];

export interface ViewSwitchProps extends HTMLAttributes<HTMLDivElement> {
  readonly filter: Filter;
  readonly value: FilterView;
  readonly onValueChange: (view: FilterView) => void;
  /** Defaults to all three. */
  readonly views?: readonly FilterView[];
}

/** Chooses between chips, builder and text. It never touches the filter. */
export function ViewSwitch(props: ViewSwitchProps): ReactElement {
  const { filter, value, onValueChange, views = ALL_VIEWS, className, ...rest } = props;
  const messages = useMessages(filter, 'toolbar', english);
  return (
    <div
      role="group"
      aria-label={messages.mode}
      {...rest}
      className={classes('ff-root ff-view-switch', className)}
      data-part="view-switch"
    >
      {views.map((view) => (
        <button
          key={view}
          type="button"
          data-view={view}
          aria-pressed={view === value}
          onClick={() => onValueChange(view)}
        >
          {messages.modes[view]}
        </button>
      ))}
    </div>
  );
}
