import { createFilterForm, setPage, setSort, toParams, type Resource } from 'filterform';
import { useFilterForm, type Filter } from 'filterform/react';
import { sources } from './api';
import { PAGE_SIZE } from './table/pager';

/** A page's filter: on the server's source, and kept in the URL. */
export function usePageFilter<R extends Resource>(resource: R, sort: string): Filter<R> {
  const defaultValue = toParams(setPage(setSort(createFilterForm(resource), sort), { limit: PAGE_SIZE }));
  return useFilterForm(resource, { source: sources[resource.name], sources, defaultValue, url: true });
}
