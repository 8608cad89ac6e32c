'use client';
import { Button, ListNotice, ListSkeleton, SearchList } from '@filterform/ui/internal';
import { createFilterForm, setPage, setSort, toParams, type Resource, type Row, type Source } from 'filterform';
import { useFilterForm, useFilterResults, useFilterState } from 'filterform/react';
import type { ReactElement } from 'react';
import { useFormSetup } from '../form-setup';
import { keyOfRecord, loadForName, nameOfRecord } from './record-name';
import { useWording } from './use-wording';

interface RecordListProps {
  readonly resource: Resource;
  readonly source: Source<unknown>;
  readonly chosen?: Row;
  readonly clearable: boolean;
  readonly onPick: (row: Row | undefined) => void;
}

const PAGE = 50;

export function RecordList({ resource, source, chosen, clearable, onPick }: RecordListProps): ReactElement {
  const messages = useWording();
  const { labelField = '', fields, page } = resource;
  const label = fields.get(labelField);
  const largest = page.maxLimit ?? 250;
  const start = setPage(setSort(createFilterForm(resource), label?.sortable ? labelField : ''), {
    limit: Math.min(PAGE, largest),
  });
  const filter = useFilterForm(resource, { source, context: useFormSetup().context, defaultValue: toParams(start) });
  const search = useFilterState(filter, (form) => form.search);
  const { data, isFetching, isError, refetch } = useFilterResults(filter, { load: loadForName(resource) });
  const rows = isError ? [] : (data?.rows ?? []);
  const chosenKey = chosen && keyOfRecord(resource, chosen);
  const items = rows.map((row) => {
    const key = keyOfRecord(resource, row);
    return { key, label: nameOfRecord(resource, row), checked: key === chosenKey, row };
  });

  function showMore(): void {
    if (rows.length === filter.getForm().page.limit) filter.setPage({ limit: Math.min(rows.length + PAGE, largest) });
  }

  return (
    <SearchList
      label={messages.search(resource.pluralLabel)}
      items={clearable && !search ? [{ key: '', label: messages.none, row: undefined }, ...items] : items}
      initialKey={chosenKey}
      search={search}
      onSearchChange={filter.setSearch}
      onPick={({ row }) => onPick(row)}
      onEndReached={showMore}
      busy={isFetching}
    >
      {isError ? (
        <ListNotice failed title={messages.loadFailed}>
          <Button icon="retry" onClick={() => void refetch()}>
            {messages.retry}
          </Button>
        </ListNotice>
      ) : !data ? (
        <ListSkeleton label={messages.loading} />
      ) : (
        !rows.length && <ListNotice title={messages.noMatches} />
      )}
    </SearchList>
  );
}
