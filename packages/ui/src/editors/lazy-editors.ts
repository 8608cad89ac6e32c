'use client';
// The value editor of a popover loads in two steps: typed values and the schema's own lists, and then all the rest.
import type { ValueType } from 'filterform';
import type { FilterSettings } from 'filterform/react';
import { lazyPart, type LazyPart } from '../primitives/lazy-part';
import type { RichEditorProps, ValueEditorProps } from './editor-frame';

export const PopoverEditor: LazyPart<ValueEditorProps> = /* @__PURE__ */ lazyPart(
  async () => (await import('./deferred')).PopoverEditor,
);

export const LazyRichEditor: LazyPart<RichEditorProps> = /* @__PURE__ */ lazyPart(
  async () => (await import('./deferred-rich')).RichEditor,
);

/** Whether a filter has a source to ask for a field's values. */
export function canListValues({ source, sources }: FilterSettings): boolean {
  return !!source?.facets || Object.keys(sources).length > 0;
}

/** Fetches both steps at once, unless the first is all that a value of this type can need. */
export function preloadEditor(listsValues: boolean, type?: ValueType): void {
  PopoverEditor.preload();
  if (listsValues || (type && !(type.items ?? type).values)) LazyRichEditor.preload();
}
