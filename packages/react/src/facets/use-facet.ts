'use client';
// Facet hooks. A facet keeps no state of its own: its ticks are read from the form's top-level conditions and written
// back to them (`selection`, `range`, `tree`), and its counts come from the source in shared requests (`batch`).
import { abilitiesOf, bestMatchOf, valueStateOf, visibleRows } from '@filterform/headless/internal';
import type { Json, FieldName } from 'filterform';
import {
  declaredValues,
  optionMatchesSearch,
  readFacetSelection,
  valueKey,
  withValueState,
  writeFacetSelection,
  type FacetChoice,
  type FacetMatch,
  type FacetValueState,
  type FieldOption,
} from 'filterform/headless';
import { useState } from 'react';
import type { Filter } from '../controller/filter';
import { useFilterState } from '../form/use-filter-state';
import { MOST_VALUES } from './batch';
import { editNow, useFacetField, useValueText } from './use-facet-field';
import { useFacetRequest, useHasResults, useStages, type Counts, type LoadState } from './use-facet-request';
import { useValueList } from './use-value-list';

/** How a list facet counts and lists its values. */
export interface FacetOptions {
  /** With `search`, values are counted over the search results, before any condition. Defaults to `filter`. */
  readonly counts?: Counts;
  /** How many values to show at first. Defaults to 10. */
  readonly limit?: number;
  /** Keeps listing values that no row has under the other conditions. */
  readonly keepZero?: boolean;
  /** With `false`, choosing a value replaces the chosen one. */
  readonly multiple?: boolean;
  /** For arrays and to-many fields: what several ticks mean until the user or the form says. Defaults to `any`. */
  readonly defaultMatch?: FacetMatch;
}

/** A row of a list facet. */
export interface FacetOption {
  /** Tells options apart. */
  readonly key: string;
  /** Nil stands for "(Empty)". */
  readonly value: Json;
  readonly label: string;
  /** Undefined while it is unknown. */
  readonly count: number | undefined;
  readonly state: FacetValueState;
  /** The app's locked conditions decide this value. */
  readonly locked: boolean;
}

/** A list facet's rows, and the ways to tick them. */
export interface FacetState extends LoadState {
  readonly label: string;
  /** The most frequent first. Chosen values are always among them. */
  readonly options: readonly FacetOption[];
  /** The chosen ones of `options`. */
  readonly chosen: readonly FacetOption[];
  /** How many values there are to list, besides "(Empty)", when that is known. */
  readonly total: number | undefined;
  /** Whether a condition on this field applies that the options cannot show. */
  readonly hasOthers: boolean;
  /** The source could not count exactly: a count may be too low, and a frequent value may be missing. */
  readonly approximate: boolean;
  readonly multiple: boolean;
  readonly canExclude: boolean;
  /** Unticks a ticked or excluded value, and ticks any other. */
  readonly toggle: (value: Json) => void;
  readonly exclude: (value: Json) => void;
  readonly canClear: boolean;
  readonly clear: () => void;
  /** Undefined when a row has only one value. */
  readonly match: FacetMatch | undefined;
  readonly setMatch: (match: FacetMatch) => void;
  readonly search: string;
  readonly setSearch: (text: string) => void;
  /** Ticks the option that is the search, else one that starts with it, else one that contains it. */
  readonly tickBestMatch: () => void;
  readonly canShowMore: boolean;
  readonly showMore: () => void;
  readonly canShowLess: boolean;
  readonly showLess: () => void;
  /** Keeps the options in their places until `release`. Call it while they are under the pointer or have focus. */
  readonly hold: () => void;
  readonly release: () => void;
}

/** Values come many at a time, so that showing more seldom needs a request. */
const VALUES_PER_REQUEST = 200;
const VALUES_PER_STEP = 20;

/**
 * A field's values with their counts, as a view of the form's top-level conditions on that field.
 *
 * @example
 * const { options, toggle } = useFacet(filter, 'status');
 * return options.map(({ key, value, label, count }) => (
 *   <button key={key} onClick={() => toggle(value)}>{label} {count}</button>
 * ));
 */
export function useFacet<F extends Filter, Name extends string = string>(
  filter: F,
  name: FieldName<F['resource'], Name>,
  options: FacetOptions = {},
): FacetState {
  const { counts = 'filter', limit = 10, keepZero = false, defaultMatch = 'any' } = options;
  const [field, selection] = useFacetField(filter, name, readFacetSelection);
  const { rootLocked, dirty } = useFilterState(filter, (form, state) => ({
    rootLocked: form.root.locked,
    dirty: state.dirty,
  }));
  const textOf = useValueText(filter, field.type);
  const [search, setSearch] = useState('');
  const [extra, setExtra] = useState(0);
  const [preferred, setPreferred] = useState(defaultMatch);
  const [held, setHeld] = useState<readonly FacetOption[]>();

  const shown = limit + extra;
  const asked = Math.min(MOST_VALUES, Math.ceil(Math.max(1, shown) / VALUES_PER_REQUEST) * VALUES_PER_REQUEST);
  const wantsAll = keepZero && !declaredValues(field.type);
  const all = useFacetRequest(
    filter,
    useStages(filter, 'base'),
    wantsAll ? { kind: 'values', field: field.name, limit: asked } : undefined,
  );
  const hasResults = useHasResults(filter);
  const list = useValueList(filter, {
    field,
    query: useStages(filter, counts),
    limit: asked,
    search,
    selected: [selection, selection.locked].flatMap(({ included, excluded }) => [...included, ...excluded]),
    selectedInQuery: counts === 'filter' && hasResults && !dirty,
    also: all.reply?.values,
  });

  const can = abilitiesOf(field);
  const multiple = (options.multiple ?? true) && can.several;
  const match = field.many && multiple ? (selection.match ?? preferred) : undefined;
  const toOption = ({ value, label, count }: FieldOption): FacetOption => {
    const fixed = valueStateOf(field, selection.locked, value);
    // A row has one value, so none but the locked ones can match.
    const isRuledOut = !field.many && selection.locked.included.length > 0;
    const own = valueStateOf(field, selection, value);
    return {
      key: valueKey(field.type, value),
      value,
      label: label ?? textOf(value),
      count: hasResults ? count : undefined,
      state: own === 'off' ? fixed : own,
      locked: own === 'off' && (rootLocked || !can.one || fixed !== 'off' || isRuledOut),
    };
  };
  const every = list.options.map(toOption);
  const isChosen = ({ state }: FacetOption): boolean => state !== 'off';
  const offersEmpty = can.empty && match !== 'all';
  const listed = every.filter(
    (option) => isChosen(option) || ((keepZero || option.count !== 0) && (option.value !== null || offersEmpty)),
  );
  const matching = listed.filter((option) => isChosen(option) || optionMatchesSearch(option, search));
  const byKey = new Map(every.map((option) => [option.key, option]));
  const refreshed = held?.map(
    (row) => byKey.get(row.key) ?? toOption({ ...row, count: list.complete ? 0 : undefined }),
  );
  const rows = visibleRows(matching, shown, isChosen, refreshed);
  const keys = new Set(rows.map(({ key }) => key));

  const change = (edit: (choice: FacetChoice) => FacetChoice): void =>
    editNow(filter, (form) => writeFacetSelection(form, field, (choice) => edit({ ...choice, match })));
  const setState = (value: Json, state: (now: FacetValueState) => FacetValueState): void => {
    if (match) setPreferred(match);
    change((choice) => {
      const next = state(valueStateOf(field, choice, value));
      return withValueState(
        field,
        next === 'included' && !multiple ? { ...choice, included: [] } : choice,
        value,
        next,
      );
    });
  };
  return {
    ...list.state,
    label: field.label,
    options: rows,
    chosen: every.filter(isChosen),
    total:
      list.complete && all.state.status === 'ready' && !all.reply?.more
        ? listed.filter(({ value }) => value !== null).length
        : undefined,
    hasOthers: selection.hasOthers,
    approximate: list.approximate,
    multiple,
    canExclude: can.exclude,
    toggle: (value) => setState(value, (now) => (now === 'off' ? 'included' : 'off')),
    exclude: (value) => setState(value, () => 'excluded'),
    canClear: selection.included.length + selection.excluded.length > 0,
    clear: () => change(() => ({ included: [], excluded: [] })),
    match,
    setMatch(next) {
      // No row is both empty and has a value.
      if (next === 'all' && selection.included.includes(null)) return;
      setPreferred(next);
      change((choice) => ({ ...choice, match: next }));
    },
    search,
    setSearch(text) {
      setSearch(text);
      setHeld(undefined);
    },
    tickBestMatch() {
      const found = listed.filter((option) => optionMatchesSearch(option, search));
      const best = bestMatchOf(found, search);
      if (best?.state === 'off' && !best.locked && best.count !== 0) setState(best.value, () => 'included');
    },
    canShowMore:
      (asked < MOST_VALUES && (list.more || !!all.reply?.more)) || matching.some(({ key }) => !keys.has(key)),
    showMore: () => setExtra(extra + Math.max(VALUES_PER_STEP, extra)),
    canShowLess: extra > 0,
    showLess() {
      setExtra(0);
      setHeld(undefined);
    },
    hold: () => setHeld(rows),
    release: () => setHeld(undefined),
  };
}
