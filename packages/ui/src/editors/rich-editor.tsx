'use client';
// The editors that need the date library or TanStack Query.
import type { ReactElement } from 'react';
import { DateEditor } from './dates/date-editor';
import type { EditorProps } from './editor-footer';
import { Panel, type RichEditorProps } from './editor-frame';
import { Control } from './inputs/control';
import { SourceOptionEditor } from './lists/source-option-editor';
import { RangeEditor } from './range-editor';
import { WithMessage } from './value-message';

function EmbeddedEditor({ subject, onDone }: EditorProps): ReactElement {
  return (
    <Panel subject={subject} onDone={onDone}>
      <WithMessage subject={subject}>
        <Control
          wording={subject}
          type={subject.type}
          value={subject.value}
          onChange={(next) => subject.set(next, { typing: true })}
          aria-label={subject.text.value(subject.label)}
          onEnter={onDone}
        />
      </WithMessage>
    </Panel>
  );
}

const EDITORS = { list: SourceOptionEditor, date: DateEditor, range: RangeEditor, embedded: EmbeddedEditor };

export function RichEditor({ kind, ...editor }: RichEditorProps): ReactElement {
  const Editor = EDITORS[kind];
  return <Editor {...editor} />;
}
