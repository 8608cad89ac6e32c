'use client';
import { useFilterSettings } from 'filterform/react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../primitives/button';
import { lazyPart } from '../primitives/lazy-part';
import type { Worded } from './messages';
import type { Subject } from './subject';

const MatchCount = /* @__PURE__ */ lazyPart(async () => (await import('./deferred-data')).MatchCount, 'extra');

export interface EditorProps {
  readonly subject: Worded<Subject>;
  readonly onDone?: () => void;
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
      {children ?? <span className="ff-editor-count">{source && <MatchCount subject={subject} />}</span>}
      {onDone && (
        <Button variant="primary" onClick={onDone}>
          {subject.text.done}
        </Button>
      )}
    </div>
  );
}
