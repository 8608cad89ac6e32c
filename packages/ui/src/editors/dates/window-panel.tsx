'use client';
import { countsWholeDays, isDay, nowOf, toEpochMs } from '@filterform/core/internal';
import { offsetName, SHORT_DAY, wallFormat, writeClock } from '@filterform/headless/internal';
import { windowSpan, type WindowDirection, type WindowParts } from 'filterform/headless';
import { useWindowParts } from 'filterform/react';
import { useId, type ReactElement } from 'react';
import { Checkbox } from '../../primitives/checkbox';
import { Select } from '../../primitives/menu';
import type { EditorProps } from '../editor-footer';
import { useProblem, ValueMessage } from '../value-message';
import { weekStartOf } from './week';
import { WindowAmount } from './window-amount';

const DIRECTIONS: readonly WindowDirection[] = ['last', 'next', 'current', 'back', 'ahead'];

/** A relative window, and the real days that it means today. */
export function WindowPanel({ subject, onDone }: EditorProps): ReactElement {
  const { text, locale, context, value } = subject;
  const id = useId();
  const problem = useProblem(subject);
  const state = useWindowParts(subject);
  const { parts, rolling } = state;
  const isCalendarWeek = !rolling && parts.unit === 'week';
  // A saved week keeps its first day. A new one begins when the locale's weeks do.
  const change = (patch: Partial<WindowParts>): void =>
    state.change(isCalendarWeek ? patch : { ...patch, weekStart: weekStartOf(locale) });
  const span = problem ? undefined : windowSpan(value, context);
  const wholeDays = countsWholeDays(parts.unit);

  const edge = (name: string, wall: string | undefined, note: string): ReactElement => (
    <div>
      <dt>{name}</dt>
      <dd>{wall ? wallFormat(locale, { ...SHORT_DAY, weekday: 'short' }).format(toEpochMs(wall)) : '–'}</dd>
      <dd>{!wall ? '' : isDay(wall) ? note : writeClock(wall.slice(11), locale)}</dd>
    </div>
  );

  return (
    <>
      <div className="ff-value-row ff-window">
        <Select
          label={text.direction}
          value={parts.direction}
          options={DIRECTIONS.map((direction) => ({ value: direction, label: text.directions[direction] }))}
          onValueChange={(direction) => change({ direction })}
        />
        <WindowAmount subject={subject} state={{ ...state, change }} errorId={problem && id} onEnter={onDone} />
      </div>
      <ValueMessage subject={subject} id={id} problem={problem} />
      {rolling && wholeDays && (
        <Checkbox checked={parts.includeToday ?? true} onCheckedChange={(includeToday) => change({ includeToday })}>
          {text.includeToday}
        </Checkbox>
      )}
      <div className="ff-preview" data-part="window-preview" aria-live="polite">
        <div className="ff-message">{text.preview}</div>
        <dl>
          {edge(text.from, span?.[0], text.startOfDay)}
          {edge(text.to, span?.[1], text.endOfDay)}
          <div>
            <dt>{text.timeZone}</dt>
            <dd>{context.timeZone}</dd>
            <dd>{context.timeZone !== 'UTC' && offsetName(nowOf(context), context.timeZone)}</dd>
          </div>
        </dl>
      </div>
      <div className="ff-message">{!rolling ? text.movesByPeriod : wholeDays ? text.movesDaily : text.movesAlways}</div>
    </>
  );
}
