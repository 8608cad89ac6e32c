// The filter as typed text: what the text says, and when it becomes the filter.
import { isSameFilter, keepLocks, reuse, textToRoot, withRoot, withUniqueIds } from '@filterform/core/internal';
import type { FilterForm, Group } from 'filterform';
import { controllerOf } from './controller';
import type { Filter } from './filter';
import { textErrors, type TextError } from './text-errors';
import { userRoot } from './user-root';

export interface TextDraft {
  readonly text: string;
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

function commitText(filter: Filter, text: string): void {
  const { resource, root } = filter.getForm();
  const typed = withUniqueIds(textToRoot(resource, text));
  if (textErrors(resource, text, typed, controllerOf(filter).settings.get()).length) return;
  // Text that only spells the same filter differently changes nothing, not even the page.
  if (isSameFilter(resource, typed, userRoot(root))) return;
  const next = reuse(root, keepLocks(resource, root, typed));
  filter.update((form) => withRoot(form, next), { reason: 'replace', merge: 'text' });
}

/** Valid text becomes the filter, unless an input method is still composing it. Any text becomes the draft. */
export function typeText(filter: Filter, text: string, composing = false): void {
  if (filter.getForm().root.locked) return;
  if (!composing) commitText(filter, text);
  controllerOf(filter).textDraft.set({ text, over: userRoot(filter.getForm().root) });
}

export function discardDraft(filter: Filter): void {
  controllerOf(filter).textDraft.set(undefined);
}

/** What is wrong with text that was typed and so has not become the filter. */
export function draftErrors(filter: Filter): readonly TextError[] {
  const draft = controllerOf(filter).textDraft.get();
  const form = filter.getForm();
  return isCurrentDraft(draft, form)
    ? textErrors(form.resource, draft.text, textToRoot(form.resource, draft.text), controllerOf(filter).settings.get())
    : [];
}
