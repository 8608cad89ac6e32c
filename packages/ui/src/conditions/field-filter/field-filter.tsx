'use client';
// A column header's button. Its panel loads when it is first wanted.
import type { FieldName, Resource } from 'filterform';
import { useFieldCondition, useMessages, type Filter } from 'filterform/react';
import { useRef, useState, type ButtonHTMLAttributes, type ReactNode, type SyntheticEvent } from 'react';
import type { CustomValueProps } from '../../editors/custom';
import { Button, classes } from '../../primitives/button';
import { lazyPart } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { english } from '../messages';
import { flag } from '../view';

const Panel = /* @__PURE__ */ lazyPart(async () => (await import('./field-panel')).FieldPanel);

/** The props of `FieldFilter`. */
export interface FieldFilterProps<R extends Resource = Resource, Name extends string = string>
  extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick'>, CustomValueProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter<R>;
  /** Dotted for a related or inner field. */
  readonly field: FieldName<R, Name>;
}

/** A grid sorts at a click, Enter or Space. Arrows and Tab on the button stay the grid's, to move between its headers. */
const PRESS_KEYS = ['Enter', ' '];

/**
 * A button for a column's header, which opens the operator and value of that field's condition. Children go beside
 * its icon. It renders nothing for a field that users cannot filter by, so every header may have one.
 *
 * @example
 * <th>
 *   Total <FieldFilter filter={filter} field="total" />
 * </th>;
 */
export function FieldFilter<R extends Resource, const Name extends string>(props: FieldFilterProps<R, Name>): ReactNode;
export function FieldFilter({ filter, field, editors, renderers, className, ...rest }: FieldFilterProps): ReactNode {
  const text = useMessages(filter, 'conditions', english);
  const condition = useFieldCondition(filter, field);
  const button = useRef<HTMLElement>(null);
  const [wanted, setWanted] = useState(false);
  // Undo, or another view, may take the condition away.
  if (wanted && condition?.id === undefined) setWanted(false);
  if (!condition) return null;

  const { id, label, active, hasOthers } = condition;
  const setOpen = (next: boolean): void => {
    if (next) condition.begin();
    else condition.end();
    setWanted(next);
  };
  const isOnButton = ({ target }: SyntheticEvent): boolean => !!button.current?.contains(target as Node);
  // React passes a portal's events up to the header too.
  const keepFromHeader = (event: SyntheticEvent): void => {
    if (!isOnButton(event)) event.stopPropagation();
  };

  return (
    <span
      className="ff-contents"
      // Some grids listen on the header's own element, which an event reaches before React lets it bubble.
      onClickCapture={(event) => {
        if (!isOnButton(event)) return;
        event.stopPropagation();
        setOpen(!wanted);
      }}
      onKeyDownCapture={(event) => {
        if (isOnButton(event) && PRESS_KEYS.includes(event.key)) event.stopPropagation();
      }}
      onClick={keepFromHeader}
      onDoubleClick={(event) => event.stopPropagation()}
      onContextMenu={keepFromHeader}
      onMouseDown={keepFromHeader}
      onKeyDown={keepFromHeader}
      onKeyUp={keepFromHeader}
    >
      <Popover
        label={label}
        closeLabel={text.close}
        anchor={button}
        open={wanted}
        // The down arrow opens other popovers. Here it belongs to the grid.
        onOpenChange={(next) => !next && setOpen(false)}
        preload={Panel.preload}
        trigger={
          <Button
            variant="ghost"
            icon="filter"
            className={classes('ff-root ff-field-filter', className)}
            data-part="field-filter"
            data-active={flag(active)}
            aria-label={text.filterBy(label, active)}
            {...rest}
          />
        }
      >
        {id !== undefined && <Panel {...{ filter, id, hasOthers, editors, renderers }} onDone={() => setOpen(false)} />}
      </Popover>
    </span>
  );
}
