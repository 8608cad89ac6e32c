import { createFilterForm, toSearchParams } from 'filterform';
import { useFilterForm, useFilterResults, useFilterState, type Filter } from 'filterform/react';
import { FilterRoot, FilterSentence } from 'filterform/ui';
import { useMemo, useState, type ReactElement } from 'react';
import { AlertDialog } from '../alert-dialog';
import { alert, type Alert } from '../alert-schema';
import { sources, write } from '../api';
import { Link } from '../router';
import { schema } from '../schema';
import { numberCell } from '../table/cells';
import { DataTable, type Column } from '../table/data-table';
import { usePageFilter } from '../use-page-filter';

function useSavedFilter({ conditions }: Alert): Filter {
  return useFilterForm(schema.strike, { source: sources.strike, sources, value: conditions });
}

/** `FilterSentence` looks up the names of the records that the conditions hold the keys of. */
function SavedSentence({ saved }: { readonly saved: Alert }): ReactElement {
  const filter = useSavedFilter(saved);
  const search = useFilterState(filter, (form) => form.search);
  return (
    <FilterRoot filter={filter} className="sentence">
      <FilterSentence />
      {search && <span className="muted">Search: “{search}”</span>}
    </FilterRoot>
  );
}

function SavedCount({ saved }: { readonly saved: Alert }): ReactElement {
  const { data } = useFilterResults(useSavedFilter(saved));
  return <>{numberCell(data?.count)}</>;
}

function strikesLink({ name, conditions }: Alert): ReactElement {
  const form = createFilterForm(schema.strike, { params: conditions });
  return <Link href={`/?${String(toSearchParams(form))}`}>{name}</Link>;
}

const COLUMNS: readonly Column<Alert>[] = [
  { id: 'name', header: 'Name', kind: 'name', cell: strikesLink },
  { id: 'priority', header: 'Priority', cell: ({ priority }) => priority },
  { id: ':conditions', header: 'Conditions', cell: (saved) => <SavedSentence saved={saved} /> },
  { id: ':matches', header: 'Matches', kind: 'number', cell: (saved) => <SavedCount saved={saved} /> },
];

export function AlertsPage(): ReactElement {
  const filter = usePageFilter(alert, 'name');
  const [dialog, setDialog] = useState<{ readonly from?: Alert }>();
  const [problem, setProblem] = useState<string>();
  const columns = useMemo((): Column<Alert>[] => {
    const remove = ({ id, name }: Alert): void => {
      if (!confirm(`Delete the alert “${name}”?`)) return;
      write('DELETE', `alert/${id}`).then(
        () => setProblem(undefined),
        (error: Error) => setProblem(error.message),
      );
    };
    const cell = (saved: Alert): ReactElement => (
      <>
        <button
          type="button"
          className="quiet"
          aria-label={`Edit ${saved.name}`}
          onClick={() => setDialog({ from: saved })}
        >
          Edit
        </button>
        <button type="button" className="quiet" aria-label={`Delete ${saved.name}`} onClick={() => remove(saved)}>
          Delete
        </button>
      </>
    );
    return [...COLUMNS, { id: ':actions', header: 'Actions', kind: 'action', cell }];
  }, []);
  return (
    <>
      <header>
        <h1>Alerts</h1>
        <button type="button" className="button" onClick={() => setDialog({})}>
          New alert
        </button>
      </header>
      <div className="results">
        <DataTable
          filter={filter}
          columns={columns}
          problem={problem}
          whenEmpty="No alerts yet. An alert is a named filter whose matches are counted here."
        />
      </div>
      {dialog && <AlertDialog from={dialog.from} onClose={() => setDialog(undefined)} />}
    </>
  );
}
