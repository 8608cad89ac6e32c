'use client';
import { rewordError, type ErrorMessages } from '@filterform/core/describe/messages';
import { textToRoot } from '@filterform/core/form/from-text';
import { holdsLock, keepLocks, onlyLocked } from '@filterform/core/form/locks';
import { rootToText } from '@filterform/core/form/to-text';
import { withRoot, withUniqueIds } from '@filterform/core/form/tree';
import { reuse } from '@filterform/core/json';
import type { FilterForm } from 'filterform';
import { useEffect, useMemo } from 'react';
import { createCell, useCell, type Cell } from './cell';
import type { Filter } from './filter';
import { runtimeOf } from './runtime';
import { refusalErrors, textErrors, type TextError } from './text-errors';
import { useFilterSettings, useFilterState } from './use-filter-state';
import { userRoot } from './user-root';

export interface FilterText {
  /** As typed, until something else changes the conditions. */
  readonly text: string;
  /** Valid text becomes the filter at once. While it has errors, the last valid filter stays. */
  readonly setText: (text: string, options?: { readonly composing?: boolean }) => void;
  readonly errors: readonly TextError[];
  /** The app's locked conditions, which apply as well. */
  readonly lockedText: string;
  /** Whether the app has locked the whole filter. */
  readonly readOnly: boolean;
  /** Present while the text is not what the filter says: goes back to the filter's own text. */
  readonly discard?: () => void;
}

interface Draft {
  readonly text: string;
  /** The filter's own text when this was typed. */
  readonly over: string;
}

/** Kept with the filter, so that it outlasts a visit to another view. */
const drafts = new WeakMap<Filter, Cell<Draft | undefined>>();

function draftOf(filter: Filter): Cell<Draft | undefined> {
  const cell = drafts.get(filter) ?? createCell<Draft | undefined>(undefined);
  drafts.set(filter, cell);
  return cell;
}

function print({ resource, root }: Pick<FilterForm, 'resource' | 'root'>): string {
  return rootToText(resource, userRoot(root));
}

function commit(filter: Filter, text: string): void {
  const { resource, root } = filter.getForm();
  const typed = withUniqueIds(textToRoot(resource, text));
  if (textErrors(resource, text, typed).length) return;
  // Text that only spells the same filter differently changes nothing, not even the page.
  if (rootToText(resource, typed) === print({ resource, root })) return;
  const next = reuse(root, keepLocks(resource, root, typed));
  filter.update((form) => withRoot(form, next), { reason: 'replace', merge: 'text' });
}

export function discardDraft(filter: Filter): void {
  drafts.get(filter)?.set(undefined);
}

/** What is wrong with text that was typed and so has not become the filter. */
export function draftErrors(filter: Filter): readonly TextError[] {
  const draft = drafts.get(filter)?.get();
  const form = filter.getForm();
  if (!draft || draft.over !== print(form)) return [];
  return textErrors(form.resource, draft.text, textToRoot(form.resource, draft.text));
}

/** The filter's conditions as editable text. Reading it never changes the filter. */
export function useFilterText(filter: Filter): FilterText {
  const { resource } = filter;
  const root = useFilterState(filter, (form) => form.root);
  const wording: ErrorMessages | undefined = useFilterSettings(filter).messages?.errors;
  const cell = draftOf(filter);
  const draft = useCell(cell);
  const printed = useMemo(() => print({ resource, root }), [resource, root]);
  const isCurrent = draft?.over === printed;
  useEffect(() => {
    if (cell.get()?.over !== print(filter.getForm())) cell.set(undefined);
  }, [cell, filter, printed]);

  const text = isCurrent ? draft.text : printed;
  const refusals = useCell(runtimeOf(filter).refusals);
  const errors = useMemo(() => {
    const own = textErrors(resource, text, textToRoot(resource, text));
    const all = own.length ? own : refusalErrors({ resource, root }, text, refusals);
    return all.map((error) => ({ ...error, ...rewordError(error, wording) }));
  }, [resource, root, text, refusals, wording]);
  const lockedText = useMemo(
    () => (!root.locked && holdsLock(root) ? rootToText(resource, onlyLocked(root)) : ''),
    [resource, root],
  );

  return {
    text,
    setText(next, { composing } = {}) {
      if (filter.getForm().root.locked) return;
      if (!composing) commit(filter, next);
      cell.set({ text: next, over: print(filter.getForm()) });
    },
    errors,
    lockedText,
    readOnly: root.locked,
    discard: errors.length && text !== printed ? () => cell.set(undefined) : undefined,
  };
}
