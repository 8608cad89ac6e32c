'use client';
import { searchCondition } from '@filterform/core/query/query';
import { attempt } from '@filterform/core/result';
import { useFilterSettings, type Filter, type ViewStore } from 'filterform/react';
import { useMemo, useRef, useState, type HTMLAttributes, type ReactElement } from 'react';
import { FilterBar } from '../conditions/filter-bar';
import { FilterBuilder } from '../conditions/filter-builder';
import type { CustomValueProps } from '../editors/custom';
import { ResultCount } from '../facets/result-count';
import { classes } from '../primitives/button';
import { FilterInput } from '../text/filter-input';
import { SavedViewsMenu } from './saved-views-menu';
import { SearchBox } from './search-box';
import { SortEditor } from './sort-editor';
import { ALL_VIEWS, ViewSwitch, type FilterView } from './view-switch';

export interface FilterToolbarProps extends HTMLAttributes<HTMLDivElement>, CustomValueProps {
  readonly filter: Filter;
  readonly view?: FilterView;
  /** Defaults to the first of `views`. */
  readonly defaultView?: FilterView;
  readonly onViewChange?: (view: FilterView) => void;
  /** Which views users may switch between. Defaults to all three. */
  readonly views?: readonly FilterView[];
  /** Where saved views are kept, or `false` for none. Defaults to `localStorage`. */
  readonly savedViews?: ViewStore | false;
  /** Makes `/` go to the search box and `F` add a filter. Give it to one toolbar on a page. */
  readonly shortcuts?: boolean;
}

/** Search, count, sort and saved views, over the filter as chips, builder or text. `children` join the top row. */
export function FilterToolbar(props: FilterToolbarProps): ReactElement {
  const { filter, view: given, defaultView, onViewChange, views = ALL_VIEWS, savedViews, shortcuts, ...more } = props;
  const { editors, renderers, className, children, ...rest } = more;
  const { source } = useFilterSettings(filter);
  const [own, setOwn] = useState(defaultView ?? views[0] ?? 'chips');
  const view = given ?? own;
  const searchable = useMemo(() => attempt(() => searchCondition(filter.resource, 'a')).ok, [filter]);
  const row = useRef<HTMLDivElement>(null);

  function show(next: FilterView): void {
    setOwn(next);
    if (next !== view) onViewChange?.(next);
  }

  function openBuilder(): void {
    show('builder');
    // The chip that had focus is about to go.
    row.current?.querySelector<HTMLElement>('[data-view=builder]')?.focus();
  }

  const shared = { filter, editors, renderers };
  return (
    <div {...rest} className={classes('ff-root ff-toolbar', className)} data-part="toolbar" data-view={view}>
      <div ref={row} className="ff-toolbar-row">
        {searchable && <SearchBox filter={filter} shortcut={shortcuts ? '/' : undefined} />}
        <div className="ff-toolbar-count">{source && <ResultCount filter={filter} />}</div>
        {children}
        <SortEditor filter={filter} />
        {savedViews !== false && <SavedViewsMenu filter={filter} store={savedViews} />}
        {views.length > 1 && <ViewSwitch filter={filter} value={view} onValueChange={show} views={views} />}
      </div>
      {view === 'chips' && (
        <FilterBar
          {...shared}
          shortcut={shortcuts ? 'f' : undefined}
          onOpenBuilder={views.includes('builder') ? openBuilder : undefined}
        />
      )}
      {view === 'builder' && <FilterBuilder {...shared} />}
      {view === 'text' && <FilterInput filter={filter} />}
    </div>
  );
}
