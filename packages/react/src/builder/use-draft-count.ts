'use client';
import { toQuery, toQueryJson } from 'filterform';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useSourceQuery } from '../form/source-query';
import { useFilterSettings } from '../form/use-filter-state';
import { usePausedForm } from './use-paused-form';

/**
 * How many rows the form being edited matches, applied or not. It asks the source for one row. Undefined while the
 * count is unknown or the form is invalid.
 */
export function useDraftCount(
  filter: Filter,
  { enabled = true }: { readonly enabled?: boolean } = {},
): number | undefined {
  const { base, debounce } = useFilterSettings(filter);
  const form = usePausedForm(filter, debounce);
  const query = useMemo(() => {
    const result = toQuery({ ...form, sort: [], page: { limit: 1 } });
    return result.ok && enabled ? { ...result.value, ...(base && { base }) } : undefined;
  }, [form, base, enabled]);
  const { data } = useSourceQuery(filter, {
    key: query && ['read', toQueryJson(query)],
    run: (source, context) => source.read({ ...query }, context),
  });
  return query && data?.count;
}
