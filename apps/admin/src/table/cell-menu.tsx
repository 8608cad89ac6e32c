// "Filter by this cell": a small button in each cell, with a menu to show or hide the rows that have its value.
import type { Filter } from 'filterform/react';
import { DropdownMenu } from 'radix-ui';
import { useRef, type KeyboardEvent, type ReactElement } from 'react';

interface CellMenuProps {
  readonly filter: Filter;
  readonly header: string;
  readonly field: string;
  readonly value: unknown;
  /** The table has one tab stop among these buttons. Arrows lead to the rest. */
  readonly isTabStop: boolean;
}

function moveByArrow(event: KeyboardEvent<HTMLElement>): void {
  const button = event.currentTarget;
  const buttonsOf = (row: Element | null | undefined): HTMLElement[] => [
    ...(row?.querySelectorAll<HTMLElement>('.cell-filter') ?? []),
  ];
  const row = button.closest('tr');
  const column = buttonsOf(row).indexOf(button);
  const neighbours = new Map([
    ['ArrowLeft', buttonsOf(row)[column - 1]],
    ['ArrowRight', buttonsOf(row)[column + 1]],
    ['ArrowUp', buttonsOf(row?.previousElementSibling)[column]],
    ['ArrowDown', buttonsOf(row?.nextElementSibling)[column]],
  ]);
  if (!neighbours.has(event.key)) return;
  event.preventDefault();
  neighbours.get(event.key)?.focus();
}

export function CellMenu({ filter, header, field, value, isTabStop }: CellMenuProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  /** Where focus goes after a choice, since this row may be gone with the next reply. */
  const table = useRef<HTMLElement | null>(null);
  const item = (label: string, exclude: boolean): ReactElement => (
    <DropdownMenu.Item
      onSelect={() => {
        table.current = button.current?.closest<HTMLElement>('.scroller') ?? null;
        filter.filterBy(field, value, { exclude });
      }}
    >
      {label}
    </DropdownMenu.Item>
  );
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger
        ref={button}
        className="cell-filter"
        aria-label={`Filter by this cell: ${header}`}
        tabIndex={isTabStop ? 0 : -1}
        onKeyDown={moveByArrow}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M2.5 4.5h11M4.5 8h7M6.5 11.5h3" />
        </svg>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="cell-menu"
          align="end"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={(event) => {
            if (table.current) event.preventDefault();
            table.current?.focus();
            table.current = null;
          }}
        >
          {item('Show rows like this', false)}
          {item('Hide rows like this', true)}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
