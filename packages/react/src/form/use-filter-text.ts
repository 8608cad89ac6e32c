'use client';
import { editableTextOf, refusalErrors, rewordError, textErrors, type TextError } from '@filterform/core/internal';
import type { ErrorMessages } from 'filterform';
import { readWordedText } from 'filterform/headless';
import { useEffect, useMemo } from 'react';
import { excessOf } from '../controller/capabilities';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import { discardDraft, isCurrentDraft, typeText } from '../controller/text-draft';
import { useCell } from './use-cell';
import { useFilterSettings, useFilterState } from './use-filter-state';

/** A filter as text that can be edited. */
export interface FilterText {
  /** As typed, until something else changes the conditions. */
  readonly text: string;
  /** Valid text, or text in the chips' words, becomes the filter at once. While it has errors, the last valid filter stays. */
  readonly setText: (text: string, options?: { readonly composing?: boolean }) => void;
  readonly errors: readonly TextError[];
  /** The app's locked conditions, which apply as well. */
  readonly lockedText: string;
  /** Whether the app has locked the whole filter. */
  readonly readOnly: boolean;
  /** Present while the text is not what the filter says: goes back to the filter's own text. */
  readonly discard?: () => void;
}

/** The filter's conditions as editable text. Reading it never changes the filter. */
export function useFilterText(filter: Filter): FilterText {
  const { resource } = filter;
  const root = useFilterState(filter, (form) => form.root);
  const settings = useFilterSettings(filter);
  const wording: ErrorMessages | undefined = settings.messages?.errors;
  const { textDraft, refusals: refused } = controllerOf(filter);
  const draft = useCell(textDraft);
  const { printed, lockedText } = useMemo(() => editableTextOf({ resource, root }), [resource, root]);
  useEffect(() => {
    if (!isCurrentDraft(textDraft.get(), filter.getForm())) discardDraft(filter);
  }, [textDraft, filter, root]);

  const text = isCurrentDraft(draft, { resource, root }) ? draft.text : printed;
  const refusals = useCell(refused);
  const errors = useMemo(() => {
    const worded = readWordedText(resource, text, settings);
    const own = textErrors(resource, worded.text, (form) => excessOf(form, settings)).map(worded.locate);
    const all = own.length ? own : refusalErrors({ resource, root }, text, refusals);
    return all.map((error) => ({ ...error, ...rewordError(error, wording) }));
  }, [resource, root, text, refusals, settings, wording]);

  return {
    text,
    setText: (next, { composing } = {}) =>
      typeText(filter, next, readWordedText(resource, next, settings).text, composing),
    errors,
    lockedText,
    readOnly: root.locked,
    discard: errors.length && text !== printed ? () => discardDraft(filter) : undefined,
  };
}
