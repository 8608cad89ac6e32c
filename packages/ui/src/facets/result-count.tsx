'use client';
import { jsonEquals } from '@filterform/core/internal';
import { useStageCounts, type Filter } from 'filterform/react';
import { useState, type ReactElement } from 'react';
import { classes } from '../primitives/button';
import { followPage } from '../primitives/page-theme';
import { useWording } from './use-wording';

/** The props of `ResultCount`. */
export interface ResultCountProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /**
   * `total` is "214 of 18,432 strikes", and the default. `search` is "1,204 cities match “san”".
   * `stages` is "12 of 51 match; 5 shown" while there is a search.
   */
  readonly variant?: 'total' | 'search' | 'stages';
  /** Goes on the outer element. */
  readonly className?: string;
}

/** How many rows match, announced politely when it changes. It is empty while the count is unknown. */
export function ResultCount({ filter, variant = 'total', className }: ResultCountProps): ReactElement {
  const { baseCount, searchCount, count, search, fetching } = useStageCounts(filter);
  const { messages, countText } = useWording(filter);
  const noun = (of: number): string => messages.noun(of, filter.resource.label, filter.resource.pluralLabel);

  function wording(): readonly [template: string, emphasised: string] {
    if (count === undefined) return ['', ''];
    const [number, alone] = [countText(count), messages.count(noun(count))];
    if (variant === 'search')
      return [search ? messages.countMatching(count, search) : '{count}', alone.replace('{count}', number)];
    if (variant === 'stages' && search && baseCount !== undefined && searchCount !== undefined)
      return [messages.countStages(countText(searchCount), countText(baseCount)), number];
    return [
      baseCount === undefined || baseCount === count ? alone : messages.countOf(countText(baseCount), noun(baseCount)),
      number,
    ];
  }

  // Its numbers come from two replies. The old sentence stays until both are in, so that it never mixes them.
  const next = wording();
  const [shown, setShown] = useState(next);
  if ((!fetching || !shown[0]) && !jsonEquals(shown, next)) setShown(next);
  const [before, ...after] = shown[0].split('{count}');
  return (
    <span
      ref={followPage}
      className={classes('ff-root ff-result-count', fetching && 'ff-stale', className)}
      data-part="result-count"
      data-variant={variant}
      role="status"
    >
      {before}
      {after.length > 0 && <strong>{shown[1]}</strong>}
      {after.join('{count}')}
    </span>
  );
}
