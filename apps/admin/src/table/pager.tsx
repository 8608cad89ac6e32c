import { useFilterState, type Filter } from 'filterform/react';
import type { ReactElement } from 'react';

export const PAGE_SIZE = 25;

export function Pager({ filter, count }: { readonly filter: Filter; readonly count: number }): ReactElement {
  const { limit = PAGE_SIZE, offset = 0 } = useFilterState(filter, (_form, { applied }) => applied.page);
  const lastPage = Math.max(0, Math.ceil(count / limit) - 1) * limit;
  const turn = (label: string, path: string, to: number | false): ReactElement => (
    <button
      type="button"
      className="button square"
      aria-label={label}
      aria-disabled={to === false}
      onClick={() => to !== false && filter.setPage({ offset: to })}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
  const shown =
    offset < count ? `${(offset + 1).toLocaleString()}–${Math.min(offset + limit, count).toLocaleString()}` : '0';
  return (
    <footer>
      <span className="muted">{`${shown} of ${count.toLocaleString()}`}</span>
      {turn('Previous page', 'm9.5 5-3 3 3 3', offset > 0 && Math.min(lastPage, Math.max(0, offset - limit)))}
      {turn('Next page', 'm6.5 5 3 3-3 3', offset + limit < count && offset + limit)}
    </footer>
  );
}
