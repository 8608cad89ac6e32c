'use client';
// What the Views button opens: the list of views, and one box that names a new view or renames an old one.
import type { SavedView, SavedViews } from 'filterform/react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useAnnounce } from '../primitives/announce';
import { Button } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { isCharacter, isComposing } from '../primitives/keys';
import { TextInput } from '../primitives/text-input';
import { usePhone } from '../primitives/use-phone';
import type { ToolbarMessages } from './messages';

interface PanelProps {
  readonly saved: SavedViews;
  readonly messages: ToolbarMessages;
  readonly close: () => void;
}

interface Note {
  readonly text: string;
  /** The view as it was before the change. */
  readonly undo?: SavedView;
  readonly invalid?: boolean;
}

function Problem({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <div className="ff-message" data-invalid="">
      <Icon name="alert" />
      {children}
    </div>
  );
}

/** The arrows go round the views and the name box. A letter goes to the box, wherever it was typed. */
function steer(event: KeyboardEvent<HTMLElement>): void {
  if (isComposing(event)) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('.ff-option, input')];
  if (isCharacter(event) && event.key !== ' ') return stops.at(-1)?.focus();
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  const at = stops.findIndex((stop) => stop.parentElement?.contains(event.target as Node));
  stops.at(event.key === 'ArrowDown' ? (at + 1) % stops.length : at - 1)?.focus();
}

export function ViewsPanel({ saved, messages, close }: PanelProps): ReactElement {
  const { views, current, modified, failure, unreadable } = saved;
  const input = useRef<HTMLInputElement>(null);
  const announce = useAnnounce(input);
  // Starting in the box would cover a phone's list with its keyboard.
  const startsInList = usePhone();
  const [name, setName] = useState('');
  const [renaming, setRenaming] = useState<SavedView>();
  const [busy, setBusy] = useState(false);
  const [note, setNote] = useState<Note>();
  const typed = name.trim();
  const namesake = views?.find((view) => view.name === typed && view.id !== renaming?.id);

  useEffect(() => {
    if (!renaming) return;
    input.current?.focus();
    input.current?.select();
  }, [renaming]);

  /** Without a view, the box names a new one. */
  function nameBoxFor(view?: SavedView): void {
    setRenaming(view);
    setName(view?.name ?? '');
  }

  async function run(work: () => Promise<boolean>, done?: Note): Promise<boolean> {
    if (busy) return false;
    setBusy(true);
    const worked = await work();
    setBusy(false);
    if (worked) setNote(done);
    return worked;
  }

  async function submit(): Promise<void> {
    if (!typed) return setNote({ text: messages.nameNeeded, invalid: true });
    if (renaming && namesake) return setNote({ text: messages.nameTaken(typed), invalid: true });
    const work = (): Promise<boolean> => (renaming ? saved.rename(renaming, typed) : saved.save(typed));
    if (await run(work, { text: messages.saved(typed), undo: renaming ?? namesake })) nameBoxFor();
  }

  function remove(view: SavedView): void {
    if (view.id === renaming?.id) nameBoxFor();
    void run(() => saved.remove(view), { text: messages.deleted(view.name), undo: view });
  }

  const undo = note?.undo;
  const boxLabel = renaming ? messages.renameView(renaming.name) : messages.viewName;
  const saveLabel = namesake ? messages.replace : messages.save;
  return (
    <div className="ff-contents" onKeyDownCapture={steer}>
      {views?.length ? (
        <ul className="ff-list ff-views">
          {views.map((view, index) => (
            <li key={view.id} data-part="saved-view">
              <button
                type="button"
                className="ff-option"
                aria-current={view === current || undefined}
                data-autofocus={startsInList && index === 0 ? '' : undefined}
                onClick={() => {
                  saved.open(view);
                  announce(messages.opened(view.name));
                  close();
                }}
              >
                <span className="ff-tick">{view === current && <Icon name="check" />}</span>
                <bdi className="ff-truncate">{view.name}</bdi>
              </button>
              {view === modified && (
                <Button
                  variant="link"
                  aria-label={messages.updateView(view.name)}
                  onClick={() => void run(() => saved.update(view), { text: messages.saved(view.name), undo: view })}
                >
                  {messages.update}
                </Button>
              )}
              <Button
                variant="ghost"
                icon="edit"
                aria-label={messages.renameView(view.name)}
                onClick={() => nameBoxFor(view)}
              />
              <Button
                variant="ghost"
                icon="trash"
                aria-label={messages.deleteView(view.name)}
                onClick={() => remove(view)}
              />
            </li>
          ))}
        </ul>
      ) : (
        failure?.kind !== 'list' && (
          <p className="ff-toolbar-note">{views ? messages.noViews : messages.loadingViews}</p>
        )
      )}
      <div className="ff-popover-footer ff-views-save">
        <TextInput
          ref={input}
          aria-label={boxLabel}
          placeholder={boxLabel}
          value={name}
          onChange={({ target }) => setName(target.value)}
          onEnter={() => void submit()}
          onEscape={renaming && (() => nameBoxFor())}
        />
        <Button variant="primary" aria-disabled={busy} onClick={() => void submit()}>
          {renaming ? messages.rename : saveLabel}
        </Button>
      </div>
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
              <Button variant="link" onClick={() => void run(() => saved.restore(undo))}>
                {messages.undo}
              </Button>
            )}
          </div>
        )}
      </div>
    </div>
  );
}
