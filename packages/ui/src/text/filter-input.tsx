'use client';
import type { TextEdit } from 'filterform/headless';
import { useCompletion, useFilterState, useFilterText, useMessages, type Filter } from 'filterform/react';
import { useEffect, useId, useRef, useState, type HTMLAttributes, type KeyboardEvent, type ReactElement } from 'react';
import { useAnnounce } from '../primitives/announce';
import { Button, classes } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { Keys } from '../primitives/key-hints';
import { isComposing } from '../primitives/keys';
import { followPage } from '../primitives/page-theme';
import { Popover, preloadPopover } from '../primitives/popover';
import { useEscape } from '../primitives/use-escape';
import { ColouredText } from './coloured-text';
import { english } from './messages';
import { SuggestionList } from './suggestion-list';
import { TextProblem } from './text-problem';

export interface FilterInputProps extends HTMLAttributes<HTMLDivElement> {
  readonly filter: Filter;
  readonly placeholder?: string;
}

/** A condition is not called wrong while it is still being typed. */
const PAUSE_MS = 800;

/** Edits as typing would, which keeps the browser's own undo. Returns whether an input event has told React. */
function typeInto(input: HTMLTextAreaElement, { position, end, insert }: TextEdit): boolean {
  input.focus();
  input.setSelectionRange(position, insert.endsWith(' ') && input.value[end] === ' ' ? end + 1 : end);
  if ((input.ownerDocument as Partial<Document>).execCommand?.('insertText', false, insert)) return true;
  input.setRangeText(insert, input.selectionStart, input.selectionEnd, 'end');
  return false;
}

/** The filter as text, with colours, suggestions at the caret and underlined errors. */
export function FilterInput(props: FilterInputProps): ReactElement {
  const { filter, className, placeholder, 'aria-label': label, ...rest } = props;
  const messages = useMessages(filter, 'text', english);
  const { text, setText, errors, lockedText, readOnly, discard } = useFilterText(filter);
  const dirty = useFilterState(filter, (_, state) => state.dirty);
  const id = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const anchor = useRef<HTMLSpanElement>(null);
  const announce = useAnnounce(input);

  // `caret` is where the last edit left it, and is unset once the user moves on.
  const [{ caret, chosen, typing }, setSession] = useState<{ caret?: number; chosen?: number; typing?: boolean }>({});
  const [listed, setListed] = useState(false);
  const completion = useCompletion(filter, text, caret);
  const { suggestions = [], typed = '', position = 0, condition = 0 } = completion ?? {};
  const isSpelledOut = suggestions.length === 1 && suggestions[0]?.label === typed;
  // Changing an input's attributes ends a composition in some browsers.
  const [frozen, setFrozen] = useState<object>();
  const open = listed && suggestions.length > 0 && !isSpelledOut;
  // With nothing typed or chosen, Tab and Enter keep their usual meaning.
  const active = !open ? -1 : Math.min(chosen ?? (typed ? 0 : -1), suggestions.length - 1);
  const shown = errors.filter(
    (error) => !((typing || open) && error.end >= condition && error.position <= (caret ?? 0)),
  );

  useEffect(() => {
    if (!typing) return;
    const timer = setTimeout(() => setSession((session) => ({ ...session, typing: false })), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typing, text]);

  const spoken = open && !typing && active < 0 ? messages.suggestionCount(suggestions.length) : undefined;
  useEffect(() => {
    if (spoken) announce(spoken);
  }, [spoken, announce]);

  function edited({ value, selectionStart }: HTMLTextAreaElement, composing = false): void {
    setText(value, { composing });
    setSession({ caret: selectionStart, typing: true });
    setListed(value !== '');
  }

  function edit(change: TextEdit): void {
    if (input.current && !typeInto(input.current, change)) edited(input.current);
  }

  function stopSuggesting(): void {
    setSession({});
    setListed(false);
  }

  function submit(): void {
    stopSuggesting();
    const [error] = errors;
    if (error) return input.current?.setSelectionRange(error.position, error.position);
    filter.apply();
    filter.flush();
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (isComposing(event) || readOnly) return;
    const { key, shiftKey, currentTarget } = event;
    const { selectionStart } = currentTarget;
    const suggestion = suggestions[active];
    const asks = key === ' ' ? event.ctrlKey : key === 'ArrowDown' && (event.altKey || selectionStart === text.length);
    if (shiftKey) return;
    if (open && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const next = key === 'ArrowDown' ? active + 1 : Math.max(active, 0) - 1;
      setSession({ caret, chosen: (next + suggestions.length) % suggestions.length });
    } else if (asks) {
      setSession({ caret: selectionStart, chosen: 0 });
      setListed(true);
    } else if (suggestion && (key === 'Tab' || key === 'Enter')) edit(suggestion);
    else if (key === 'Enter') submit();
    else {
      if (key === 'Tab') setListed(false);
      return;
    }
    event.preventDefault();
  }

  const state = {
    'aria-invalid': shown.length > 0,
    'aria-controls': open ? `${id}list` : undefined,
    'aria-activedescendant': active < 0 ? undefined : `${id}list-${active}`,
  };

  useEscape(input, (origin) => origin === input.current && open && stopSuggesting);

  return (
    <div ref={followPage} {...rest} className={classes('ff-root ff-text', className)} data-part="filter-input">
      <div className="ff-text-box" dir="ltr" data-invalid={shown.length ? '' : undefined} data-composing={frozen && ''}>
        <div className="ff-text-layers">
          <div className="ff-text-mirror" aria-hidden="true">
            <ColouredText
              text={text}
              errors={shown}
              anchor={{ at: Math.min(position, text.length), ref: anchor }}
            />{' '}
          </div>
          <textarea
            ref={input}
            value={text}
            rows={1}
            readOnly={readOnly}
            placeholder={placeholder ?? messages.placeholder}
            aria-label={label ?? messages.label}
            aria-autocomplete="list"
            aria-haspopup="listbox"
            aria-describedby={`${id}error`}
            {...(frozen ?? state)}
            autoCapitalize="off"
            autoComplete="off"
            autoCorrect="off"
            spellCheck={false}
            enterKeyHint="done"
            onChange={({ currentTarget }) => edited(currentTarget, !!frozen)}
            onKeyDown={onKeyDown}
            onSelect={({ currentTarget }) => {
              if (
                caret !== undefined &&
                !frozen &&
                currentTarget.value === text &&
                currentTarget.selectionStart !== caret
              )
                stopSuggesting();
            }}
            onFocus={preloadPopover}
            onBlur={stopSuggesting}
            onCompositionStart={() => setFrozen(state)}
            onCompositionEnd={({ currentTarget }) => {
              setFrozen(undefined);
              edited(currentTarget);
            }}
          />
        </div>
        {dirty && (
          <Button variant="ghost" className="ff-text-apply" aria-disabled={errors.length > 0} onClick={submit}>
            <Keys keys={['Enter']} />
            {messages.apply}
          </Button>
        )}
      </div>
      <Popover
        key={position}
        passive
        size="picker"
        className="ff-suggestions"
        label={messages.suggestions}
        anchor={anchor}
        open={open}
        onOpenChange={setListed}
      >
        <SuggestionList
          id={`${id}list`}
          suggestions={suggestions}
          typed={typed}
          active={active}
          onPick={edit}
          messages={messages}
        />
      </Popover>
      <TextProblem
        id={`${id}error`}
        text={text}
        errors={shown}
        messages={messages}
        onFix={(fix) => {
          edit(fix);
          stopSuggesting();
        }}
        onDiscard={
          discard &&
          (() => {
            discard();
            input.current?.focus();
          })
        }
      />
      {lockedText && (
        <div className="ff-message ff-text-locked">
          <Icon name="lock" />
          {messages.locked}
          <code dir="ltr">{lockedText}</code>
        </div>
      )}
    </div>
  );
}
