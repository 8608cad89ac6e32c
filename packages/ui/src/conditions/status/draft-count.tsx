'use client';
import { useSourceQuery } from '@filterform/react/form/source-query';
import { toQuery, toQueryJson } from 'filterform';
import { useFilterSettings } from 'filterform/react';
import { useMemo, type ReactNode } from 'react';
import { useView } from '../view';
import { usePausedForm } from './use-paused-form';

interface DraftCountProps {
  readonly wording: 'willMatch' | 'showResults';
  /** Shown while the count is unknown. */
  readonly otherwise?: string;
}

/** How many rows the form being edited matches. It asks the source for one row. */
export function DraftCount({ wording, otherwise }: DraftCountProps): ReactNode {
  const { filter, text } = useView();
  const { base, apply, debounce } = useFilterSettings(filter);
  const form = usePausedForm(filter, debounce);
  // Closing a sheet shows no results while a draft waits for Apply.
  const isWanted = wording === 'willMatch' || apply === 'live';
  const query = useMemo(() => {
    const result = toQuery({ ...form, sort: [], page: { limit: 1 } });
    return result.ok && isWanted ? { ...result.value, ...(base && { base }) } : undefined;
  }, [form, base, isWanted]);
  const { data } = useSourceQuery(filter, {
    key: query && ['read', toQueryJson(query)],
    run: (source, context) => source.read({ ...query }, context),
  });
  const { label, pluralLabel } = filter.resource;
  return query && data?.count !== undefined
    ? text[wording](data.count, data.count === 1 ? label : pluralLabel)
    : otherwise;
}
