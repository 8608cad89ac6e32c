// Where a search occurs in a label, for highlighting.
import { foldText } from 'filterform';

/** A run of a label that is all inside a match, or all outside. */
export interface TextPart {
  readonly text: string;
  readonly matched: boolean;
}

/** Cuts a text where the terms of a search occur in it, ignoring case and accents. The parts join to the text. */
export function splitMatches(text: string, search: string): TextPart[] {
  const terms = foldText(search).split(/\s+/).filter(Boolean);
  // A letter keeps its marks, so that a match never ends between them.
  const letters = text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  const folds = letters.map(foldText);
  const folded = folds.join('');
  // Folding can change a letter's length, as ß becomes ss. This leads from a place in `folded` back to its letter.
  const letterAt = folds.flatMap((fold, index) => Array<number>(fold.length).fill(index));
  const matched = letters.map(() => false);
  for (const term of terms) {
    for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + 1))
      matched.fill(true, letterAt[at], (letterAt[at + term.length - 1] ?? 0) + 1);
  }
  const parts: { text: string; matched: boolean }[] = [];
  for (const [index, letter] of letters.entries()) {
    const last = parts.at(-1);
    if (last && last.matched === matched[index]) last.text += letter;
    else parts.push({ text: letter, matched: !!matched[index] });
  }
  return parts;
}
