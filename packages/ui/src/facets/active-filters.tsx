'use client';
import { useActiveFilters, type ActiveFilter, type Filter } from 'filterform/react';
import { useRef, type ReactElement } from 'react';
import { useAnnounce } from '../primitives/announce';
import { Button, classes } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { useFollowPage } from '../primitives/page-theme';
import { useConditionText } from './condition-text';
import { useWording } from './use-wording';

interface ChipProps {
  readonly filter: Filter;
  readonly active: ActiveFilter;
  /** Called before the chip goes. */
  readonly onRemove: (button: HTMLElement, text: string) => void;
}

function Chip({ filter, active, onRemove }: ChipProps): ReactElement {
  const { locked, error, remove } = active;
  const { messages } = useWording(filter);
  const text = useConditionText(filter, active);
  return (
    <li
      className="ff-active-filter"
      data-part="active-filter"
      data-locked={locked ? '' : undefined}
      data-invalid={error === undefined ? undefined : ''}
    >
      {error !== undefined && <Icon name="alert" />}
      <span className="ff-truncate" title={text.whole}>
        {text.field} <span className="ff-muted">{text.operator}</span> <b>{text.value}</b>
      </span>
      {locked ? (
        <span className="ff-active-lock" role="img" aria-label={messages.locked}>
          <Icon name="lock" />
        </span>
      ) : (
        <button
          type="button"
          aria-label={messages.remove(text.whole)}
          onClick={({ currentTarget }) => {
            onRemove(currentTarget, text.whole);
            remove();
          }}
        >
          <Icon name="close" />
        </button>
      )}
    </li>
  );
}

/** The props of `ActiveFilters`. */
export interface ActiveFiltersProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** Goes on the outer element. */
  readonly className?: string;
}

/** The conditions that apply, each with a button that removes it. Use `FilterBar` where they should be editable. */
export function ActiveFilters({ filter, className }: ActiveFiltersProps): ReactElement {
  const { filters, canClear, clear } = useActiveFilters(filter);
  const { messages } = useWording(filter);
  const group = useRef<HTMLDivElement>(null);
  useFollowPage(group);
  const announce = useAnnounce(group);

  function onRemove(button: HTMLElement, text: string): void {
    const buttons = [...(group.current?.querySelectorAll<HTMLElement>('.ff-active-filter > button') ?? [])];
    const index = buttons.indexOf(button);
    (buttons[index + 1] ?? buttons[index - 1] ?? group.current)?.focus();
    announce(messages.removed(text));
  }

  return (
    <div
      ref={group}
      className={classes('ff-root ff-active-filters', className)}
      data-part="active-filters"
      role="group"
      aria-label={messages.activeFilters}
      tabIndex={-1}
    >
      {filters.length > 0 && (
        <ul>
          {filters.map((active) => (
            <Chip key={active.component.id} filter={filter} active={active} onRemove={onRemove} />
          ))}
          {canClear && (
            <li>
              <Button
                variant="ghost"
                onClick={() => {
                  group.current?.focus();
                  clear();
                }}
              >
                {messages.clearAll}
              </Button>
            </li>
          )}
        </ul>
      )}
      {filters.map(({ component, error }) =>
        error === undefined ? null : (
          <div key={component.id} className="ff-message" data-invalid="" role="alert">
            {error}
          </div>
        ),
      )}
    </div>
  );
}
