import { splitMatches } from 'filterform/headless';
import type { ReactElement } from 'react';

export interface HighlightProps {
  readonly text: string;
  /** Each of its terms is marked wherever it occurs, ignoring case and accents. */
  readonly search: string | undefined;
}

/** A text with what a search found in it marked. */
export function Highlight({ text, search = '' }: HighlightProps): ReactElement {
  const parts = search ? splitMatches(text, search) : [{ text, matched: false }];
  return (
    <>
      {parts.map((part, index) =>
        part.matched ? (
          <mark key={index} className="ff-mark" data-part="match">
            {part.text}
          </mark>
        ) : (
          // A browser that translates the page would take bare text from under React.
          <span key={index}>{part.text}</span>
        ),
      )}
    </>
  );
}
