import type { ReactElement } from 'react';

/** Such as `{ keys: ['↑', '↓'], label: 'Move' }`. */
export interface KeyHint {
  readonly keys: readonly string[];
  readonly label: string;
}

/** They are written for left-to-right text, and turn around with the page as the keys that they stand for do. */
const INLINE_ARROWS = new Set(['←', '→']);

export function Keys({ keys }: Pick<KeyHint, 'keys'>): ReactElement {
  return (
    <span className="ff-keys" aria-hidden="true">
      {keys.map((key) => (
        <kbd key={key} data-mirrored={INLINE_ARROWS.has(key) ? '' : undefined}>
          {key}
        </kbd>
      ))}
    </span>
  );
}

/** The foot of a list. The keys are the usual ones for its role, so screen readers are spared it. */
export function KeyHints({ hints }: { readonly hints: readonly KeyHint[] }): ReactElement {
  return (
    <div className="ff-hints" aria-hidden="true">
      {hints.map(({ keys, label }) => (
        <span key={label}>
          <Keys keys={keys} />
          {label}
        </span>
      ))}
    </div>
  );
}
