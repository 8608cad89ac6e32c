// A store's whole state as one immutable value, so that a failed batch or a new store can take it up as it was.
import type { Resource } from '../model/resource';
import type { FilterForm } from '../form/form';

export interface Timeline {
  /** What is being edited. */
  readonly form: FilterForm;
  /** What results are for. */
  readonly applied: FilterForm;
  /** What undo and redo go to. The nearest form is last in both. */
  readonly past: readonly FilterForm[];
  readonly future: readonly FilterForm[];
  /** The edit that the next one may share an undo step with. */
  readonly lastEdit?: { readonly merge?: string; readonly at: number };
}

const HISTORY_LENGTH = 200;
const MERGE_WITHIN_MS = 1500;

export function startTimeline(form: FilterForm): Timeline {
  return { form, applied: form, past: [], future: [] };
}

/** With `manual`, new conditions stay a draft, while a new search or sort applies at once. */
export function withForm(timeline: Timeline, form: FilterForm, manual: boolean): Timeline {
  const { applied } = timeline;
  if (!manual || form.root === applied.root) return { ...timeline, form, applied: form };
  const onlyDraftChanged = form.sort === applied.sort && form.search === applied.search;
  return { ...timeline, form, applied: onlyDraftChanged ? applied : { ...form, root: applied.root } };
}

/** Call it before an edit: undo then returns to the present form, unless the edit continues the last one. */
export function withUndoStep(timeline: Timeline, merge?: string, withinMs: number = MERGE_WITHIN_MS): Timeline {
  const { form, past, lastEdit } = timeline;
  const at = Date.now();
  const continues = merge !== undefined && merge === lastEdit?.merge && at - lastEdit.at < withinMs;
  return {
    ...timeline,
    past: continues ? past : [...past.slice(1 - HISTORY_LENGTH), form],
    future: [],
    lastEdit: { merge, at },
  };
}

export function undone(timeline: Timeline, manual: boolean): Timeline {
  const { form, applied, past, future } = timeline;
  const earlier = past.at(-1);
  return earlier
    ? withForm({ form, applied, past: past.slice(0, -1), future: [...future, form] }, earlier, manual)
    : timeline;
}

export function redone(timeline: Timeline, manual: boolean): Timeline {
  const { form, applied, past, future } = timeline;
  const later = future.at(-1);
  return later
    ? withForm({ form, applied, past: [...past, form], future: future.slice(0, -1) }, later, manual)
    : timeline;
}

/** The same edits under another version of the schema. A condition that no longer fits stays, and fails its check. */
export function withResource({ form, applied, past, future }: Timeline, resource: Resource): Timeline {
  const move = (old: FilterForm): FilterForm => ({ ...old, resource });
  const moved = move(form);
  return {
    form: moved,
    applied: applied === form ? moved : move(applied),
    past: past.map(move),
    future: future.map(move),
  };
}
