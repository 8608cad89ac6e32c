import type { Resource } from 'filterform';
import { useFilterForm, type Filter } from 'filterform/react';
import { sources } from './api';

/** A page's filter: on the server's source, and kept in the URL. */
export function usePageFilter<R extends Resource>(resource: R, sort: string): Filter<R> {
  const defaultValue = `sort=${sort}&limit=25`;
  return useFilterForm(resource, { source: sources[resource.name], sources, defaultValue, url: true });
}
