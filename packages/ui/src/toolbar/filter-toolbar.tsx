'use client';
import { canSearch } from 'filterform/headless';
import { useFilterSettings, type Filter, type ViewStore } from 'filterform/react';
import { useEffect, useMemo, useRef, type HTMLAttributes, type ReactElement } from 'react';
import { FilterBar } from '../conditions/filter-bar';
import { FilterBuilder } from '../conditions/filter-builder';
import type { CustomValueProps } from '../editors/custom';
import { classes } from '../primitives/button';
import { followPage } from '../primitives/page-theme';
import { FilterInput } from '../text/filter-input';
import { ALL_MODES, ModeSwitch, type FilterMode } from './mode-switch';
import { SavedViewsMenu } from './saved-views-menu';
import { SearchBox } from './search-box';
import { SortEditor } from './sort-editor';
import { SortMenu, type NamedOrder } from './sort-menu';
import { ToolbarCount } from './toolbar-count';
import { useMode } from './use-mode';

/** The props of `FilterToolbar`. */
export interface FilterToolbarProps extends HTMLAttributes<HTMLDivElement>, CustomValueProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** The view on show, when you keep it yourself. */
  readonly mode?: FilterMode;
  /** Defaults to the first of `modes`. */
  readonly defaultMode?: FilterMode;
  /** Called when the user chooses another view. */
  readonly onModeChange?: (mode: FilterMode) => void;
  /** Whether the user's last choice of mode comes back on their next visit. Defaults to true, unless `mode` is given. */
  readonly rememberMode?: boolean;
  /** Which modes users may switch between. Defaults to all three. */
  readonly modes?: readonly FilterMode[];
  /** Named orders, offered in place of the sort editor. */
  readonly orders?: readonly NamedOrder[];
  /** Where saved views are kept, or `false` for none. Defaults to `localStorage`. */
  readonly savedViews?: ViewStore | false;
  /** Makes `/` go to the search box and `F` add a filter. Give it to one toolbar on a page. */
  readonly shortcuts?: boolean;
}

/**
 * Search, count, sort and saved views, over the filter as chips, builder or text. `children` join the top row.
 *
 * @example
 * <FilterToolbar filter={filter} shortcuts />;
 */
export function FilterToolbar(props: FilterToolbarProps): ReactElement {
  const { filter, mode: given, defaultMode, onModeChange, modes = ALL_MODES, savedViews, shortcuts, ...more } = props;
  const { rememberMode = given === undefined, orders, editors, renderers, className, children, ...rest } = more;
  const { source } = useFilterSettings(filter);
  const [own, setOwn] = useMode(rememberMode ? filter.resource.name : undefined, modes, defaultMode);
  const mode = given ?? own;
  const { search } = useFilterSettings(filter).capabilities;
  const searchable = useMemo(() => search !== false && canSearch(filter.resource), [filter, search]);
  const row = useRef<HTMLDivElement>(null);

  // The text takes focus when the user asks for it, and not when a page opens in that mode.
  const asked = useRef<FilterMode>(undefined);
  useEffect(() => {
    const text = row.current?.parentElement?.querySelector<HTMLTextAreaElement>('[data-part=filter-input] textarea');
    if (asked.current === 'text' && text) {
      text.focus();
      text.setSelectionRange(text.value.length, text.value.length);
    }
    asked.current = undefined;
  }, [mode]);

  function show(next: FilterMode): void {
    asked.current = next;
    setOwn(next);
    if (next !== mode) onModeChange?.(next);
  }

  function openBuilder(): void {
    show('builder');
    // The chip that had focus is about to go.
    row.current?.querySelector<HTMLElement>('[data-mode=builder]')?.focus();
  }

  const shared = { filter, editors, renderers };
  return (
    <div
      ref={followPage}
      {...rest}
      className={classes('ff-root ff-toolbar', className)}
      data-part="toolbar"
      data-mode={mode}
    >
      <div ref={row} className="ff-toolbar-row">
        {searchable && <SearchBox filter={filter} shortcut={shortcuts ? '/' : undefined} />}
        {source ? <ToolbarCount filter={filter} /> : <div className="ff-toolbar-count" />}
        {children}
        {orders ? <SortMenu filter={filter} orders={orders} /> : <SortEditor filter={filter} />}
        {savedViews !== false && <SavedViewsMenu filter={filter} store={savedViews} />}
        {modes.length > 1 && <ModeSwitch filter={filter} value={mode} onValueChange={show} modes={modes} />}
      </div>
      {mode === 'chips' && (
        <FilterBar
          {...shared}
          shortcut={shortcuts ? 'f' : undefined}
          onOpenBuilder={modes.includes('builder') ? openBuilder : undefined}
        />
      )}
      {mode === 'builder' && <FilterBuilder {...shared} shortcut={shortcuts ? 'f' : undefined} />}
      {mode === 'text' && <FilterInput filter={filter} />}
    </div>
  );
}
