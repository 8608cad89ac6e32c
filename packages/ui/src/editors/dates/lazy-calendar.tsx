import type { ReactElement } from 'react';
import { lazyPart } from '../../primitives/lazy-part';
import type { CalendarProps } from './calendar';

const Loaded = /* @__PURE__ */ lazyPart(async () => (await import('./calendar')).Calendar);

/** Holds the calendar's room while its code loads. */
export function Calendar(props: CalendarProps): ReactElement {
  return (
    <div className="ff-calendar-room">
      <Loaded {...props} />
    </div>
  );
}
