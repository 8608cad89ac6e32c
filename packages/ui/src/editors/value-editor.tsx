'use client';
import { isDated } from '@filterform/core/internal';
import { codecFor, isPickedFromList, readTypedCondition, valueListOf } from 'filterform/headless';
import { useEditorVisit, useFilterSettings } from 'filterform/react';
import { useState, type ReactNode } from 'react';
import { yieldTopLayer } from '../primitives/use-layer-host';
import { useCustomEditor } from './custom';
import { DateEditor } from './dates/date-editor';
import { EditorFooter, type EditorProps } from './editor-footer';
import { Control } from './inputs/control';
import { TypedValue } from './inputs/typed-value';
import { OptionEditor } from './lists/option-editor';
import { worded } from './messages';
import { RangeEditor } from './range-editor';
import { useSubject, type PredicateProps } from './subject';
import { usePhrasedSubject } from './use-phrased-subject';
import { ValueLabel } from './value-label';
import { WithMessage } from './value-message';

/** The props of `ValueEditor`. */
export interface ValueEditorProps extends PredicateProps {
  /** Called by Done, by Enter in an input, and by a choice that leaves nothing more to do. */
  readonly onDone?: () => void;
}

function Panel({ subject, onDone, children }: EditorProps & { readonly children: ReactNode }): ReactNode {
  return (
    <div className="ff-editor" data-part="value-editor" data-kind="input">
      <div className="ff-editor-body">{children}</div>
      <EditorFooter subject={subject} onDone={onDone} />
    </div>
  );
}

function BuiltInEditor({ subject: actual, onDone }: EditorProps): ReactNode {
  const [phrased] = usePhrasedSubject(actual, readTypedCondition);
  const subject = { ...actual, ...phrased, text: actual.text };
  const { type, operator, value, text, label } = subject;
  const hasFacets = !!useFilterSettings(subject.filter).source?.facets;
  // A list that shrinks to one value turns into "is". It stays a list for whoever is working in it.
  const [wasListed, setWasListed] = useState(false);
  const listed = isPickedFromList(subject, hasFacets) || (wasListed && valueListOf(subject).multiple);
  if (listed !== wasListed) setWasListed(listed);

  if (listed) return <OptionEditor subject={subject} onDone={onDone} />;
  if (isDated(type)) return <DateEditor subject={subject} onDone={onDone} />;
  if (operator.shape === 'pair') return <RangeEditor subject={subject} onDone={onDone} />;
  return (
    <Panel subject={subject} onDone={onDone}>
      {type.type === 'embedded' ? (
        <WithMessage subject={subject}>
          <Control
            wording={subject}
            type={type}
            value={value}
            onChange={(next) => subject.set(next, { typing: true })}
            aria-label={text.value(label)}
            onEnter={onDone}
          />
        </WithMessage>
      ) : (
        <TypedValue subject={subject} codec={codecFor(type, subject)} onEnter={onDone} />
      )}
    </Panel>
  );
}

/** The full editor of a predicate's value, as a chip shows it in its popover. Every change goes to the filter at once. */
export function ValueEditor({ onDone, ...props }: ValueEditorProps): ReactNode {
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
    return <BuiltInEditor key={subject.ref.field.name + subject.type.type} subject={worded(subject)} onDone={onDone} />;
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
