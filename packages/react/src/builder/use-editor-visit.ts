'use client';
import { useEffect } from 'react';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';

/**
 * For an editor that opens and closes, such as a popover. While it is mounted with an `id`, the edits of that value
 * are one undo step and one history entry. A lone text box needs none of this: its visit lasts as long as its focus.
 */
export function useEditorVisit(filter: Filter, id: string | undefined): void {
  useEffect(() => (id === undefined ? undefined : controllerOf(filter).visits.stay(id)), [filter, id]);
}
