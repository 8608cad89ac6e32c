'use client';
import { useDraftCount, useFilterSettings } from 'filterform/react';
import type { ReactNode } from 'react';
import { useWordedView } from '../deferred-messages';

interface DraftCountProps {
  readonly wording: 'willMatch' | 'showResults';
  /** Shown while the count is unknown. */
  readonly otherwise?: string;
}

/** How many rows the form being edited matches. */
export function DraftCount({ wording, otherwise }: DraftCountProps): ReactNode {
  const { filter, text } = useWordedView();
  const { apply } = useFilterSettings(filter);
  // Closing a sheet shows no results while a draft waits for Apply.
  const count = useDraftCount(filter, { enabled: wording === 'willMatch' || apply === 'live' });
  const { label, pluralLabel } = filter.resource;
  return count === undefined ? otherwise : text[wording](count, count === 1 ? label : pluralLabel);
}
