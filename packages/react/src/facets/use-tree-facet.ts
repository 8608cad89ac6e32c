'use client';
import { fail, own } from '@filterform/core/internal';
import {
  lineOf,
  toggleNode,
  toHierarchy,
  treeStates,
  visibleRows,
  type TreeState,
} from '@filterform/headless/internal';
import type { Json, FieldName } from 'filterform';
import { declaredValues, readFacetSelection, writeFacetSelection } from 'filterform/headless';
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
  readonly keepZero?: boolean;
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
  /** Shows every child of a node, or every root. */
  readonly showAll: (parent?: string) => void;
  readonly canClear: boolean;
  readonly clear: () => void;
  /** Whether a condition on this field applies that the tree cannot show. */
  readonly hasOthers: boolean;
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
      toHierarchy(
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

  const stateOf = treeStates(tree, included);
  const fixedStateOf = treeStates(tree, fixed);
  const labelOf = (value: string): string => {
    const parent = tree.parentOf(value);
    return own(field.type.labels, value) ?? value.slice(parent === undefined ? 0 : parent.length + separator.length);
  };
  const isPinned = (value: string): boolean =>
    touched.has(value) ||
    [included, fixed].some((ticks) => ticks.includes(value)) ||
    [stateOf, fixedStateOf].some((of) => of(value) === 'partial');
  const branchOf = (parent?: string): TreeBranch => {
    const listed = tree
      .childrenOf(parent)
      .map((value) => ({
        key: value,
        label: labelOf(value),
        count: countOf.get(value) ?? (counted.reply && !counted.reply.more ? 0 : undefined),
      }))
      .filter(({ key, count }) => keepZero || count !== 0 || isPinned(key))
      .sort((left, right) => left.label.localeCompare(right.label, locale));
    const rows = visibleRows(listed, whole.has(parent) ? Infinity : limit, ({ key }) => isPinned(key));
    const nodes = rows.map(({ key: value, label, count }): TreeNode => {
      const state = stateOf(value) === 'off' ? fixedStateOf(value) : stateOf(value);
      const expandable = tree.childrenOf(value).length > 0;
      const isOpen = expandable && (expanded.get(value) ?? state === 'partial');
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
    setExpanded(new Map([...expanded, ...openIn(roots)]));
    editNow(filter, (form) =>
      writeFacetSelection(form, field, (choice) => ({
        ...choice,
        match: 'any',
        included: next(isShown ? choice.included : []),
      })),
    );
  };
  const isWhole = all.state.status === 'ready' && !all.reply?.more;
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
    toggle(value) {
      // Until every node is known, unticking one could lose its siblings.
      if (!isWhole && !included.includes(value)) return;
      setTouched(new Set([...touched, ...lineOf(tree, value)]));
      choose((now) => toggleNode(tree, now, value));
    },
    setExpanded: (value, isOpen) => setExpanded(new Map([...expanded, [value, isOpen]])),
    showAll: (parent) => setWhole(new Set([...whole, parent])),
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
