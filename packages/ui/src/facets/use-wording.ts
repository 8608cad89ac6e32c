'use client';
import { INTEGER } from '@filterform/core/internal';
import { formatValue } from 'filterform/headless';
import { useFilterSettings, useMessages, type Filter } from 'filterform/react';
import { english, type FacetMessages } from './messages';

export interface Wording {
  readonly messages: FacetMessages;
  /** An unknown count is written as nothing. */
  readonly countText: (count: number | undefined) => string;
}

export function useWording(filter: Filter): Wording {
  const { locale } = useFilterSettings(filter);
  return {
    messages: useMessages(filter, 'facets', english),
    countText: (count) => (count === undefined ? '' : formatValue(INTEGER, count, { locale })),
  };
}

const BRIEF_LENGTH = 24;

/** "Spanish, Portuguese" while that is short, and else "South America +2". */
export function briefList(labels: readonly string[], comma = ', '): string {
  const whole = labels.join(comma);
  return labels.length < 2 || whole.length <= BRIEF_LENGTH ? whole : `${labels[0]} +${labels.length - 1}`;
}
