'use client';
import { useActiveFilters, useFilterState, useResultCount, type Filter } from 'filterform/react';
import { useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button, classes } from '../primitives/button';
import { followPage, useFollowPage } from '../primitives/page-theme';
import { InDrawer } from './facet-section';
import { useWording } from './use-wording';

/** The props of `FacetDrawer`. */
export interface FacetDrawerProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** Facets, or a `FacetPanel`. They are mounted, and counted, only while the drawer is open. */
  readonly children: ReactNode;
  /** Goes on the button that opens it. */
  readonly className?: string;
}

function Footer({ filter, close }: { readonly filter: Filter; readonly close: () => void }): ReactElement {
  const { messages, countText } = useWording(filter);
  const { canClear, clear } = useActiveFilters(filter);
  const dirty = useFilterState(filter, (_, state) => state.dirty);
  const count = useResultCount(filter).data?.count;
  const [error, setError] = useState<string>();
  return (
    <>
      {dirty && error !== undefined && (
        <div className="ff-message" data-invalid="" role="alert">
          {error}
        </div>
      )}
      <div className="ff-sheet-footer">
        <Button aria-disabled={!canClear} onClick={() => canClear && clear()}>
          {messages.clearAll}
        </Button>
        <Button
          variant="primary"
          aria-live="polite"
          onClick={() => {
            const [problem] = dirty ? filter.apply() : [];
            setError(problem?.message);
            if (!problem) close();
          }}
        >
          {dirty
            ? messages.apply
            : count === undefined
              ? messages.showUncounted
              : messages.showResults(count, countText(count))}
        </Button>
      </div>
    </>
  );
}

/** A button that opens facets in a modal drawer, for narrow screens. Closing it keeps what was chosen. */
export function FacetDrawer({ filter, children, className }: FacetDrawerProps): ReactElement {
  const { messages, countText } = useWording(filter);
  const { length: active } = useActiveFilters(filter).filters;
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  useFollowPage(dialog);
  const titleId = useId();
  // jsdom's dialog has only its `open` attribute.
  const close = (): void => {
    (dialog.current as Partial<HTMLDialogElement> | null)?.close?.();
    dialog.current?.removeAttribute('open');
    setOpen(false);
  };
  return (
    <>
      <Button
        ref={followPage}
        className={classes('ff-root', className)}
        data-part="facet-drawer-trigger"
        icon="filter"
        aria-haspopup="dialog"
        aria-label={active ? `${messages.filters}, ${messages.activeCount(countText(active))}` : undefined}
        onClick={({ currentTarget }) => {
          // The dialog gives focus back to what had it, and Safari does not focus a button that is clicked.
          currentTarget.focus();
          flushSync(() => setOpen(true));
          (dialog.current as Partial<HTMLDialogElement> | null)?.showModal?.();
          dialog.current?.toggleAttribute('open', true);
        }}
      >
        {messages.filters}
        {active > 0 && <span className="ff-muted">{countText(active)}</span>}
      </Button>
      <dialog
        ref={dialog}
        className="ff-root ff-drawer"
        data-part="facet-drawer"
        aria-labelledby={open ? titleId : undefined}
        onClose={() => setOpen(!!dialog.current?.open)}
        // Its children fill it, so only a press on the backdrop has the dialog itself as its target.
        onPointerDown={({ target, currentTarget }) => target === currentTarget && close()}
      >
        {open && (
          <InDrawer.Provider value>
            <div className="ff-sheet-header">
              <span id={titleId} className="ff-sheet-title">
                {messages.filters}
              </span>
              {active > 0 && <span className="ff-muted">{messages.activeCount(countText(active))}</span>}
              <Button variant="ghost" icon="close" aria-label={messages.close} onClick={close} />
            </div>
            <div className="ff-drawer-body">{children}</div>
            <Footer filter={filter} close={close} />
          </InDrawer.Provider>
        )}
      </dialog>
    </>
  );
}
