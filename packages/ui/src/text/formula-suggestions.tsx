'use client';
// The text view's suggestions, for a formula's input. They load after the input is there, and so listen to it from beside.
import type { TextEdit } from 'filterform/headless';
import { useComponentSlice, useMessages, type Filter, type FormulaState } from 'filterform/react';
import { useEffect, useId, useLayoutEffect, useMemo, useRef, type ReactElement, type RefObject } from 'react';
import { focusedNear } from '../primitives/dom';
import { isComposing } from '../primitives/keys';
import { Popover } from '../primitives/popover';
import { english } from './messages';
import { SuggestionList } from './suggestion-list';
import { typeInto, useSuggestions } from './use-suggestions';

interface FormulaSuggestionsProps {
  readonly filter: Filter;
  readonly formula: FormulaState;
  readonly input: RefObject<HTMLInputElement | null>;
  /** What the input opened with, so that keys typed before this loaded count too. */
  readonly firstText: string;
}

export function FormulaSuggestions({ filter, formula, input, firstText }: FormulaSuggestionsProps): ReactElement {
  const messages = useMessages(filter, 'text', english);
  const scopePath = useComponentSlice(filter, formula.id, (_, around) => around.scopePath);
  const suggestions = useSuggestions(filter, formula.text, input, scopePath);
  const { open, active } = suggestions;
  const id = useId();

  // The list hangs from the whole panel or row, so that it covers neither the error nor the buttons.
  const anchor = useMemo(
    () => ({
      get current() {
        return input.current?.closest<HTMLElement>('[data-part=popover], [data-id]') ?? input.current;
      },
    }),
    [input],
  );

  function pick(edit: TextEdit): void {
    if (input.current && !typeInto(input.current, edit)) formula.setText(input.current.value);
  }

  useEffect(() => {
    const box = input.current;
    if (!box) return;
    const listening = new AbortController();
    const { signal } = listening;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!isComposing(event) && suggestions.takeKey(event, pick)) event.preventDefault();
    };
    box.addEventListener('keydown', onKeyDown, { signal });
    box.addEventListener('blur', suggestions.stop, { signal });
    return () => listening.abort();
  });

  // Before the next key can come, or Enter would take a suggestion that was made for an earlier caret.
  const followed = useRef(firstText);
  useLayoutEffect(() => {
    const box = input.current;
    if (followed.current !== formula.text && box && focusedNear(box) === box) suggestions.follow(box);
    followed.current = formula.text;
  });

  useEffect(() => {
    const state = {
      'aria-controls': open ? id : undefined,
      'aria-activedescendant': active < 0 ? undefined : `${id}-${active}`,
    };
    for (const [name, value] of Object.entries(state)) {
      if (value) input.current?.setAttribute(name, value);
      else input.current?.removeAttribute(name);
    }
  }, [input, id, open, active]);

  return (
    <Popover
      passive
      size="picker"
      className="ff-suggestions"
      label={messages.suggestions}
      anchor={anchor}
      open={open}
      onOpenChange={suggestions.setOpen}
    >
      <SuggestionList
        id={id}
        suggestions={suggestions.items}
        typed={suggestions.typed}
        active={active}
        onPick={pick}
        messages={messages}
      />
    </Popover>
  );
}
