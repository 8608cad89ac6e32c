'use client';
// What the two hooks for a field picker share. They differ in who answers the picker's questions about values.
import {
  canQuantify,
  childrenOf,
  entryAt,
  interleave,
  rememberField,
  surroundingsInside,
  takesAnyKey,
} from '@filterform/headless/internal';
import type { Target } from 'filterform';
import {
  addField,
  asCondition,
  chooseField,
  createPickerSearch,
  DEFAULT_MAX_DEPTH,
  takeOffer,
  targetKey,
  TOP_FIELD_ENTRY,
  type DepthOptions,
  type FieldChoice,
  type FieldEntry,
  type Offer,
  type PickerOption,
} from 'filterform/headless';
import { useCallback, useMemo, useState } from 'react';
import type { Filter } from '../controller/filter';
import { useFilterState } from '../form/use-filter-state';
import { useCapabilities, useComponentSlice } from './use-component-slice';
import { useOffers, type Answering } from './use-offers';

/** What a field picker is for, and where it opens. */
export interface FieldPickerOptions extends DepthOptions {
  /** `id` is a group's, and a choice adds a condition to it. Otherwise a choice changes the condition `id`. */
  readonly add?: boolean;
  /** Opens inside this relationship or value. Read once. */
  readonly start?: Target;
  /** The label of the option that asks for a formula, by which a search finds it. */
  readonly formulaLabel?: string;
  /** The page shows the filter's search, so words that are no condition may go there. Otherwise they become conditions. */
  readonly hasSearchBox?: boolean;
  /** With `false`, it lists fields alone, and asks the source for nothing. */
  readonly offers?: boolean;
}

/** One level of the tree of fields, and the ways on from it. */
export interface FieldPickerState {
  /** False inside a scope whose path is broken, where there is nothing to choose. */
  readonly available: boolean;
  /** Fields and finished conditions, best first. Until the search changes, they keep their places and more may follow. */
  readonly options: readonly PickerOption[];
  /** The source is being asked about the search, so more options may follow. */
  readonly searching: boolean;
  readonly search: string;
  readonly setSearch: (search: string) => void;
  /** Where the picker is. To go back, open its `parent`, which the top lacks. */
  readonly level: FieldEntry;
  /** The resource's name and then the level's labels, for a breadcrumb. */
  readonly trail: readonly string[];
  /** The level is a map without declared keys, so the search box asks for one. */
  readonly asksForKey: boolean;
  /** The option to highlight first: the condition's field, or the branch just left. */
  readonly initialKey: string | undefined;
  /** Goes to a level, and clears the search. */
  readonly open: (entry: FieldEntry) => void;
  /** How many options there are inside a branch. */
  readonly countInside: (entry: FieldEntry) => number;
  /** Makes the edit, with a scope around a to-many field. Returns the id of the component to go on with. */
  readonly choose: (choice: FieldChoice | Offer) => string;
}

/** Options in the order in which they first came. A `list` that is not the last one starts afresh. */
function useSteadyOrder(options: readonly PickerOption[], list: unknown): readonly PickerOption[] {
  const [held, hold] = useState({ list, given: options, shown: options });
  if (held.list === list && held.given === options) return held.shown;
  const byKey = (each: readonly PickerOption[]): [string, PickerOption][] => each.map((option) => [option.key, option]);
  const shown = held.list === list ? [...new Map(byKey([...held.shown, ...options])).values()] : options;
  hold({ list, given: options, shown });
  return shown;
}

export function usePicker(
  filter: Filter,
  id: string,
  options: FieldPickerOptions,
  useAnswers: Answering,
): FieldPickerState {
  const { add, start, formulaLabel, hasSearchBox, maxDepth = DEFAULT_MAX_DEPTH } = options;
  const capabilities = useCapabilities(filter);
  const { resource, depth, locked, currentKey } = useComponentSlice(filter, id, (component, outer) => {
    const around = add && component?.kind === 'group' ? surroundingsInside(outer, component) : outer;
    const condition = add ? undefined : asCondition(component);
    return { ...around, locked: around.locked || !!condition?.locked, currentKey: condition && targetKey(condition) };
  });
  const taken = useFilterState(filter, ({ root }) => {
    const others = capabilities.repeatedFields === false ? root.components.filter((other) => other.id !== id) : [];
    return others.flatMap((other) => asCondition(other) ?? []).map(targetKey);
  });
  const allowsScopes = depth <= maxDepth && canQuantify(capabilities, 'some');
  const tree = useMemo(
    () => resource && { resource, capabilities, allowsScopes, taken },
    [resource, capabilities, allowsScopes, taken],
  );

  const [{ level, initialKey }, setPosition] = useState(() => ({
    level: (start && tree && entryAt(start, tree)) ?? TOP_FIELD_ENTRY,
    initialKey: currentKey,
  }));
  const [search, setSearch] = useState('');
  const list = useMemo(() => tree && createPickerSearch(level, tree, formulaLabel), [level, tree, formulaLabel]);
  const fields = useMemo(() => list?.(search) ?? [], [list, search]);
  const text = options.offers === false || takesAnyKey(level) ? '' : search;
  const { offers, searching } = useOffers(filter, { id, add, maxDepth, hasSearchBox, tree, level, text }, useAnswers);
  const all = useMemo(() => interleave(fields, offers), [fields, offers]);
  return {
    available: !!tree,
    options: useSteadyOrder(all, fields),
    searching,
    search,
    setSearch,
    level,
    trail: resource ? [resource.pluralLabel, ...level.labels] : [],
    asksForKey: takesAnyKey(level),
    initialKey,
    open(entry) {
      setPosition({ level: entry, initialKey: entry === level.parent ? targetKey(level.target) : undefined });
      setSearch('');
    },
    countInside: useCallback((entry) => (tree ? childrenOf(entry, tree).length : 0), [tree]),
    choose(choice) {
      if (locked || !resource) return id;
      if (choice !== 'formula' && 'conditions' in choice) {
        const named = offers.find((offer) => offer.choice === choice)?.searchLabel ? [] : choice.conditions.flat();
        for (const target of named) if (target.field !== undefined) rememberField(resource, target);
        return takeOffer({ filter, capabilities }, { id, add }, choice).id;
      }
      if (choice !== 'formula' && choice.field !== undefined) rememberField(resource, choice);
      return (add ? addField : chooseField)({ filter, capabilities }, id, choice);
    },
  };
}
