import type { Filter } from 'filterform/react';
import type { ReactElement } from 'react';

interface PagesProps {
  readonly filter: Filter;
  readonly limit: number;
  readonly offset: number;
  readonly count: number;
}

export function Pages({ filter, limit, offset, count }: PagesProps): ReactElement {
  const turn = (label: string, path: string, to: number, possible: boolean): ReactElement => (
    <button
      type="button"
      aria-label={label}
      aria-disabled={!possible}
      onClick={() => {
        if (!possible) return;
        filter.setPage({ limit: filter.getForm().page.limit, offset: to || undefined });
        scrollTo({ top: 0 });
      }}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
  return (
    <nav className="pages" aria-label="Pages">
      <span className="quiet" aria-live="polite">
        {(offset + 1).toLocaleString()}–{Math.min(count, offset + limit).toLocaleString()} of {count.toLocaleString()}
      </span>
      {turn('Previous page', 'm9.5 5-3 3 3 3', Math.max(0, offset - limit), offset > 0)}
      {turn('Next page', 'm6.5 5 3 3-3 3', offset + limit, offset + limit < count)}
    </nav>
  );
}
