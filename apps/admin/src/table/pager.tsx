import type { ReactElement } from 'react';

/** The part of a TanStack table that turns pages. */
interface Pages {
  readonly getCanPreviousPage: () => boolean;
  readonly getCanNextPage: () => boolean;
  readonly previousPage: () => void;
  readonly nextPage: () => void;
}

interface PagerProps {
  readonly table: Pages;
  readonly pageIndex: number;
  readonly pageSize: number;
  readonly count: number;
  readonly isStale: boolean;
}

export function Pager({ table, pageIndex, pageSize, count, isStale }: PagerProps): ReactElement {
  const turn = (label: string, path: string, can: boolean, go: () => void): ReactElement => (
    <button type="button" className="button square" aria-label={label} aria-disabled={!can} onClick={() => can && go()}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
  const offset = pageIndex * pageSize;
  const shown =
    offset < count ? `${(offset + 1).toLocaleString()}–${Math.min(offset + pageSize, count).toLocaleString()}` : '0';
  return (
    <footer>
      <span className={isStale ? 'muted ff-stale' : 'muted'}>{`${shown} of ${count.toLocaleString()}`}</span>
      {turn('Previous page', 'm9.5 5-3 3 3 3', table.getCanPreviousPage(), () => table.previousPage())}
      {turn('Next page', 'm6.5 5 3 3-3 3', table.getCanNextPage(), () => table.nextPage())}
    </footer>
  );
}
