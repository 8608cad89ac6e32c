'use client';
import { useValueLabels } from 'filterform/react';
import type { ReactNode } from 'react';
import type { PredicateProps } from './subject';
import type { LabelOf } from './wording';

export interface RecordLabelsProps extends PredicateProps {
  readonly children: (labelOf: LabelOf) => ReactNode;
}

/** Fetches the names of the related records that a predicate lists. A record that is gone shows its key. */
export function RecordLabels({ filter, id, children }: RecordLabelsProps): ReactNode {
  const { labelOf, loading } = useValueLabels(filter, id);
  return children((value) => labelOf(value) ?? (loading ? '…' : undefined));
}
