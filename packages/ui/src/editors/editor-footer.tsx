'use client';
import { useFilterResults, useFilterSettings, useFilterState } from 'filterform/react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../primitives/button';
import type { Worded } from './messages';
import type { Subject } from './subject';

export interface EditorProps {
  readonly subject: Worded<Subject>;
  readonly onDone?: () => void;
}

/** The count of the applied filter, which says nothing about a draft or an invalid filter. */
function Matches({ subject: { filter, text, locale } }: EditorProps): ReactNode {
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

/** A note, by default the number of matching rows, and Done. */
export function EditorFooter({
  subject,
  onDone,
  children,
}: EditorProps & { readonly children?: ReactNode }): ReactElement {
  const { source } = useFilterSettings(subject.filter);
  return (
    <div className="ff-popover-footer ff-editor-footer">
      {children ?? <span className="ff-editor-count">{source && <Matches subject={subject} />}</span>}
      {onDone && (
        <Button variant="primary" onClick={onDone}>
          {subject.text.done}
        </Button>
      )}
    </div>
  );
}
