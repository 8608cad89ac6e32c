// The periods that a date editor offers in one click.
import type { JsonObject } from 'filterform';
import type { Operand } from './operand';

/** Values of the operator `within`. */
export const COMMON_PERIODS: Readonly<
  Record<'today' | 'yesterday' | 'last7Days' | 'last30Days' | 'thisMonth' | 'lastMonth' | 'thisYear', JsonObject>
> = {
  today: { unit: 'day', offset: 0 },
  yesterday: { unit: 'day', offset: -1 },
  last7Days: { unit: 'day', last: 7 },
  last30Days: { unit: 'day', last: 30 },
  thisMonth: { unit: 'month', offset: 0 },
  lastMonth: { unit: 'month', offset: -1 },
  thisYear: { unit: 'year', offset: 0 },
};

/** Whether the operator means "in this period". Under any other, such as "before", a period would change the question. */
export function acceptsPeriod({ operator: { name }, type }: Operand): boolean {
  return name === 'within' || name === 'between' || name === 'on' || (name === 'eq' && type.type === 'date');
}
