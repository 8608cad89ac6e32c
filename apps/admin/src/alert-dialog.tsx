// The dialog that makes or edits an alert.
import type { FilterParams } from 'filterform';
import { AutoForm, FilterField, useResourceForm } from 'filterform/forms';
import { useFilterResults, useFilterState, type Filter } from 'filterform/react';
import { FilterBuilder, SearchBox } from 'filterform/ui';
import { useState, type ReactElement } from 'react';
import { alert, type Alert } from './alert-schema';
import { sources, write } from './api';
import { CancelButton, Modal } from './modal';
import { schema } from './schema';

function Conditions({ filter }: { readonly filter: Filter }): ReactElement {
  const { data, errors, isPlaceholderData } = useFilterResults(filter);
  // A search that came with the table's filter is part of the alert.
  const [searches] = useState(useFilterState(filter, ({ search }) => !!search));
  const count = errors.length ? undefined : data?.count;
  return (
    <>
      {searches && <SearchBox filter={filter} />}
      <FilterBuilder filter={filter} />
      <p className={isPlaceholderData ? 'muted ff-stale' : 'muted'} role="status">
        {count === undefined
          ? '\u00a0'
          : `${count.toLocaleString()} ${count === 1 ? 'strike matches' : 'strikes match'}`}
      </p>
    </>
  );
}

function conditions(): ReactElement {
  return (
    <FilterField
      name="conditions"
      label="Strikes to watch"
      resource={schema.strike}
      source={sources.strike}
      sources={sources}
      required
    >
      {(filter) => <Conditions filter={filter} />}
    </FilterField>
  );
}

interface AlertDialogProps {
  /** The alert to edit, or the conditions that a new one starts with. */
  readonly from?: Alert | { readonly conditions: FilterParams };
  readonly onClose: () => void;
  readonly onSaved?: () => void;
}

export function AlertDialog({ from, onClose, onSaved = onClose }: AlertDialogProps): ReactElement {
  const id = from && 'id' in from ? from.id : undefined;
  const isNew = id === undefined;
  const form = useResourceForm(alert, {
    data: from,
    onSubmit: (values) =>
      (isNew ? write('POST', 'alert/new', values) : write('PUT', `alert/${id}`, values)).then(onSaved),
  });
  return (
    <Modal title={isNew ? 'New alert' : 'Edit alert'} wide hasChanges={form.formState.isDirty} onClose={onClose}>
      <AutoForm
        form={form}
        fields={{ conditions }}
        submitLabel={isNew ? 'Create alert' : 'Save'}
        actions={<CancelButton />}
      />
    </Modal>
  );
}
