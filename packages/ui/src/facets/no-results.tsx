'use client';
// What stands in place of the rows when there are none.
import { useWaysOut, type ActiveFilter, type Filter, type WayOut } from 'filterform/react';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { Button, classes } from '../primitives/button';
import { useFollowPage } from '../primitives/page-theme';
import { useConditionText } from './condition-text';
import { useWording } from './use-wording';

/** The props of `NoResults`. */
export interface NoResultsProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** Called when a way out is taken. Its button is about to go, so this is the time to move focus to the rows. */
  readonly onWayOut?: () => void;
  /** Goes on the outer element. */
  readonly className?: string;
}

function Removal({ filter, active }: { readonly filter: Filter; readonly active: ActiveFilter }): ReactNode {
  const { field = '', operator = '', value } = useConditionText(filter, active);
  return useWording(filter).messages.dropCondition(`${field} ${operator} ${value}`.trim());
}

/** Says that nothing matches, and offers each change that gives rows, with their number. Hidden while there are rows. */
export function NoResults({ filter, onWayOut, className }: NoResultsProps): ReactElement {
  const { empty, ways, fetching } = useWaysOut(filter);
  const { messages, countText } = useWording(filter);
  const root = useRef<HTMLDivElement>(null);
  useFollowPage(root);
  const noun = (count: number): string => messages.noun(count, filter.resource.label, filter.resource.pluralLabel);

  function wording(way: WayOut): ReactNode {
    switch (way.kind) {
      case 'condition':
        return <Removal filter={filter} active={way.active} />;
      case 'spelling':
        return messages.searchInstead(way.search);
      case 'reading':
        return messages.filterInstead(way.label);
      case 'search':
        return messages.dropSearch(way.search.trim());
      case 'conditions':
        return messages.dropConditions;
      case 'everything':
        return messages.dropEverything;
    }
  }

  return (
    <div ref={root} className={classes('ff-root ff-no-results', className)} data-part="no-results" tabIndex={-1}>
      {empty && <strong>{messages.noResults(noun(0))}</strong>}
      {empty && (
        <ul aria-live="polite" aria-busy={fetching}>
          {ways.map((way) => (
            <li key={way.kind === 'condition' ? `condition ${way.active.component.id}` : way.kind}>
              <Button
                data-part="way-out"
                data-kind={way.kind}
                onClick={() => {
                  root.current?.focus({ preventScroll: true });
                  way.apply();
                  onWayOut?.();
                }}
              >
                <span>{wording(way)}</span>{' '}
                <span className="ff-detail">
                  {messages.count(noun(way.count)).replace('{count}', countText(way.count))}
                </span>
              </Button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
