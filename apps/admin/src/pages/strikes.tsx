import { AutoForm, useResourceForm } from 'filterform/forms';
import { useMemo, useState, type ReactElement } from 'react';
import { sources, write } from '../api';
import { CancelButton, Modal } from '../modal';
import { RecordsPage } from '../records-page';
import { EDITABLE, schema, type Strike } from '../schema';
import { dayCell, numberCell } from '../table/cells';
import type { Column } from '../table/data-table';
import { usePageFilter } from '../use-page-filter';

const { fields } = schema.strike;
const phaseLabels = fields.get('phase')?.labels;
const levelLabels = fields.get('outcome')?.members?.get('damaged')?.attributes?.get('level')?.labels;

const LOAD = ['airport', 'operator', 'species', 'total_cost'];

const COLUMNS: readonly Column<Strike>[] = [
  { id: 'date', header: 'Date', cell: ({ date }) => dayCell(date) },
  { id: 'airport.name', field: 'airport', header: 'Airport', kind: 'name', cell: ({ airport }) => airport?.name },
  { id: 'operator.name', field: 'operator', header: 'Operator', kind: 'name', cell: ({ operator }) => operator?.name },
  { id: 'species.name', field: 'species', header: 'Species', kind: 'name', cell: ({ species }) => species?.name },
  { id: 'phase', header: 'Phase', cell: ({ phase }) => phase && (phaseLabels?.[phase] ?? phase) },
  {
    id: 'outcome.damaged.level',
    header: 'Damage',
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
    <Modal title={`Edit report ${strike.id}`} onClose={onClose}>
      <AutoForm form={form} actions={<CancelButton />} />
    </Modal>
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
      <RecordsPage title="Wildlife strikes" filter={filter} columns={columns} load={LOAD} />
      {edited && <EditStrike strike={edited} onClose={() => setEdited(undefined)} />}
    </>
  );
}
