'use client';
import {
  useCallback,
  useEffect,
  useId,
  useRef,
  useState,
  type ClipboardEventHandler,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { CheckMark } from './checkbox';
import { revealRow } from './dom';
import { Icon, type IconName } from './icon';
import { KeyHints, type KeyHint } from './key-hints';
import { isComposing } from './keys';
import { lazyPart } from './lazy-part';
import type { RowPlacement } from './virtual-rows';

const VirtualRows = /* @__PURE__ */ lazyPart(async () => (await import('./virtual-rows')).VirtualRows);

export interface ListItem {
  readonly key: string;
  readonly label: ReactNode;
  readonly icon?: IconName;
  /** A second line. */
  readonly description?: string;
  /** A count or a note at the end of the row. */
  readonly detail?: ReactNode;
  /** A checkbox in a `multiple` list, and a tick otherwise. */
  readonly checked?: boolean;
  /** Leads to another list, and says so with a chevron. */
  readonly opens?: boolean;
  /** A line is drawn between neighbours whose sections differ, and the `heading` of the first is shown. */
  readonly section?: string;
  readonly heading?: string;
}

export interface SearchListProps<Item extends ListItem> {
  /** Names the search box and the list, and is the placeholder unless there is another. */
  readonly label: string;
  readonly placeholder?: string;
  /** Already searched and in order. */
  readonly items: readonly Item[];
  readonly search: string;
  readonly onSearchChange: (search: string) => void;
  readonly onPick: (item: Item) => void;
  readonly inputRef?: Ref<HTMLInputElement>;
  readonly multiple?: boolean;
  /** Shows a spinner in the search box. */
  readonly busy?: boolean;
  /** Between the search box and the rows. */
  readonly header?: ReactNode;
  /** Under the rows: a `ListSkeleton`, a `ListNotice` or anything else. */
  readonly children?: ReactNode;
  readonly hints?: readonly KeyHint[];
  /** The key of the row to start on, or null for none. Defaults to the first. */
  readonly initialKey?: string | null;
  /** Another value means another list under the same search box, which starts on `initialKey` again. */
  readonly listKey?: string;
  /** Runs before the list's own handling, which `preventDefault` skips. Never called during composition. */
  readonly onKeyDown?: (event: KeyboardEvent<HTMLInputElement>, active: Item | undefined) => void;
  readonly onPaste?: ClipboardEventHandler<HTMLInputElement>;
  /** The user has scrolled or walked to the last rows. */
  readonly onEndReached?: () => void;
}

/** Shorter lists are drawn whole, so that a screen reader can browse them. */
const DRAWN_WHOLE = 60;
const ROW_HEIGHT = 28;
const ROWS_IN_A_PAGE = 10;

/** The row that a key goes to, if it is one that moves. Only the arrows wrap around. `active` is -1 for no row. */
function rowAfterKey(key: string, active: number, last: number): number | undefined {
  switch (key) {
    case 'ArrowDown':
      return active < last ? active + 1 : 0;
    case 'ArrowUp':
      return active > 0 ? active - 1 : last;
    case 'PageDown':
      return Math.min(last, active + ROWS_IN_A_PAGE);
    case 'PageUp':
      return Math.max(0, active - ROWS_IN_A_PAGE);
    case 'Home':
      return 0;
    case 'End':
      return last;
    default:
      return undefined;
  }
}

/** A search box over a list of any length. The rows of a long one may come late, and its keys work before they do. */
export function SearchList<Item extends ListItem>(props: SearchListProps<Item>): ReactElement {
  const { label, items, search, onSearchChange, onPick, multiple, busy, hints, onEndReached } = props;
  const scroller = useRef<HTMLDivElement>(null);
  // The active row is followed by key, so it stays put when rows arrive or change places.
  const [cursor, setCursor] = useState<{ key: string; list: string }>();
  const list = JSON.stringify([props.listKey, search]);
  if (cursor && cursor.list !== list) setCursor(undefined);
  const wanted = cursor?.key ?? (search ? undefined : props.initialKey);
  const found = wanted === undefined ? 0 : items.findIndex(({ key }) => key === wanted);
  const active = items.length && wanted !== null ? Math.max(0, found) : -1;
  // Changing an input's attributes ends a composition in some browsers.
  const [frozen, setFrozen] = useState<Record<string, unknown>>();

  // A list that grows as it is scrolled must not go blank when it becomes a long one.
  const mayGrow = !!onEndReached;
  useEffect(() => {
    if (mayGrow) VirtualRows.preload();
  }, [mayGrow]);

  // Events act at once, in their own handlers. Passed through state and an effect, a quick second event can undo the first.
  function moveTo(index: number): void {
    const item = items[index];
    if (item) setCursor({ key: item.key, list });
  }

  function pick(item: Item): void {
    setCursor({ key: item.key, list });
    onPick(item);
  }

  // A row under the pointer is in view already, but another list must start at its own active row.
  const pointedAt = useRef<string>(undefined);
  const revealActive = useCallback(() => {
    const box = scroller.current;
    if (box && pointedAt.current !== list) revealRow(box, box.querySelector('[data-highlighted]'));
  }, [list]);
  useEffect(revealActive, [revealActive, active]);

  const listId = useId();
  const rowId = (index: number): string => `${listId}-${index}`;
  const state = { 'aria-expanded': items.length > 0, 'aria-activedescendant': active < 0 ? undefined : rowId(active) };

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (isComposing(event)) return;
    pointedAt.current = undefined;
    const item = items[active];
    props.onKeyDown?.(event, item);
    if (event.defaultPrevented) return;
    if (event.key === 'Enter' || (event.key === ' ' && multiple && !search)) {
      event.preventDefault();
      if (item) pick(item);
      // The next word then replaces this one, while another row of this search can still be ticked.
      if (item && multiple) event.currentTarget.select();
      return;
    }
    const movesCaret = !!search && (event.key === 'Home' || event.key === 'End');
    const next = movesCaret ? undefined : rowAfterKey(event.key, active, items.length - 1);
    if (next === undefined) return;
    event.preventDefault();
    moveTo(next);
  }

  function row(index: number, placement?: RowPlacement): ReactNode {
    const item = items[index];
    if (!item) return null;
    const first = !index || item.section !== items[index - 1]?.section;
    return (
      <div key={item.key} role="none" data-index={index} {...placement}>
        {first && index > 0 && <div className="ff-separator" />}
        {first && item.heading && (
          <div className="ff-heading" aria-hidden="true">
            {item.heading}
          </div>
        )}
        <div
          id={rowId(index)}
          role="option"
          onClick={() => pick(item)}
          onMouseMove={index === active ? undefined : () => moveTo(index)}
          className="ff-option"
          data-part="option"
          data-highlighted={index === active ? '' : undefined}
          aria-selected={multiple ? !!item.checked : index === active}
          aria-current={!multiple && item.checked ? true : undefined}
          aria-setsize={items.length}
          aria-posinset={index + 1}
        >
          {multiple && item.checked !== undefined && <CheckMark checked={item.checked} />}
          {item.icon && <Icon name={item.icon} />}
          <span className="ff-truncate">
            {item.label}
            {item.description && <span className="ff-description ff-truncate"> {item.description}</span>}
          </span>
          {item.detail !== undefined && <span className="ff-detail"> {item.detail}</span>}
          {!multiple && item.checked && (
            <span className="ff-tick">
              <Icon name="check" />
            </span>
          )}
          {item.opens && <Icon name="chevron-right" />}
        </div>
      </div>
    );
  }

  return (
    <div className="ff-search-list">
      <div className="ff-search">
        <Icon name="search" />
        <input
          ref={props.inputRef}
          role="combobox"
          aria-label={label}
          aria-controls={listId}
          aria-autocomplete="list"
          autoComplete="off"
          value={search}
          {...(frozen ?? state)}
          placeholder={props.placeholder ?? label}
          spellCheck={false}
          data-autofocus=""
          onChange={(event) => onSearchChange(event.target.value)}
          onKeyDown={onKeyDown}
          onPaste={props.onPaste}
          onCompositionStart={() => setFrozen(state)}
          onCompositionEnd={() => setFrozen(undefined)}
        />
        {busy && <Icon name="spinner" />}
      </div>
      {props.header}
      <div
        ref={scroller}
        id={listId}
        role="listbox"
        aria-label={label}
        aria-multiselectable={multiple}
        className="ff-list"
        hidden={!items.length}
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
        onPointerMove={() => {
          pointedAt.current = list;
        }}
        onScroll={({ currentTarget: box }) => {
          if (box.scrollHeight - box.scrollTop - box.clientHeight < 4 * ROW_HEIGHT) onEndReached?.();
        }}
      >
        {items.length > DRAWN_WHOLE ? (
          <VirtualRows count={items.length} active={active} rowHeight={ROW_HEIGHT} row={row} onDrawn={revealActive} />
        ) : (
          items.map((_, index) => row(index))
        )}
      </div>
      {props.children}
      {hints && items.length > 0 && <KeyHints hints={hints} />}
    </div>
  );
}
