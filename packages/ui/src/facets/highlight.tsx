'use client';
import { splitMatches } from 'filterform/headless';
import type { ReactElement } from 'react';
import { outlastTranslation } from '../primitives/translation';

/** The props of `Highlight`. */
export interface HighlightProps {
  /** The whole text, shown as it is. */
  readonly text: string;
  /** Each of its terms is marked wherever it occurs, ignoring case and accents. */
  readonly search: string | undefined;
}

function guardSiblings(mark: Element | null): void {
  outlastTranslation(mark?.parentElement ?? null);
}

/** A text with what a search found in it marked. */
export function Highlight({ text, search = '' }: HighlightProps): ReactElement {
  const parts = search ? splitMatches(text, search) : [];
  // A browser that translates the page would take bare text from under React.
  if (!parts.some((part) => part.matched)) return <span>{text}</span>;
  return (
    <>
      {parts.map((part, index) =>
        part.matched ? (
          <mark key={index} ref={guardSiblings} className="ff-mark" data-part="match">
            {part.text}
          </mark>
        ) : (
          part.text
        ),
      )}
    </>
  );
}
