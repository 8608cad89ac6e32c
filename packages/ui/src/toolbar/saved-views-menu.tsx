'use client';
import { useMessages, useSavedViews, type Filter, type ViewStore } from 'filterform/react';
import type { ButtonHTMLAttributes, ReactElement } from 'react';
import { Button, classes } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { lazyPart } from '../primitives/lazy-part';
import { Popover } from '../primitives/popover';
import { english } from './messages';

const ViewsPanel = /* @__PURE__ */ lazyPart(async () => (await import('./deferred')).ViewsPanel);

/** The props of `SavedViewsMenu`. */
export interface SavedViewsMenuProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** Defaults to `localStorage`. */
  readonly store?: ViewStore;
}

/** Saves the filter, search and sort under a name, and opens them again. */
export function SavedViewsMenu({ filter, store, className, ...rest }: SavedViewsMenuProps): ReactElement {
  const messages = useMessages(filter, 'toolbar', english);
  const saved = useSavedViews(filter, { store });
  const name = (saved.current ?? saved.modified)?.name;
  const state = saved.modified ? ` (${messages.modified})` : '';
  return (
    <Popover
      label={messages.savedViews}
      closeLabel={messages.close}
      size="picker"
      align="end"
      preload={ViewsPanel.preload}
      onOpenChange={(open) => open && saved.reload()}
      trigger={
        <Button
          icon="bookmark"
          aria-label={name === undefined ? messages.views : `${messages.views}: ${name}${state}`}
          {...rest}
          className={classes('ff-root ff-toolbar-button', className)}
          data-part="saved-views"
          data-modified={saved.modified && ''}
        >
          <span>{messages.views}</span>
          {name !== undefined && <bdi className="ff-muted ff-truncate">{name}</bdi>}
          {saved.modified && <span className="ff-modified">{messages.modified}</span>}
          <Icon name="chevron-down" />
        </Button>
      }
    >
      {(close) => <ViewsPanel saved={saved} messages={messages} close={close} />}
    </Popover>
  );
}
