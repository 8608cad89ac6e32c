'use client';
import { useFilterResults, useFilterState } from 'filterform/react';
import type { ReactNode } from 'react';
import type { EditorProps } from './editor-footer';

/** The count of the applied filter, which says nothing about a draft or an invalid filter. */
export function MatchCount({ subject: { filter, text, locale } }: EditorProps): ReactNode {
  const { data, errors, isPlaceholderData } = useFilterResults(filter);
  const dirty = useFilterState(filter, (_, state) => state.dirty);
  if (data?.count === undefined || dirty || errors.length) return null;
  const { label, pluralLabel } = filter.resource;
  return (
    <span className={isPlaceholderData ? 'ff-stale' : undefined}>
      {text.results(data.count.toLocaleString(locale), data.count === 1 ? label : pluralLabel)}
    </span>
  );
}
