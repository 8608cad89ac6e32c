'use client';
// The toolbar's count, or in its place the news that the source has failed.
import { useMessages, useResultCount, type Filter } from 'filterform/react';
import { useRef, type ReactElement } from 'react';
import { ResultCount } from '../facets/result-count';
import { Button } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { english } from './messages';

export function ToolbarCount({ filter }: { readonly filter: Filter }): ReactElement {
  const { isError, errors, refetch } = useResultCount(filter);
  const text = useMessages(filter, 'toolbar', english);
  const place = useRef<HTMLDivElement>(null);
  // An error that names a condition is shown on that condition, and trying again would not mend it.
  const failure = isError ? errors.find(({ id }) => id === undefined) : undefined;

  function retry(): void {
    // The button is about to go.
    place.current?.focus();
    void refetch();
  }

  return (
    <div ref={place} className="ff-toolbar-count" tabIndex={-1}>
      {failure ? (
        <div className="ff-message" data-part="error" data-invalid="" role="status" title={failure.message}>
          <Icon name="alert" />
          <span>{text.resultsFailed}</span>
          <Button variant="link" onClick={retry}>
            {text.retry}
          </Button>
        </div>
      ) : (
        <ResultCount filter={filter} />
      )}
    </div>
  );
}
