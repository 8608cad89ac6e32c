import { formErrors, toSearchParams, type Resource, type RowOf } from 'filterform';
import { useFilterSettings, useSavedViews, useSettledForm, type Filter } from 'filterform/react';
import { FilterToolbar } from 'filterform/ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Outputs } from './outputs';
import { DataTable, type Column } from './table/data-table';

function ExportLink({ filter }: { readonly filter: Filter }): ReactElement {
  const form = useSettledForm(filter);
  const link = toSearchParams(form);
  link.set('timeZone', useFilterSettings(filter).context.timeZone);
  if (formErrors(form).length) {
    return (
      <button type="button" className="quiet" disabled title="Fix the filter to export its rows">
        Export
      </button>
    );
  }
  return (
    <a className="quiet" href={`/api/${filter.resource.name}/export?${String(link)}`} download>
      Export
    </a>
  );
}

/** The saved views, one click away. The toolbar's Views menu changes them. */
function ViewButtons({ filter }: { readonly filter: Filter }): ReactElement {
  const { views, current, open } = useSavedViews(filter);
  return (
    <div className="views" role="group" aria-label="Open a view">
      {views?.map((view) => (
        <button
          key={view.id}
          type="button"
          className="quiet"
          aria-current={view === current}
          onClick={() => open(view)}
        >
          {view.name}
        </button>
      ))}
    </div>
  );
}

interface RecordsPageProps<R extends Resource> {
  readonly title: string;
  readonly filter: Filter<R>;
  readonly columns: readonly Column<RowOf<R>>[];
  readonly load: readonly string[];
  /** More buttons for the header. */
  readonly actions?: ReactNode;
}

/** A toolbar over a table, with the filter's outputs one click away. */
export function RecordsPage<R extends Resource>({
  title,
  filter,
  columns,
  load,
  actions,
}: RecordsPageProps<R>): ReactElement {
  const [showsOutputs, setShowsOutputs] = useState(false);
  return (
    <>
      <header>
        <h1>{title}</h1>
        <ViewButtons filter={filter} />
        {actions}
        <button
          type="button"
          className="quiet"
          aria-expanded={showsOutputs}
          onClick={() => setShowsOutputs(!showsOutputs)}
        >
          {showsOutputs ? 'Hide outputs' : 'Show outputs'}
        </button>
        <ExportLink filter={filter} />
      </header>
      <div className="toolbar">
        <FilterToolbar filter={filter} shortcuts />
      </div>
      <div className="results">
        <DataTable filter={filter} columns={columns} load={load} />
        {showsOutputs && <Outputs filter={filter} />}
      </div>
    </>
  );
}
