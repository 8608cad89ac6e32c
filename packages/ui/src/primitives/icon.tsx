import type { ReactElement } from 'react';

const PATHS = {
  alert: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 4.75V8.5M8 10.9v.2',
  'arrow-down': 'M8 3v10M4 9l4 4 4-4',
  'arrow-up': 'M8 13V3M4 7l4-4 4 4',
  bookmark: 'M4 3.5a1 1 0 0 1 1-1h6a1 1 0 0 1 1 1v10l-4-2.75-4 2.75z',
  boolean: 'M5.5 4.5h5a3.5 3.5 0 0 1 0 7h-5a3.5 3.5 0 0 1 0-7M10.5 7a1 1 0 1 0 0 2 1 1 0 0 0 0-2',
  braces: 'M6 2.5c-3 0-.5 5.5-3.5 5.5 3 0 .5 5.5 3.5 5.5M10 2.5c3 0 .5 5.5 3.5 5.5-3 0-.5 5.5-3.5 5.5',
  calendar:
    'M4 3.5h8A1.5 1.5 0 0 1 13.5 5v7a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 12V5A1.5 1.5 0 0 1 4 3.5M2.5 6.75h11M5.5 2v2.5M10.5 2v2.5',
  check: 'm3.5 8.5 3 3 6-7',
  'chevron-down': 'm5 6.5 3 3 3-3',
  'chevron-left': 'm9.5 5-3 3 3 3',
  'chevron-right': 'm6.5 5 3 3-3 3',
  'chevron-up': 'm5 9.5 3-3 3 3',
  clock: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 5v3l2 1.5',
  close: 'm4.75 4.75 6.5 6.5m0-6.5-6.5 6.5',
  copy: 'M7 5.5h5A1.5 1.5 0 0 1 13.5 7v5a1.5 1.5 0 0 1-1.5 1.5H7A1.5 1.5 0 0 1 5.5 12V7A1.5 1.5 0 0 1 7 5.5M2.5 10V4A1.5 1.5 0 0 1 4 2.5h6',
  edit: 'm2.5 13.5.75-3 7.75-7.75L13.25 5 5.5 12.75z',
  filter: 'M2.5 4.5h11M4.5 8h7M6.5 11.5h3',
  function: 'M12 3c-5-1.5-3 11.5-8 10M5.5 6.5H11',
  globe: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M2 8h12M8 2c-3.3 3-3.3 9 0 12 3.3-3 3.3-9 0-12',
  group:
    'M5 3h-.5A1.5 1.5 0 0 0 3 4.5v7A1.5 1.5 0 0 0 4.5 13H5M11 3h.5A1.5 1.5 0 0 1 13 4.5v7a1.5 1.5 0 0 1-1.5 1.5H11M6 6.5h4M6 9.5h4',
  list: 'M2.75 4h.5M2.75 8h.5M2.75 12h.5M6.5 4h7M6.5 8h7M6.5 12h7',
  lock: 'M4.5 7h7a1 1 0 0 1 1 1v4.5a1 1 0 0 1-1 1h-7a1 1 0 0 1-1-1V8a1 1 0 0 1 1-1M5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  minus: 'M4 8h8',
  more: 'M3 8a.4.4 0 1 0 0-.01M7.6 8a.4.4 0 1 0 0-.01M12.2 8a.4.4 0 1 0 0-.01',
  not: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M4.2 11.8l7.6-7.6',
  number: 'M6.5 2.5 5 13.5M11 2.5l-1.5 11M3 5.75h10.5M2.5 10.25H13',
  pause: 'M6 4v8M10 4v8',
  play: 'M5 3.5v9L12 8z',
  plus: 'M8 3.5v9M3.5 8h9',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.25 3.25 0 0 0 0 6.5h2',
  retry: 'M13 9.5A5.2 5.2 0 1 1 12.5 5.5M13 2.5v3.25H9.75',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.25 7.75 3.25 3.25',
  sort: 'M4.5 3v10M2 10.5 4.5 13 7 10.5M9 4h5M9 7.25h3.5M9 10.5h2',
  spinner: 'M8 2.5A5.5 5.5 0 1 1 2.5 8',
  text: 'M3.5 4.5v-1h9v1M8 3.5v9',
  'to-many': 'M2 8h7.5M9.5 3.5h-2a1 1 0 0 0-1 1v7a1 1 0 0 0 1 1h2M12 3.5h2M12 8h2M12 12.5h2',
  'to-one':
    'M1.5 8h5.5M5 5.75 7.25 8 5 10.25M10.5 4.5h3a1 1 0 0 1 1 1v5a1 1 0 0 1-1 1h-3a1 1 0 0 1-1-1v-5a1 1 0 0 1 1-1',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 8a1 1 0 0 0 1 1h5a1 1 0 0 0 1-1l.5-8',
  undo: 'm5.5 3-3 3 3 3M2.5 6H10a3.25 3.25 0 0 1 0 6.5H8',
  union: 'm8 2 6 6-6 6-6-6zM8 2v12',
} as const;

export type IconName = keyof typeof PATHS;

/** A decorative 16 px icon in the current colour. Those that point along the line flip in right-to-left text. */
export function Icon({ name }: { readonly name: IconName }): ReactElement {
  return (
    <svg className="ff-icon" data-icon={name} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
