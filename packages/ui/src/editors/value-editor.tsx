'use client';
import type { ReactNode } from 'react';
import { EditorFrame, type ValueEditorProps } from './editor-frame';
import { RichEditor } from './rich-editor';

/** The full editor of a predicate's value, as a chip shows it in its popover. Every change goes to the filter at once. */
export function ValueEditor(props: ValueEditorProps): ReactNode {
  return <EditorFrame {...props} Rich={RichEditor} />;
}
