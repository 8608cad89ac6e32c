'use client';
import { useTreeFacet, type TreeBranch, type TreeFacetOptions, type TreeNode, type Filter } from 'filterform/react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../primitives/button';
import { FacetRow } from './facet-row';
import { FacetSearch } from './facet-search';
import { FacetSection, NoRows, type FoldingProps, type FacetOf } from './facet-section';
import { Highlight } from './highlight';
import { briefList, useWording } from './use-wording';

/** The props of `FacetTree`. */
export interface FacetTreeProps extends FoldingProps, TreeFacetOptions {
  /** Adds a box that finds nodes at any depth. */
  readonly searchable?: boolean;
  /** What the nodes are, for that box: "Search regions". */
  readonly pluralLabel?: string;
}

/** Nested checkboxes over a field that lists each row's node and its ancestors: `["Europe", "Europe > France"]`. */
export function FacetTree<F extends Filter, Name extends string = string>(
  props: FacetTreeProps & FacetOf<F, Name>,
): ReactElement {
  const { filter, field, searchable, pluralLabel } = props;
  const facet = useTreeFacet<Filter>(filter, field, props);
  const { label: title = facet.label } = props;
  const { search } = facet;
  const { messages, countText } = useWording(filter);

  function showAll(button: HTMLElement, parent: string | undefined): void {
    const list = button.closest('ul');
    const boxes = (): HTMLElement[] => [...(list?.querySelectorAll('input') ?? [])];
    const before = new Set(boxes());
    flushSync(() => facet.showAll(parent));
    boxes()
      .find((box) => !before.has(box))
      ?.focus();
  }

  const node = ({ value, label, count, state, locked, expandable, children }: TreeNode): ReactElement => (
    <li key={value}>
      <div
        className="ff-facet-node"
        data-part="facet-option"
        data-state={state}
        title={locked ? messages.locked : undefined}
      >
        {expandable && (
          <Button
            variant="ghost"
            icon={children ? 'chevron-down' : 'chevron-right'}
            aria-label={messages.childrenOf(label)}
            aria-expanded={!!children}
            onClick={() => facet.setExpanded(value, !children)}
          />
        )}
        <FacetRow
          checked={state === 'partial' ? 'mixed' : state === 'included'}
          disabled={locked || (state === 'off' && count === 0)}
          onToggle={() => facet.toggle(value)}
          detail={countText(count)}
        >
          <Highlight text={label} search={search} />
        </FacetRow>
      </div>
      {children && branch(children, value)}
    </li>
  );

  const branch = ({ nodes, hidden }: TreeBranch, parent?: string): ReactElement => (
    <ul className="ff-facet-branch">
      {nodes.map(node)}
      {hidden > 0 && (
        <li className="ff-facet-more">
          <Button variant="link" onClick={({ currentTarget }) => showAll(currentTarget, parent)}>
            {messages.showCountMore(countText(hidden))}
          </Button>
        </li>
      )}
    </ul>
  );

  return (
    <FacetSection {...props} kind="tree" facet={facet} summary={briefList(facet.chosen)}>
      {searchable && <FacetSearch facet={facet} label={messages.search(pluralLabel ?? title)} />}
      {facet.nodes.length ? (
        branch(facet)
      ) : (
        <NoRows filter={filter} status={facet.status} text={search ? messages.noMatches(search) : undefined} />
      )}
    </FacetSection>
  );
}
