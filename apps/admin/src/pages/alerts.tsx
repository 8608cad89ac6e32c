import { createFilterForm, describeFilter, toSearchParams } from 'filterform';
import { AutoForm, FilterField, useResourceForm } from 'filterform/forms';
import { useFilterForm, useFilterResults, type Filter } from 'filterform/react';
import { FilterBuilder } from 'filterform/ui';
import { useMemo, useState, type ReactElement } from 'react';
import { alert, type Alert } from '../alert-schema';
import { sources, write } from '../api';
import { CancelButton, Modal } from '../modal';
import { schema } from '../schema';
import { numberCell } from '../table/cells';
import { DataTable, type Column } from '../table/data-table';
import { usePageFilter } from '../use-page-filter';

const formOf = ({ conditions }: Alert): ReturnType<typeof createFilterForm> =>
  createFilterForm(schema.strike, { params: conditions });

function LiveCount({ filter }: { readonly filter: Filter }): ReactElement {
  const { data, errors } = useFilterResults(filter);
  const count = errors.length ? undefined : data?.count;
  return (
    <p className="muted" role="status">
      {count === undefined ? '\u00a0' : `${count.toLocaleString()} ${count === 1 ? 'strike matches' : 'strikes match'}`}
    </p>
  );
}

function SavedCount({ saved }: { readonly saved: Alert }): ReactElement {
  const { data } = useFilterResults(useFilterForm(schema.strike, { source: sources.strike, value: saved.conditions }));
  return <>{numberCell(data?.count)}</>;
}

function NewAlert({ onClose }: { readonly onClose: () => void }): ReactElement {
  const form = useResourceForm(alert, { onSubmit: (values) => write('POST', 'alert/new', values).then(onClose) });
  const conditions = (): ReactElement => (
    <FilterField
      name="conditions"
      label="Strikes to watch"
      resource={schema.strike}
      source={sources.strike}
      sources={sources}
      required
    >
      {(filter) => (
        <>
          <FilterBuilder filter={filter} />
          <LiveCount filter={filter} />
        </>
      )}
    </FilterField>
  );
  return (
    <Modal title="New alert" wide onClose={onClose}>
      <AutoForm form={form} fields={{ conditions }} submitLabel="Create alert" actions={<CancelButton />} />
    </Modal>
  );
}

const COLUMNS: readonly Column<Alert>[] = [
  {
    id: 'name',
    header: 'Name',
    kind: 'name',
    cell: (saved) => <a href={`/?${String(toSearchParams(formOf(saved)))}`}>{saved.name}</a>,
  },
  { id: 'priority', header: 'Priority', cell: ({ priority }) => priority },
  {
    id: ':conditions',
    header: 'Conditions',
    cell: (saved) => <span className="sentence">{describeFilter(formOf(saved))}</span>,
  },
  { id: ':matches', header: 'Matches', kind: 'number', cell: (saved) => <SavedCount saved={saved} /> },
];

export function AlertsPage(): ReactElement {
  const filter = usePageFilter(alert, 'name');
  const [adding, setAdding] = useState(false);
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
      <button type="button" className="quiet" aria-label={`Delete ${saved.name}`} onClick={() => remove(saved)}>
        Delete
      </button>
    );
    return [...COLUMNS, { id: ':delete', header: 'Actions', kind: 'action', cell }];
  }, []);
  return (
    <>
      <header>
        <h1>Alerts</h1>
        <button type="button" className="button" onClick={() => setAdding(true)}>
          New alert
        </button>
      </header>
      {problem && (
        <p className="notice problem" role="alert">
          {problem}
        </p>
      )}
      <div className="results">
        <DataTable
          filter={filter}
          columns={columns}
          whenEmpty="No alerts yet. An alert is a named filter whose matches are counted here."
        />
      </div>
      {adding && <NewAlert onClose={() => setAdding(false)} />}
    </>
  );
}
