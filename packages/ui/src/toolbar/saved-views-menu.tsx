'use client';
import {
  useMessages,
  useSavedViews,
  type Filter,
  type SavedView,
  type SavedViews,
  type ViewStore,
} from 'filterform/react';
import { useRef, useState, type ButtonHTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { useAnnounce } from '../primitives/announce';
import { Button, classes } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { Popover } from '../primitives/popover';
import { TextInput } from '../primitives/text-input';
import { english, type ToolbarMessages } from './messages';

interface PanelProps {
  readonly saved: SavedViews;
  readonly messages: ToolbarMessages;
  readonly close: () => void;
}

function Problem({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <div className="ff-message" data-invalid="">
      <Icon name="alert" />
      {children}
    </div>
  );
}

function ViewsPanel({ saved, messages, close }: PanelProps): ReactElement {
  const { views, current, failure, unreadable } = saved;
  const input = useRef<HTMLInputElement>(null);
  const announce = useAnnounce(input);
  const [name, setName] = useState('');
  const [busy, setBusy] = useState(false);
  // `undo` is the view that was just deleted or replaced.
  const [note, setNote] = useState<{ text: string; undo?: SavedView; invalid?: boolean }>();
  const namesake = views?.find((view) => view.name === name.trim());

  async function run(work: () => Promise<boolean>, done: typeof note): Promise<boolean> {
    if (busy) return false;
    setBusy(true);
    const worked = await work();
    setBusy(false);
    if (worked) setNote(done);
    return worked;
  }

  function save(): void {
    if (!name.trim()) return setNote({ text: messages.nameNeeded, invalid: true });
    void run(() => saved.save(name), { text: messages.saved(name.trim()), undo: namesake }).then(
      (worked) => worked && setName(''),
    );
  }

  const undo = note?.undo;
  return (
    <>
      {views?.length ? (
        <ul className="ff-list ff-views">
          {views.map((view, index) => (
            <li key={view.id} data-part="saved-view">
              <button
                type="button"
                className="ff-option"
                aria-current={view === current || undefined}
                data-autofocus={(current ? view === current : index === 0) ? '' : undefined}
                onClick={() => {
                  saved.open(view);
                  announce(messages.opened(view.name));
                  close();
                }}
              >
                <span className="ff-tick">{view === current && <Icon name="check" />}</span>
                <bdi className="ff-truncate">{view.name}</bdi>
              </button>
              <Button
                variant="ghost"
                icon="trash"
                aria-label={messages.deleteView(view.name)}
                onClick={() => void run(() => saved.remove(view), { text: messages.deleted(view.name), undo: view })}
              />
            </li>
          ))}
        </ul>
      ) : (
        failure?.kind !== 'list' && (
          <p className="ff-toolbar-note">{views ? messages.noViews : messages.loadingViews}</p>
        )
      )}
      <div className="ff-views-status" role="status">
        {unreadable > 0 && <Problem>{messages.unreadable(unreadable)}</Problem>}
        {failure && (
          <Problem>
            {messages.failures[failure.kind]}
            {failure.kind === 'list' && (
              <Button variant="link" onClick={saved.reload}>
                {messages.retry}
              </Button>
            )}
          </Problem>
        )}
        {note && (undo || !failure) && (
          <div className="ff-message" data-invalid={note.invalid && ''}>
            {note.text}
            {undo && (
              <Button variant="link" onClick={() => void run(() => saved.restore(undo), undefined)}>
                {messages.undo}
              </Button>
            )}
          </div>
        )}
      </div>
      <div className="ff-popover-footer ff-views-save">
        <TextInput
          ref={input}
          aria-label={messages.viewName}
          placeholder={messages.viewName}
          value={name}
          onChange={({ target }) => setName(target.value)}
          onEnter={save}
        />
        <Button variant="primary" aria-disabled={busy} onClick={save}>
          {namesake ? messages.replace : messages.save}
        </Button>
      </div>
    </>
  );
}

export interface SavedViewsMenuProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  readonly filter: Filter;
  /** Defaults to `localStorage`. */
  readonly store?: ViewStore;
}

/** Saves the filter, search and sort under a name, and opens them again. */
export function SavedViewsMenu({ filter, store, className, ...rest }: SavedViewsMenuProps): ReactElement {
  const messages = useMessages(filter, 'toolbar', english);
  const saved = useSavedViews(filter, { store });
  const name = saved.current?.name;
  return (
    <Popover
      label={messages.savedViews}
      closeLabel={messages.close}
      size="picker"
      align="end"
      onOpenChange={(open) => open && saved.reload()}
      trigger={
        <Button
          icon="bookmark"
          aria-label={name === undefined ? messages.views : `${messages.views}: ${name}`}
          {...rest}
          className={classes('ff-root ff-toolbar-button', className)}
          data-part="saved-views"
        >
          <span>{messages.views}</span>
          {name !== undefined && <bdi className="ff-muted ff-truncate">{name}</bdi>}
          <Icon name="chevron-down" />
        </Button>
      }
    >
      {(close) => <ViewsPanel saved={saved} messages={messages} close={close} />}
    </Popover>
  );
}
