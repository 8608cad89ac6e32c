'use client';
import { nowOf } from '@filterform/core/internal';
import { countDays, offsetName } from '@filterform/headless/internal';
import {
  acceptsPeriod,
  codecFor,
  dayOfValue,
  pairOf,
  setPair,
  takesWholeDays,
  valueOnDay,
  windowSpan,
} from 'filterform/headless';
import { useFieldHistogram } from 'filterform/react';
import type { ReactElement } from 'react';
import { Icon } from '../../primitives/icon';
import { EditorFooter, type EditorProps } from '../editor-footer';
import { TypedPair, TypedValue } from '../inputs/typed-value';
import { Calendar } from './lazy-calendar';
import { Presets } from './presets';
import { WindowPanel } from './window-panel';

function DayPanel({ subject, onDone }: EditorProps): ReactElement {
  const { type, operator, value, text } = subject;
  const rules = { ...subject, wholeDays: takesWholeDays(operator) };
  const codec = codecFor(type, rules);
  const { histogram } = useFieldHistogram(subject.filter, subject.id, { buckets: 1 });
  const data = [dayOfValue(rules, histogram?.min), dayOfValue(rules, histogram?.max)] as const;
  // The calendar follows a phrase to the days that it names.
  const named = subject.phrase && (windowSpan(subject.phrase.value, subject.context) ?? pairOf(subject.phrase));
  const [from, to] = (named ?? pairOf(subject)).map((end) => dayOfValue({ ...rules, wholeDays: true }, end));
  if (operator.shape !== 'pair') {
    return (
      <>
        <TypedValue subject={subject} codec={codec} onEnter={onDone} />
        <Calendar
          wording={subject}
          wide={acceptsPeriod(subject)}
          data={data}
          from={from}
          to={to}
          onPick={(day) => subject.set(valueOnDay(rules, day, value))}
        />
      </>
    );
  }
  return (
    <>
      <TypedPair subject={subject} codec={codec} joiner={text.until} onEnter={onDone} />
      <Calendar
        range
        wide
        wording={subject}
        data={data}
        from={from}
        to={to}
        onPick={(...pair) => setPair(subject, pair)}
      />
    </>
  );
}

/** Dates, instants and naive datetimes. The zone is the context's, so it is shown and cannot be changed. */
export function DateEditor({ subject, onDone }: EditorProps): ReactElement {
  const { type, operator, value, context, text } = subject;
  const { timeZone = 'UTC' } = context;
  const isWindow = operator.shape === 'window';
  const [from, to] = (isWindow ? windowSpan(value, context) : operator.shape === 'pair' && pairOf(subject)) || [];
  const days = countDays(from, to);
  const hasPresets = acceptsPeriod(subject);
  return (
    <div className="ff-editor" data-part="value-editor" data-kind="date" data-shape={operator.shape}>
      {hasPresets && <Presets subject={subject} onDone={onDone} />}
      <div className="ff-date-main">
        <div className="ff-editor-body">
          {isWindow ? (
            <WindowPanel subject={subject} onDone={onDone} />
          ) : (
            <DayPanel subject={subject} onDone={onDone} />
          )}
        </div>
        <EditorFooter subject={subject} onDone={onDone}>
          <span className="ff-zone">
            {(isWindow || type.type !== 'naive_datetime') && (
              <>
                <Icon name="globe" />
                <span className="ff-visually-hidden">{text.timeZone}: </span>
                <span className="ff-truncate">
                  {timeZone}
                  {timeZone !== 'UTC' && ` (${offsetName(nowOf(context), timeZone)})`}
                </span>
              </>
            )}
          </span>
          {days && <span className="ff-day-count">{text.days(days)}</span>}
        </EditorFooter>
      </div>
    </div>
  );
}
