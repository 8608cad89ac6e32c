'use client';
// The suggestions under a filter's text or a formula: when they show, which is highlighted, and their keys.
import type { Suggestion, TextEdit } from 'filterform/headless';
import { useCompletion, type Filter } from 'filterform/react';
import { useEffect, useMemo, useState, type RefObject } from 'react';
import { useEscape } from '../primitives/use-escape';

type TextBox = HTMLInputElement | HTMLTextAreaElement;
type Key = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'altKey'>;

export interface Suggestions {
  readonly items: readonly Suggestion[];
  readonly typed: string;
  /** Where the word being completed starts, and where its condition does. */
  readonly position: number;
  readonly condition: number;
  /** Where the last edit left the caret. Unset once the user moves on. */
  readonly caret: number | undefined;
  readonly typing: boolean;
  readonly open: boolean;
  /** The index of the highlighted one, or -1. */
  readonly active: number;
  readonly setOpen: (open: boolean) => void;
  /** Call after each edit. */
  readonly follow: (box: TextBox) => void;
  readonly stop: () => void;
  /** Returns whether the key was theirs. */
  readonly takeKey: (event: Key, pick: (edit: TextEdit) => void) => boolean;
}

/** A condition is not called wrong while it is still being typed. */
const PAUSE_MS = 800;

/** Edits as typing would, which keeps the browser's own undo. Returns whether an input event has told React. */
export function typeInto(box: TextBox, { position, end, insert }: TextEdit): boolean {
  const until = insert.endsWith(' ') && box.value[end] === ' ' ? end + 1 : end;
  box.focus();
  box.setSelectionRange(position, until);
  if ((box.ownerDocument as Partial<Document>).execCommand?.('insertText', false, insert)) return true;
  box.setRangeText(insert, position, until, 'end');
  return false;
}

/** `scopePath` leads to the related records that the text is about, if it is. */
export function useSuggestions(
  filter: Filter,
  text: string,
  box: RefObject<TextBox | null>,
  scopePath = '',
): Suggestions {
  const [{ caret, chosen, typing = false }, setSession] = useState<{
    caret?: number;
    chosen?: number;
    typing?: boolean;
  }>({});
  const [listed, setOpen] = useState(false);
  const lead = scopePath && `exists(${scopePath}, `;
  const completion = useCompletion(
    filter,
    lead ? `${lead}${text})` : text,
    caret === undefined ? caret : caret + lead.length,
  );
  const { typed = '', position = 0, condition = 0 } = completion ?? {};
  const items = useMemo(
    () =>
      (completion?.suggestions ?? []).map((item) => ({
        ...item,
        position: item.position - lead.length,
        end: item.end - lead.length,
      })),
    [completion, lead],
  );
  const isSpelledOut = items.length === 1 && items[0]?.label === typed;
  const open = listed && items.length > 0 && !isSpelledOut;
  // With nothing typed or chosen, Tab and Enter keep their usual meaning, unless a field still lacks its operator.
  const presumes = !!typed || items.every(({ kind }) => kind === 'operator');
  const active = open ? Math.min(chosen ?? (presumes ? 0 : -1), items.length - 1) : -1;

  useEffect(() => {
    if (!typing) return;
    const timer = setTimeout(() => setSession((session) => ({ ...session, typing: false })), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typing, text]);

  function stop(): void {
    setSession({});
    setOpen(false);
  }

  useEscape(box, (origin) => origin === box.current && open && stop);

  function takeKey({ key, shiftKey, ctrlKey, altKey }: Key, pick: (edit: TextEdit) => void): boolean {
    const at = box.current?.selectionStart ?? 0;
    const highlighted = items[active];
    const asks = key === ' ' ? ctrlKey : key === 'ArrowDown' && (altKey || at === text.length);
    if (shiftKey) return false;
    if (open && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const next = key === 'ArrowDown' ? active + 1 : Math.max(active, 0) - 1;
      setSession({ caret, chosen: (next + items.length) % items.length });
    } else if (asks) {
      setSession({ caret: at, chosen: 0 });
      setOpen(true);
    } else if (highlighted && (key === 'Tab' || key === 'Enter')) pick(highlighted);
    else {
      if (key === 'Tab') setOpen(false);
      return false;
    }
    return true;
  }

  return {
    ...{ items, typed, position, condition, caret, typing, open, active, setOpen, stop, takeKey },
    follow({ value, selectionStart }) {
      setSession({ caret: selectionStart ?? value.length, typing: true });
      setOpen(value !== '');
    },
  };
}
