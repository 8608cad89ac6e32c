import { isList, reuse } from '../json';
import type { FilterError } from '../result';
import type { Resource } from '../schema/resource';
import { printNode } from '../text/print-node';
import { toFilterExpression } from './check';
import * as edits from './edits';
import { createFinder } from './by-id';
import { formErrors } from './errors';
import type { Component, FilterForm, FormPage, Sort } from './form';
import { asRootGroup } from './load';
import { onlyLocked } from './locks';
import * as queryEdits from './query-edits';
import { firstPage, idsAfter, withRoot } from './tree';
import type { Obeying, PredicateRules, Written } from './typed-input';

/** Why the store changed. `external` is for a value that the app or the URL set. */
export type ChangeReason =
  | 'add'
  | 'update'
  | 'remove'
  | 'move'
  | 'sort'
  | 'search'
  | 'page'
  | 'clear'
  | 'replace'
  | 'batch'
  | 'undo'
  | 'redo'
  | 'apply'
  | 'reset'
  | 'external';

export interface FilterState<R extends Resource = Resource> {
  /** What is being edited. */
  readonly form: FilterForm<R>;
  /** What results are for. In `manual` mode its conditions are those of the last `apply`. */
  readonly applied: FilterForm<R>;
  /** Whether there are conditions waiting for `apply`. */
  readonly dirty: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

export interface EditOptions {
  readonly reason?: ChangeReason;
  /** Quick successive edits with the same key are one undo step. */
  readonly merge?: string;
}

export interface StoreOptions {
  /** With `manual`, conditions are a draft until `apply`. Search, sort and page always apply at once. */
  readonly apply?: 'live' | 'manual';
}

/** Typed edits read the resource from `this`, not from `R`, so that a typed store still fits where any store does. */
type Holder<R extends Resource> = { readonly getForm: () => FilterForm<R> } | void;

/** Every function is bound, so it can be passed on as it is. Adders return the new id. */
export interface FilterStore<R extends Resource = Resource> {
  readonly getForm: () => FilterForm<R>;
  readonly getState: () => FilterState<R>;
  /** Constant time, so that each row of a large form can watch its own component. */
  readonly getComponent: (id: string) => Component | undefined;
  readonly subscribe: (listener: (state: FilterState<R>, reason: ChangeReason) => void) => () => void;
  /** Applies any edit, as one undo step. */
  readonly update: (edit: (form: FilterForm<R>) => FilterForm<R>, options?: EditOptions) => void;
  /** Replaces both the draft and the applied form, with no undo step. */
  readonly load: (form: FilterForm<R>) => void;
  /** Makes the edits in `work` one notification and one undo step. If it throws, none of them is kept. */
  readonly batch: <T>(work: () => T) => T;
  readonly addPredicate: <Of extends Resource, const Given extends Written = object>(
    this: Holder<Of>,
    input?: Obeying<Given, edits.PredicateInput, PredicateRules<Of, Given>>,
  ) => string;
  readonly addGroup: (input?: edits.GroupInput) => string;
  readonly addFormula: (input?: edits.FormulaInput) => string;
  readonly updatePredicate: <Of extends Resource, const Given extends Written>(
    this: Holder<Of>,
    id: string,
    patch: Obeying<Given, edits.PredicatePatch, PredicateRules<Of, Given, true>>,
    options?: EditOptions,
  ) => void;
  readonly updateGroup: (id: string, patch: edits.GroupPatch) => void;
  readonly updateFormula: (id: string, patch: edits.FormulaPatch) => void;
  readonly removeComponent: (id: string) => void;
  readonly moveComponent: (id: string, placement: edits.Placement) => void;
  readonly duplicateComponent: (id: string) => string;
  readonly wrapComponent: (id: string, options?: Pick<edits.GroupPatch, 'operator'>) => string;
  /** Removes every condition that is not locked. */
  readonly clear: () => void;
  readonly addSorter: (sorter: queryEdits.SorterInput) => string;
  readonly updateSorter: (id: string, patch: Partial<Sort>) => void;
  readonly removeSorter: (id: string) => void;
  readonly setSort: (sorters: string | readonly queryEdits.SorterInput[]) => void;
  readonly setSearch: (text: string) => void;
  readonly setPage: (page: FormPage) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  /** Applies the draft, unless it has errors, which it then returns. */
  readonly apply: () => readonly FilterError[];
  /** Discards the draft. */
  readonly reset: () => void;
}

const HISTORY_LENGTH = 200;
const MERGE_WITHIN_MS = 1500;

function sameConditions(left: FilterForm, right: FilterForm): boolean {
  const [before, after] = [toFilterExpression(left), toFilterExpression(right)];
  return before.ok && after.ok && printNode(before.value.root) === printNode(after.value.root);
}

export function createFilterStore<R extends Resource>(
  initial: FilterForm<R>,
  options: StoreOptions = {},
): FilterStore<R> {
  type Form = FilterForm<R>;
  const listeners = new Set<(state: FilterState<R>, reason: ChangeReason) => void>();
  let state: FilterState<R> = { form: initial, applied: initial, dirty: false, canUndo: false, canRedo: false };
  let past: readonly Form[] = [];
  let future: readonly Form[] = [];
  let lastEdit: { readonly merge?: string; readonly at: number } | undefined;
  let batching = false;
  const find = createFinder();

  function appliedWith(form: Form): Form {
    const { applied } = state;
    if (options.apply !== 'manual' || form.root === applied.root) return form;
    return form.sort === applied.sort && form.search === applied.search ? applied : { ...form, root: applied.root };
  }

  function publish(form: Form, reason: ChangeReason, applied = appliedWith(form)): void {
    state = { form, applied, dirty: form.root !== applied.root, canUndo: past.length > 0, canRedo: future.length > 0 };
    if (!batching) for (const listener of [...listeners]) listener(state, reason);
  }

  function remember(before: Form, merge?: string): void {
    const at = Date.now();
    const merges = merge !== undefined && merge === lastEdit?.merge && at - lastEdit.at < MERGE_WITHIN_MS;
    if (!merges) past = [...past.slice(1 - HISTORY_LENGTH), before];
    future = [];
    lastEdit = { merge, at };
  }

  function update(edit: (form: Form) => Form, { reason = 'replace', merge }: EditOptions = {}): void {
    let form = edit(state.form);
    if (form === state.form) return;
    // Adding or changing a blank leaves the results as they are, so the reader stays on their page.
    if (form.page !== state.form.page && /^(add|update|remove|move)$/.test(reason) && sameConditions(form, state.form))
      form = { ...form, page: state.form.page };
    if (!batching) remember(state.form, merge);
    publish(form, reason);
  }

  function batch<T>(work: () => T): T {
    if (batching) return work();
    const before = state;
    let result: T;
    batching = true;
    try {
      result = work();
    } catch (error) {
      state = before;
      throw error;
    } finally {
      batching = false;
    }
    if (state.form !== before.form) remember(before.form);
    if (state !== before) publish(state.form, 'batch', state.applied);
    return result;
  }

  function add(edit: (form: Form) => Form, given?: string): string {
    const id = given ?? idsAfter(state.form.root)();
    update(edit, { reason: 'add' });
    return id;
  }

  function travel(reason: 'undo' | 'redo'): void {
    const form = (reason === 'undo' ? past : future).at(-1);
    if (!form) return;
    [past, future] =
      reason === 'undo' ? [past.slice(0, -1), [...future, state.form]] : [[...past, state.form], future.slice(0, -1)];
    lastEdit = undefined;
    publish(form, reason);
  }

  return {
    getForm: () => state.form,
    getState: () => state,
    getComponent: (id) => find(state.form.root, id),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    update,
    load(form) {
      if (form === state.form && form === state.applied) return;
      lastEdit = undefined;
      publish(form, 'external', form);
    },
    batch,
    addPredicate: (input?: edits.PredicateInput) =>
      add((form) => edits.addPredicate<Resource>(form, input) as Form, input?.id),
    addGroup: (input) => add((form) => edits.addGroup(form, input), input?.id),
    addFormula: (input) => add((form) => edits.addFormula(form, input), input?.id),
    updatePredicate(id: string, patch: edits.PredicatePatch, given?: EditOptions) {
      const isTyping =
        Object.keys(patch).join() === 'value' && !isList(patch.value) && typeof patch.value !== 'boolean';
      update((form) => edits.updatePredicate<Resource, Written>(form, id, patch) as Form, {
        reason: 'update',
        merge: isTyping ? `value ${id}` : undefined,
        ...given,
      });
    },
    updateGroup: (id, patch) => update((form) => edits.updateGroup(form, id, patch), { reason: 'update' }),
    updateFormula: (id, patch) =>
      update((form) => edits.updateFormula(form, id, patch), {
        reason: 'update',
        merge: 'text' in patch ? `text ${id}` : undefined,
      }),
    removeComponent: (id) => update((form) => edits.removeComponent(form, id), { reason: 'remove' }),
    moveComponent: (id, placement) => update((form) => edits.moveComponent(form, id, placement), { reason: 'move' }),
    duplicateComponent: (id) => add((form) => edits.duplicateComponent(form, id)),
    wrapComponent: (id, given) => add((form) => edits.wrapComponent(form, id, given)),
    clear() {
      const { root } = state.form;
      const kept = onlyLocked(root);
      const cleared = kept.components.length || kept.locked ? kept : { ...asRootGroup(), id: root.id };
      update((form) => withRoot(form, reuse(root, cleared)), { reason: 'clear' });
    },
    addSorter(sorter) {
      const form = queryEdits.addSorter(state.form, sorter);
      update(() => form, { reason: 'sort' });
      return form.sort.at(-1)?.id ?? '';
    },
    updateSorter: (id, patch) => update((form) => queryEdits.updateSorter(form, id, patch), { reason: 'sort' }),
    removeSorter: (id) => update((form) => queryEdits.removeSorter(form, id), { reason: 'sort' }),
    setSort: (sorters) => update((form) => queryEdits.setSort(form, sorters), { reason: 'sort' }),
    setSearch: (text) => update((form) => queryEdits.setSearch(form, text), { reason: 'search', merge: 'search' }),
    setPage(page) {
      const form = queryEdits.setPage(state.form, page);
      const applied = state.dirty ? queryEdits.setPage(state.applied, page) : form;
      if (form !== state.form || applied !== state.applied) publish(form, 'page', applied);
    },
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    apply() {
      const errors = formErrors(state.form);
      const form = { ...state.form, page: firstPage(state.form) };
      if (!errors.length && state.dirty) publish(form, 'apply', form);
      return errors;
    },
    reset: () => update(() => state.applied, { reason: 'reset' }),
  };
}
