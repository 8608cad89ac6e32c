'use client';
import { isDated, isScalar } from '@filterform/core/internal';
import { plainCodec, valueListOf, type readTypedCondition } from 'filterform/headless';
import { useFilterSettings, useWindowParts } from 'filterform/react';
import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../primitives/button';
import { isComposing } from '../primitives/keys';
import { Popover } from '../primitives/popover';
import { useCustomEditor } from './custom';
import { WindowAmount } from './dates/window-amount';
import { TypedPair, TypedValue } from './inputs/typed-value';
import { keepFocus } from './keep-focus';
import { canListValues, PopoverEditor, preloadEditor } from './lazy-editors';
import { Tags } from './lists/tags';
import { useSubject, type PredicateProps, type Subject } from './subject';
import { usePhrasedSubject } from './use-phrased-subject';
import { ValueLabel, valueText, withLabels } from './value-label';
import { useProblem, ValueMessage, WithMessage } from './value-message';

/** Whether the value is typed in the row itself. The others open an editor. */
function isTypedInPlace({ operator, type, records }: Subject): boolean {
  const picked = records || type.values || isDated(type) || type.type === 'time' || type.type === 'boolean';
  return operator.shape !== 'list' && isScalar(type) && !picked;
}

interface PickedValueProps {
  readonly subject: Subject;
  readonly open: boolean;
  readonly onOpenChange: (open: boolean) => void;
}

/** A button that shows the value and opens its editor. A list has tags on it, and a rolling window sits beside it. */
function PickedValue({ subject, open, onOpenChange }: PickedValueProps): ReactElement {
  const { filter, id, value, type, text } = subject;
  const settings = useFilterSettings(filter);
  const messageId = useId();
  const found = useProblem(subject);
  const problem = open ? undefined : found;
  const errorId = problem && messageId;
  const window = useWindowParts(subject);
  // The button stays where it is while the editor that hangs from it changes the value.
  const [wasRolling, setWasRolling] = useState(false);
  const rolling = subject.operator.shape === 'window' && window.rolling && (!open || wasRolling);
  const list = valueListOf(subject);
  const tags = list.holdsList ? list.values : [];
  const close = (): void => onOpenChange(false);
  return (
    <>
      <div className={rolling ? 'ff-value-row' : 'ff-picker'}>
        {rolling && <WindowAmount subject={subject} state={window} errorId={errorId} />}
        <Popover
          label={subject.label}
          closeLabel={text.close}
          open={open}
          onOpenChange={(next) => {
            setWasRolling(rolling);
            onOpenChange(next);
          }}
          preload={() => preloadEditor(canListValues(settings), type)}
          sheetFooter={
            <Button variant="primary" onClick={close}>
              {text.done}
            </Button>
          }
          trigger={
            rolling ? (
              <Button icon="calendar" aria-label={`${subject.label}: ${text.presets}`} />
            ) : (
              <Button
                variant="select"
                data-part="value"
                data-placeholder={value === undefined ? '' : undefined}
                data-invalid={found && ''}
                aria-describedby={errorId}
              >
                <span className="ff-visually-hidden">{text.value(subject.label)}: </span>
                <span className={tags.length ? 'ff-visually-hidden' : 'ff-truncate'}>{valueText(subject)}</span>
              </Button>
            )
          }
        >
          <PopoverEditor filter={filter} id={id} onDone={close} />
        </Popover>
        {tags.length > 0 &&
          withLabels(subject, (labelOf) => (
            <Tags
              wording={subject}
              type={type.items ?? type}
              values={tags}
              labelOf={labelOf}
              onChange={list.setValues}
            />
          ))}
      </div>
      <ValueMessage subject={subject} id={messageId} problem={problem} />
    </>
  );
}

/** The value cell of a row: an input for text and numbers, and otherwise a button that opens the editor. */
export function InlineValue(props: PredicateProps): ReactNode {
  const [actual, predicate] = useSubject(props);
  const custom = useCustomEditor(actual);
  const [reader, setReader] = useState<{ readonly readTypedCondition: typeof readTypedCondition }>();
  const [phrased, finishPhrase] = usePhrasedSubject(actual, reader?.readTypedCondition);
  const subject = custom ? actual : phrased;
  const [open, setOpen] = useState(false);
  if (!predicate || (subject?.operator.shape === 'flag' && typeof subject.value === 'boolean')) return null;

  let control: ReactNode;
  if (!subject || subject.locked) {
    control = (
      <span className="ff-value-fixed ff-truncate" data-part="value">
        {(subject ?? predicate.value !== undefined) && <ValueLabel {...props} />}
      </span>
    );
  } else if (custom) {
    control = <WithMessage subject={subject}>{custom}</WithMessage>;
  } else if (open || !isTypedInPlace(subject)) {
    control = <PickedValue subject={subject} open={open} onOpenChange={setOpen} />;
  } else {
    const codec = plainCodec(subject.type, subject.locale);
    control =
      subject.operator.shape === 'pair' ? (
        <TypedPair subject={subject} codec={codec} joiner={subject.text.and} />
      ) : (
        <TypedValue subject={subject} codec={codec} />
      );
  }
  return (
    <div
      className="ff-value"
      onFocus={(event) => {
        keepFocus(event);
        // Without the reader of phrases, plain values are still read. The next focus tries again.
        if (!reader) import('./deferred').then(setReader, () => undefined);
      }}
      onBlur={finishPhrase}
      onKeyDown={(event) => event.key === 'Enter' && !isComposing(event) && finishPhrase()}
    >
      {control}
    </div>
  );
}
