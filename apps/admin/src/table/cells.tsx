import type { ReactNode } from 'react';

const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });

const NOTHING = <span className="muted">–</span>;

export function dayCell(day: string | null | undefined): ReactNode {
  return day ? days.format(new Date(day)) : NOTHING;
}

export function numberCell(value: number | null | undefined, { before = '', after = '' } = {}): ReactNode {
  if (value === null || value === undefined) return NOTHING;
  return (
    <>
      <span className="muted">{before}</span>
      {value.toLocaleString()}
      <span className="muted">{after}</span>
    </>
  );
}
