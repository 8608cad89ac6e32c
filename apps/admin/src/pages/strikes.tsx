import { toParams, type FilterParams } from 'filterform';
import { AutoForm, useResourceForm } from 'filterform/forms';
import type { Filter } from 'filterform/react';
import { useMemo, useState, type ReactElement } from 'react';
import { AlertDialog } from '../alert-dialog';
import { sources, write } from '../api';
import { CancelButton, Modal } from '../modal';
import { RecordsPage } from '../records-page';
import { navigate } from '../router';
import { EDITABLE, schema, type Strike } from '../schema';
import { dayCell, numberCell } from '../table/cells';
import type { Column } from '../table/data-table';
import { usePageFilter } from '../use-page-filter';

const { fields } = schema.strike;
const phaseLabels = fields.get('phase')?.labels;
const levelLabels = fields.get('outcome')?.members?.get('damaged')?.attributes?.get('level')?.labels;

const LOAD = ['airport', 'operator', 'aircraft', 'species', 'total_cost'];

const COLUMNS: readonly Column<Strike>[] = [
  { id: 'date', header: 'Date', cell: ({ date }) => dayCell(date) },
  { id: 'time_of_day', header: 'Time of day', cell: (strike) => strike.time_of_day },
  { id: 'airport.name', field: 'airport', header: 'Airport', kind: 'name', cell: ({ airport }) => airport?.name },
  {
    id: 'airport.state',
    header: 'State',
    filterBy: ({ airport }) => ['airport.state', airport?.state],
    cell: ({ airport }) => airport?.state,
  },
  { id: 'operator.name', field: 'operator', header: 'Operator', kind: 'name', cell: ({ operator }) => operator?.name },
  { id: 'aircraft.name', field: 'aircraft', header: 'Aircraft', kind: 'code', cell: ({ aircraft }) => aircraft?.name },
  { id: 'species.name', field: 'species', header: 'Species', kind: 'name', cell: ({ species }) => species?.name },
  { id: 'phase', header: 'Phase', cell: ({ phase }) => phase && (phaseLabels?.[phase] ?? phase) },
  {
    id: 'outcome.damaged.level',
    header: 'Damage level',
    filterBy: ({ outcome }) =>
      outcome.type === 'damaged' ? ['outcome.damaged.level', outcome.value.level] : ['outcome', outcome],
    cell: ({ outcome }) =>
      outcome.type === 'damaged' ? (
        (levelLabels?.[outcome.value.level] ?? outcome.value.level)
      ) : (
        <span className="muted">None</span>
      ),
  },
  {
    id: 'total_cost',
    header: 'Total cost',
    kind: 'number',
    cell: (strike) => numberCell(strike.total_cost, { before: '$' }),
  },
  { id: 'speed', header: 'Speed', kind: 'number', cell: ({ speed }) => numberCell(speed, { after: ' kt' }) },
];

function EditStrike({ strike, onClose }: { readonly strike: Strike; readonly onClose: () => void }): ReactElement {
  const form = useResourceForm(schema.strike, {
    data: strike,
    accept: EDITABLE,
    relationships: { species: { create: false } },
    sources,
    onlyChanged: true,
    onSubmit: (changes) => write('PATCH', `strike/${strike.id}`, changes).then(onClose),
  });
  return (
    <Modal title={`Edit report ${strike.id}`} hasChanges={form.formState.isDirty} onClose={onClose}>
      <AutoForm form={form} actions={<CancelButton />} />
    </Modal>
  );
}

function SaveAsAlert({ filter }: { readonly filter: Filter }): ReactElement {
  const [from, setFrom] = useState<{ readonly conditions: FilterParams }>();
  const open = (): void => setFrom({ conditions: toParams({ ...filter.getForm(), sort: [], page: {} }) });
  return (
    <>
      <button type="button" className="quiet" onClick={open}>
        Save as alert
      </button>
      {from && <AlertDialog from={from} onClose={() => setFrom(undefined)} onSaved={() => navigate('/alerts')} />}
    </>
  );
}

export function StrikesPage(): ReactElement {
  const filter = usePageFilter(schema.strike, '-date');
  const [edited, setEdited] = useState<Strike>();
  const columns = useMemo((): Column<Strike>[] => {
    const cell = (strike: Strike): ReactElement => (
      <button type="button" className="quiet" aria-label={`Edit report ${strike.id}`} onClick={() => setEdited(strike)}>
        Edit
      </button>
    );
    return [...COLUMNS, { id: ':edit', header: 'Actions', kind: 'action', cell }];
  }, []);
  return (
    <>
      <RecordsPage
        title="Wildlife strikes"
        filter={filter}
        columns={columns}
        load={LOAD}
        actions={<SaveAsAlert filter={filter} />}
      />
      {edited && <EditStrike strike={edited} onClose={() => setEdited(undefined)} />}
    </>
  );
}
