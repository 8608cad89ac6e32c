interface Position {
  pageIndex: number;
  pageSize: number;
}

interface PagesProps extends Position {
  count: number;
  onChange: (position: Position) => void;
}

export function Pages({ pageIndex, pageSize, count, onChange }: PagesProps) {
  const pages = Math.max(Math.ceil(count / pageSize), 1);
  const turn = (by: number) => onChange({ pageIndex: pageIndex + by, pageSize });
  return (
    <nav className="pages" aria-label="Pages">
      <span>
        Page {pageIndex + 1} of {pages}
      </span>
      <button disabled={pageIndex === 0} onClick={() => turn(-1)}>
        Previous
      </button>
      <button disabled={pageIndex + 1 >= pages} onClick={() => turn(1)}>
        Next
      </button>
    </nav>
  );
}
