'use client';
import { fail, own } from '@filterform/core/internal';
import { bestMatchOf, createTickTree, visibleRows } from '@filterform/headless/internal';
import type { Json, FieldName } from 'filterform';
import {
  declaredValues,
  optionMatchesSearch,
  readFacetSelection,
  writeFacetSelection,
  type TreeState,
} from 'filterform/headless';
import { useMemo, useState } from 'react';
import type { Filter } from '../controller/filter';
import { useFilterSettings, useFilterState } from '../form/use-filter-state';
import { MOST_VALUES } from './batch';
import { editNow, useFacetField } from './use-facet-field';
import { useFacetRequest, useHasResults, useStages, type Counts, type LoadState } from './use-facet-request';

/** How the values of a tree facet form a tree, and are counted. */
export interface TreeFacetOptions {
  /** Between the levels of a value. Defaults to `" > "`. */
  readonly separator?: string;
  /** How many children of a node to show at first. Defaults to 10. */
  readonly limit?: number;
  /** Keeps listing nodes that no row has under the other conditions. */
  readonly keepZero?: boolean;
  /** With `search`, values are counted over the search results, before any condition. Defaults to `filter`. */
  readonly counts?: Counts;
}

/** The nodes under one node of a tree facet, or its roots. */
export interface TreeBranch {
  /** In the order of their labels, which counts never change. */
  readonly nodes: readonly TreeNode[];
  /** How many more `showAll` would show. */
  readonly hidden: number;
}

/** A row of a tree facet. */
export interface TreeNode {
  readonly value: string;
  readonly label: string;
  /** Undefined while it is unknown. */
  readonly count: number | undefined;
  readonly state: TreeState;
  readonly locked: boolean;
  readonly expandable: boolean;
  /** Present while the node is expanded. */
  readonly children?: TreeBranch;
}

/** A tree facet's nodes, and the ways to tick them. */
export interface TreeFacetState extends LoadState, TreeBranch {
  readonly label: string;
  /** The labels of the ticked nodes, without those that are under another. */
  readonly chosen: readonly string[];
  readonly toggle: (value: string) => void;
  readonly setExpanded: (value: string, expanded: boolean) => void;
  /** While there is a search, the nodes are those that match it, with their ancestors open. */
  readonly search: string;
  readonly setSearch: (text: string) => void;
  /** Ticks the node that is the search, else one that starts with it, else one that contains it. */
  readonly tickBestMatch: () => void;
  /** Shows every child of a node, or every root. */
  readonly showAll: (parent?: string) => void;
  /** The source could not count exactly: a count may be too low, and a frequent value may be missing. */
  readonly approximate: boolean;
  readonly canClear: boolean;
  readonly clear: () => void;
  /** Whether a condition on this field applies that the tree cannot show. */
  readonly hasOthers: boolean;
}

interface Row extends Pick<TreeNode, 'label' | 'count'> {
  readonly key: string;
}

/**
 * A multi-select tree over an array or to-many field in which a row has its node and that node's ancestors:
 * `["Europe", "Europe > France"]`. One condition so holds ticks of any depth, and every count is exact.
 */
export function useTreeFacet<F extends Filter, Name extends string = string>(
  filter: F,
  name: FieldName<F['resource'], Name>,
  options: TreeFacetOptions = {},
): TreeFacetState {
  const { separator = ' > ', limit = 10, keepZero = false, counts = 'filter' } = options;
  const [field, selection] = useFacetField(filter, name, readFacetSelection);
  if (!field.many)
    fail(
      'not_filterable',
      `"${name}" has one value in each row. A tree needs a list of the row's node and its ancestors.`,
      { culprit: name },
    );
  const rootLocked = useFilterState(filter, (form) => form.root.locked);
  const { locale } = useFilterSettings(filter);
  const declared = declaredValues(field.type);
  const need = {
    kind: 'values',
    field: field.name,
    limit: Math.min(MOST_VALUES, (declared?.length ?? Infinity) + 1),
  } as const;
  const all = useFacetRequest(filter, useStages(filter, 'base'), declared ? undefined : need);
  const counted = useFacetRequest(filter, useStages(filter, counts), useHasResults(filter) ? need : undefined);

  // Ticks in a tree mean "any of".
  const isShown = selection.match !== 'all' || selection.included.length < 2;
  const included = useMemo(() => (isShown ? selection.included : []), [isShown, selection]);
  const fixed = selection.locked.included;
  const tree = useMemo(
    () =>
      createTickTree(
        [...(declared ?? all.reply?.values.map(({ value }) => value) ?? []), ...included, ...fixed],
        separator,
      ),
    [declared, all.reply, included, fixed, separator],
  );
  const countOf = useMemo(
    () => new Map(counted.reply?.values.map(({ value, count }) => [value, count])),
    [counted.reply],
  );
  const [expanded, setExpanded] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [whole, setWhole] = useState<ReadonlySet<string | undefined>>(new Set());
  // Nodes that the user has touched stay listed, so that none vanishes under the pointer.
  const [touched, setTouched] = useState<ReadonlySet<string>>(new Set());
  const [search, setSearch] = useState('');
  const [expandedInSearch, setExpandedInSearch] = useState<ReadonlyMap<string, boolean>>(new Map());

  const stateOf = tree.statesUnder(included);
  const fixedStateOf = tree.statesUnder(fixed);
  const labelOf = (value: string): string => {
    const parent = tree.parentOf(value);
    return own(field.type.labels, value) ?? value.slice(parent === undefined ? 0 : parent.length + separator.length);
  };
  const isPinned = (value: string): boolean =>
    touched.has(value) ||
    [included, fixed].some((ticks) => ticks.includes(value)) ||
    [stateOf, fixedStateOf].some((of) => of(value) === 'partial');
  const rowsUnder = (parent?: string): Row[] =>
    tree
      .childrenOf(parent)
      .map((value) => ({
        key: value,
        label: labelOf(value),
        count: countOf.get(value) ?? (counted.reply && !counted.reply.more ? 0 : undefined),
      }))
      .filter(({ key, count }) => keepZero || count !== 0 || isPinned(key))
      .sort((left, right) => left.label.localeCompare(right.label, locale));
  const allUnder = (parent?: string): Row[] => rowsUnder(parent).flatMap((row) => [row, ...allUnder(row.key)]);
  const isSearching = !!search.trim();
  const found = isSearching ? allUnder().filter(({ label }) => optionMatchesSearch({ value: label }, search)) : [];
  const foundKeys = new Set(found.map(({ key }) => key));
  const aboveFound = new Set(found.flatMap(({ key }) => tree.lineOf(key).slice(1)));
  const branchOf = (parent?: string): TreeBranch => {
    // A match with no match inside can be opened, and then shows all that it holds.
    const isNarrowed = isSearching && (parent === undefined || aboveFound.has(parent));
    const listed = rowsUnder(parent).filter(({ key }) => !isNarrowed || foundKeys.has(key) || aboveFound.has(key));
    // Where not all fit, those without rows give way.
    const ranked = [...listed].sort((left, right) => Number(left.count === 0) - Number(right.count === 0));
    const shown = new Set(visibleRows(ranked, whole.has(parent) ? Infinity : limit, ({ key }) => isPinned(key)));
    const rows = listed.filter((row) => shown.has(row));
    const nodes = rows.map(({ key: value, label, count }): TreeNode => {
      const state = stateOf(value) === 'off' ? fixedStateOf(value) : stateOf(value);
      const expandable = tree.childrenOf(value).length > 0;
      const isOpen =
        expandable &&
        (isSearching
          ? (expandedInSearch.get(value) ?? aboveFound.has(value))
          : (expanded.get(value) ?? state === 'partial'));
      const locked = rootLocked || (stateOf(value) === 'off' && state === 'included');
      return { value, label, count, state, locked, expandable, children: isOpen ? branchOf(value) : undefined };
    });
    return { nodes, hidden: listed.length - rows.length };
  };
  const roots = branchOf();
  const openIn = ({ nodes }: TreeBranch): [string, boolean][] =>
    nodes.flatMap(({ value, children }) => [[value, !!children], ...(children ? openIn(children) : [])]);
  const choose = (next: (now: readonly Json[]) => readonly Json[]): void => {
    // Ticks decide which nodes open at first. From now on, only the user opens and closes them.
    if (!isSearching) setExpanded(new Map([...expanded, ...openIn(roots)]));
    editNow(filter, (form) =>
      writeFacetSelection(form, field, (choice) => ({
        ...choice,
        match: 'any',
        included: next(isShown ? choice.included : []),
      })),
    );
  };
  const isWhole = all.state.status === 'ready' && !all.reply?.more;
  function toggle(value: string): void {
    // Until every node is known, unticking one could lose its siblings.
    if (!isWhole && !included.includes(value)) return;
    setTouched(new Set([...touched, ...tree.lineOf(value)]));
    choose((now) => tree.toggle(now, value));
  }
  const tooMany = `"${name}" has more than ${MOST_VALUES} nodes. Declare them as an enum, or use a list facet.`;
  const state = isWhole
    ? counted.state
    : all.reply
      ? { ...all.state, status: 'failed' as const, error: tooMany }
      : all.state;
  return {
    ...state,
    ...roots,
    label: field.label,
    chosen: [...included, ...fixed].filter((value) => typeof value === 'string').map(labelOf),
    toggle,
    setExpanded: (value, isOpen) =>
      (isSearching ? setExpandedInSearch : setExpanded)((before) => new Map([...before, [value, isOpen]])),
    search,
    setSearch(text) {
      setSearch(text);
      setExpandedInSearch(new Map());
    },
    tickBestMatch() {
      const best = bestMatchOf(found, search);
      if (!best || best.count === 0 || rootLocked) return;
      if ([stateOf, fixedStateOf].every((of) => of(best.key) !== 'included')) toggle(best.key);
    },
    showAll: (parent) => setWhole(new Set([...whole, parent])),
    approximate: !!counted.reply?.approximate,
    canClear: included.length > 0,
    clear() {
      setTouched(new Set());
      choose(() => []);
    },
    hasOthers:
      selection.hasOthers ||
      !isShown ||
      included.includes(null) ||
      selection.excluded.length + selection.locked.excluded.length > 0,
  };
}
