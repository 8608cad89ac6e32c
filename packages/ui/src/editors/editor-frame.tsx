'use client';
// Chooses the editor of a value. It is given the heavy ones, so that a popover can leave them to load later.
import { isDated } from '@filterform/core/internal';
import { codecFor, isPickedFromList, readTypedCondition, valueListOf } from 'filterform/headless';
import { useEditorVisit, useFilterSettings } from 'filterform/react';
import { useState, type ComponentType, type ReactNode } from 'react';
import { yieldTopLayer } from '../primitives/use-layer-host';
import { useCustomEditor } from './custom';
import { pastePeriods } from './dates/pasted-periods';
import { EditorFooter, type EditorProps } from './editor-footer';
import { TypedValue } from './inputs/typed-value';
import { canListValues, LazyRichEditor } from './lazy-editors';
import { LocalOptionEditor } from './lists/option-editor';
import { worded } from './messages';
import { useSubject, type PredicateProps } from './subject';
import { usePhrasedSubject } from './use-phrased-subject';
import { ValueLabel } from './value-label';
import { WithMessage } from './value-message';

/** The props of `ValueEditor`. */
export interface ValueEditorProps extends PredicateProps {
  /** Called by Done, by Enter in an input, and by a choice that leaves nothing more to do. */
  readonly onDone?: () => void;
}

export interface RichEditorProps extends EditorProps {
  /** A `list` is one whose values or counts come from a source. */
  readonly kind: 'list' | 'date' | 'range' | 'embedded';
}

interface WithRich {
  readonly Rich: ComponentType<RichEditorProps>;
}

export function Panel({ subject, onDone, children }: EditorProps & { readonly children: ReactNode }): ReactNode {
  return (
    <div className="ff-editor" data-part="value-editor" data-kind="input">
      <div className="ff-editor-body">{children}</div>
      <EditorFooter subject={subject} onDone={onDone} />
    </div>
  );
}

function BuiltInEditor({ subject: actual, onDone, Rich }: EditorProps & WithRich): ReactNode {
  const [phrased] = usePhrasedSubject(actual, readTypedCondition);
  const subject = { ...actual, ...phrased, text: actual.text };
  const { type, operator } = subject;
  const settings = useFilterSettings(subject.filter);
  // A list that shrinks to one value turns into "is". It stays a list for whoever is working in it.
  const [wasListed, setWasListed] = useState(false);
  const listed = isPickedFromList(subject, !!settings.source?.facets) || (wasListed && valueListOf(subject).multiple);
  if (listed !== wasListed) setWasListed(listed);

  const editor = { subject, onDone };
  const list =
    listed && (canListValues(settings) ? <Rich {...editor} kind="list" /> : <LocalOptionEditor {...editor} />);
  if (isDated(type)) {
    return (
      <div className="ff-contents" onPasteCapture={(event) => pastePeriods(event, actual)}>
        {list || <Rich {...editor} kind="date" />}
      </div>
    );
  }
  if (list) return list;
  if (operator.shape === 'pair') return <Rich {...editor} kind="range" />;
  if (type.type === 'embedded') return <Rich {...editor} kind="embedded" />;
  return (
    <Panel {...editor}>
      <TypedValue subject={subject} codec={codecFor(type, subject)} onEnter={onDone} />
    </Panel>
  );
}

/** `ValueEditor` for a popover, which loads the rich editors when one is needed. */
export function PopoverEditor(props: ValueEditorProps): ReactNode {
  return <EditorFrame {...props} Rich={LazyRichEditor} />;
}

export function EditorFrame({ onDone, Rich, ...props }: ValueEditorProps & WithRich): ReactNode {
  const [subject, predicate] = useSubject(props);
  const custom = useCustomEditor(subject, onDone);
  useEditorVisit(props.filter, onDone && props.id);
  if (!predicate) return null;
  if (!subject || subject.locked) {
    return (
      <div className="ff-editor ff-editor-body" data-part="value-editor">
        <ValueLabel {...props} />
      </div>
    );
  }
  if (!custom)
    return (
      <BuiltInEditor
        key={subject.ref.field.name + subject.type.type}
        subject={worded(subject)}
        onDone={onDone}
        Rich={Rich}
      />
    );
  return (
    <Panel subject={worded(subject)} onDone={onDone}>
      <WithMessage subject={subject}>
        <div ref={yieldTopLayer} className="ff-contents">
          {custom}
        </div>
      </WithMessage>
    </Panel>
  );
}
