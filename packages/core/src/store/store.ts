// The store: a form as it is edited. It applies the pure edits to one `Timeline`, and tells its listeners why.
import { isList, reuse } from '../base/json';
import type { FilterError } from '../base/result';
import { toFilterExpression } from '../form/check';
import * as edits from '../form/edits';
import type { Component, FilterForm, FormPage } from '../form/form';
import { asRootGroup } from '../form/load';
import { onlyLocked } from '../form/locks';
import * as queryEdits from '../form/query-edits';
import { isSameCondition } from '../form/same-filter';
import { firstPage, idsAfter, withRoot } from '../form/tree';
import type { Obeying, PredicateRules, Written } from '../form/typed-input';
import type { Resource } from '../model/resource';
import type { Sort } from '../model/sort';
import { formErrors } from '../query/form-errors';
import type { SortText } from '../schema/field-names';
import { createFinder } from './by-id';
import { redone, startTimeline, undone, withForm, withResource, withUndoStep, type Timeline } from './timeline';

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

/** A store's forms, and what can be done with them. */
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

/** How the store reports an edit, and whether it shares an undo step. */
export interface EditOptions {
  readonly reason?: ChangeReason;
  /** Quick successive edits with the same key are one undo step. */
  readonly merge?: string;
}

/** When a store's edits take effect. */
export interface StoreOptions {
  /** With `manual`, conditions are a draft until `apply`. Search, sort and page always apply at once. */
  readonly apply?: 'live' | 'manual';
}

/** Typed edits read the resource from `this`, not from `R`, so that a typed store still fits where any store does. */
type Holder<R extends Resource> = { readonly getForm: () => FilterForm<R> } | void;

/** A function that was copied to another object has no resource to be checked against. */
type AnyHolder<R extends Resource> = Holder<R> | object;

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
  readonly addSorter: <Of extends Resource, Name extends string = string>(
    this: AnyHolder<Of>,
    sorter: queryEdits.SorterInput & queryEdits.SorterOf<Of, Name>,
  ) => string;
  readonly updateSorter: <Of extends Resource, Name extends string = string>(
    this: AnyHolder<Of>,
    id: string,
    patch: Partial<Sort> & queryEdits.SorterOf<Of, Name>,
  ) => void;
  readonly removeSorter: (id: string) => void;
  readonly setSort: <Of extends Resource, Text extends string = string, Name extends string = string>(
    this: AnyHolder<Of>,
    sorters: SortText<Of, Text> | readonly (queryEdits.SorterInput & queryEdits.SorterOf<Of, Name>)[],
  ) => void;
  readonly setSearch: (text: string) => void;
  readonly setPage: (page: FormPage) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  /** Applies the draft, unless it has errors, which it then returns. */
  readonly apply: () => readonly FilterError[];
  /** Discards the draft. */
  readonly reset: () => void;
}

/** A store, and its whole state for a store that takes over from it. */
export interface OpenStore<R extends Resource = Resource> {
  readonly store: FilterStore<R>;
  readonly getTimeline: () => Timeline;
}

/** These edits may leave the results as they are, as adding a blank does. The reader then stays on their page. */
const MAY_KEEP_PAGE: readonly ChangeReason[] = ['add', 'update', 'remove', 'move'];

function selectsTheSame(left: FilterForm, right: FilterForm): boolean {
  const [before, after] = [toFilterExpression(left), toFilterExpression(right)];
  return before.ok && after.ok && isSameCondition(before.value.root, after.value.root);
}

/** For a caller who gives no `merge`: setting nothing but one text or number counts as typing it. */
function defaultMerge(id: string, { value, ...rest }: edits.PredicatePatch): string | undefined {
  const isTyped = !Object.keys(rest).length && !isList(value) && typeof value !== 'boolean';
  return isTyped ? `value ${id}` : undefined;
}

function stateOf({ form, applied, past, future }: Timeline): FilterState {
  return { form, applied, dirty: form.root !== applied.root, canUndo: past.length > 0, canRedo: future.length > 0 };
}

/**
 * Holds a form as it is edited, with undo, batches and a draft. It needs no React.
 *
 * @example
 * const store = createFilterStore(createFilterForm(order));
 * store.addPredicate({ field: 'status', value: 'paid' });
 * store.undo();
 */
export function createFilterStore<R extends Resource>(
  initial: FilterForm<R>,
  options: StoreOptions = {},
): FilterStore<R> {
  return openStore(initial, options).store as unknown as FilterStore<R>;
}

/** An earlier store's state, to carry on under this version of its resource. */
interface Handover {
  readonly timeline: Timeline;
  readonly resource: Resource;
}

interface OpenOptions extends StoreOptions {
  /** Read at each edit. Successive edits with the same one are one undo step, however long they take. */
  readonly visit?: string;
}

export function openStore(from: FilterForm | Handover, options: OpenOptions): OpenStore {
  const start = 'timeline' in from ? withResource(from.timeline, from.resource) : startTimeline(from);
  const listeners = new Set<(state: FilterState, reason: ChangeReason) => void>();
  const find = createFinder();
  let current = { timeline: start, state: stateOf(start) };
  let openBatches = 0;

  const getForm = (): FilterForm => current.timeline.form;
  const isManual = (): boolean => options.apply === 'manual';

  /** Every change goes through here. */
  function publish(timeline: Timeline, reason: ChangeReason): void {
    if (timeline === current.timeline) return;
    current = { timeline, state: stateOf(timeline) };
    if (!openBatches) for (const listener of [...listeners]) listener(current.state, reason);
  }

  function update(edit: (form: FilterForm) => FilterForm, { reason = 'replace', merge }: EditOptions = {}): void {
    const edited = edit(getForm());
    const before = getForm();
    if (edited === before) return;
    const keepsPage = edited.page !== before.page && MAY_KEEP_PAGE.includes(reason) && selectsTheSame(edited, before);
    const form = keepsPage ? { ...edited, page: before.page } : edited;
    const { visit } = options;
    const timeline = openBatches
      ? current.timeline
      : withUndoStep(current.timeline, visit ?? merge, visit ? Infinity : undefined);
    publish(withForm(timeline, form, isManual()), reason);
  }

  function batch<T>(work: () => T): T {
    const before = current;
    let result: T;
    openBatches++;
    try {
      result = work();
    } catch (error) {
      current = before;
      throw error;
    } finally {
      openBatches--;
    }
    if (openBatches || current === before) return result;
    const { form, applied } = current.timeline;
    const history = form === before.timeline.form ? before.timeline : withUndoStep(before.timeline);
    publish({ ...history, form, applied }, 'batch');
    return result;
  }

  function add(edit: (form: FilterForm) => FilterForm, given?: string): string {
    const id = given ?? idsAfter(getForm())();
    update(edit, { reason: 'add' });
    return id;
  }

  const store: FilterStore = {
    getForm,
    getState: () => current.state,
    getComponent: (id) => find(getForm().root, id),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    update,
    load(form) {
      const { timeline } = current;
      if (form !== timeline.form || form !== timeline.applied)
        publish({ ...timeline, form, applied: form, lastEdit: undefined }, 'external');
    },
    batch,
    addPredicate: (input?: edits.PredicateInput) => add((form) => edits.addPredicate<Resource>(form, input), input?.id),
    addGroup: (input) => add((form) => edits.addGroup(form, input), input?.id),
    addFormula: (input) => add((form) => edits.addFormula(form, input), input?.id),
    updatePredicate(id: string, patch: edits.PredicatePatch, given?: EditOptions) {
      const intent: EditOptions = { reason: 'update', merge: defaultMerge(id, patch), ...given };
      update((form) => edits.updatePredicate<Resource, Written>(form, id, patch), intent);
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
      const { root } = getForm();
      const kept = onlyLocked(root);
      const cleared = kept.components.length || kept.locked ? kept : { ...asRootGroup(), id: root.id };
      update((form) => withRoot(form, reuse(root, cleared)), { reason: 'clear' });
    },
    addSorter(sorter: queryEdits.SorterInput) {
      const form = queryEdits.addSorter(getForm(), sorter);
      update(() => form, { reason: 'sort' });
      return form.sort.at(-1)?.id ?? '';
    },
    updateSorter: (id: string, patch: Partial<Sort>) =>
      update((form) => queryEdits.updateSorter(form, id, patch), { reason: 'sort' }),
    removeSorter: (id) => update((form) => queryEdits.removeSorter(form, id), { reason: 'sort' }),
    setSort: (sorters: string | readonly queryEdits.SorterInput[]) =>
      update((form) => queryEdits.setSort(form, sorters), { reason: 'sort' }),
    setSearch: (text) => update((form) => queryEdits.setSearch(form, text), { reason: 'search', merge: 'search' }),
    setPage(page) {
      const { timeline, state } = current;
      const form = queryEdits.setPage(state.form, page);
      const applied = state.dirty ? queryEdits.setPage(state.applied, page) : form;
      if (form !== state.form || applied !== state.applied) publish({ ...timeline, form, applied }, 'page');
    },
    undo: () => publish(undone(current.timeline, isManual()), 'undo'),
    redo: () => publish(redone(current.timeline, isManual()), 'redo'),
    apply() {
      const { timeline, state } = current;
      const errors = formErrors(state.form);
      const form = { ...state.form, page: firstPage(state.form) };
      if (!errors.length && state.dirty) publish({ ...timeline, form, applied: form }, 'apply');
      return errors;
    },
    reset: () => update(() => current.state.applied, { reason: 'reset' }),
  };
  return { store, getTimeline: () => current.timeline };
}
