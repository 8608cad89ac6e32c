// The filter as typed text: what the text says, and when it becomes the filter.
import { isSameFilter, textErrors, userRoot, withTypedText, type TextError } from '@filterform/core/internal';
import type { FilterError, FilterForm, Group } from 'filterform';
import { excessOf } from './capabilities';
import { controllerOf } from './controller';
import type { Filter } from './filter';

export interface TextDraft {
  readonly text: string;
  /** The same in the text language, where the user wrote in the chips' words. */
  readonly meaning: string;
  /** The user's conditions when this was typed. */
  readonly over: Group;
}

/** A draft stands until something else changes the conditions. */
export function isCurrentDraft(
  draft: TextDraft | undefined,
  { resource, root }: Pick<FilterForm, 'resource' | 'root'>,
): draft is TextDraft {
  return !!draft && isSameFilter(resource, draft.over, userRoot(root));
}

/** Finds what the filter's source cannot run. */
function excessFor(filter: Filter): (form: Pick<FilterForm, 'resource' | 'root'>) => readonly FilterError[] {
  return (form) => excessOf(form, controllerOf(filter).settings.get());
}

/** Valid text becomes the filter, unless an input method is still composing it. Any text becomes the draft. */
export function typeText(filter: Filter, text: string, meaning: string, composing = false): void {
  if (filter.getForm().root.locked) return;
  if (!composing)
    filter.update((form) => withTypedText(form, meaning, excessFor(filter)), { reason: 'replace', merge: 'text' });
  controllerOf(filter).textDraft.set({ text, meaning, over: userRoot(filter.getForm().root) });
}

export function discardDraft(filter: Filter): void {
  controllerOf(filter).textDraft.set(undefined);
}

/** What is wrong with text that was typed and so has not become the filter. */
export function draftErrors(filter: Filter): readonly TextError[] {
  const draft = controllerOf(filter).textDraft.get();
  const form = filter.getForm();
  return isCurrentDraft(draft, form) ? textErrors(form.resource, draft.meaning, excessFor(filter)) : [];
}
