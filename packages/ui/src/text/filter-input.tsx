'use client';
import type { TextEdit } from 'filterform/headless';
import { useFilterState, useFilterText, useMessages, type Filter } from 'filterform/react';
import { useEffect, useId, useRef, useState, type HTMLAttributes, type KeyboardEvent, type ReactElement } from 'react';
import { useAnnounce } from '../primitives/announce';
import { Button, classes } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { Keys } from '../primitives/key-hints';
import { isComposing } from '../primitives/keys';
import { followPage } from '../primitives/page-theme';
import { Popover, preloadPopover } from '../primitives/popover';
import { ColouredText } from './coloured-text';
import { english } from './messages';
import { SuggestionList } from './suggestion-list';
import { TextProblem } from './text-problem';
import { typeInto, useSuggestions } from './use-suggestions';

/** The props of `FilterInput`. */
export interface FilterInputProps extends HTMLAttributes<HTMLDivElement> {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** Shown while it is empty. */
  readonly placeholder?: string;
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

  const suggestions = useSuggestions(filter, text, input);
  const { items, typed, position, condition, caret, typing, open, active, stop: stopSuggesting } = suggestions;
  // Changing an input's attributes ends a composition in some browsers.
  const [frozen, setFrozen] = useState<object>();
  const shown = errors.filter(
    (error) => !((typing || open) && error.end >= condition && error.position <= (caret ?? 0)),
  );

  const spoken = open && !typing && active < 0 ? messages.suggestionCount(items.length) : undefined;
  useEffect(() => {
    if (spoken) announce(spoken);
  }, [spoken, announce]);

  function edited(box: HTMLTextAreaElement, composing = false): void {
    setText(box.value, { composing });
    suggestions.follow(box);
  }

  function edit(change: TextEdit): void {
    if (input.current && !typeInto(input.current, change)) edited(input.current);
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
    const submits = event.key === 'Enter' && !event.shiftKey;
    const taken = suggestions.takeKey(event, edit);
    if (!taken && submits) submit();
    if (taken || submits) event.preventDefault();
  }

  const state = {
    'aria-invalid': shown.length > 0,
    'aria-controls': open ? `${id}list` : undefined,
    'aria-activedescendant': active < 0 ? undefined : `${id}list-${active}`,
  };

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
        onOpenChange={suggestions.setOpen}
      >
        <SuggestionList
          id={`${id}list`}
          suggestions={items}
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
