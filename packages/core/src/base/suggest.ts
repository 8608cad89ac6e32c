// Help for a name that does not exist: the nearest one that does, or a few to choose from.

import { quote } from './json';
import { fail, type ErrorCode } from './result';

/** Whether at most `edits` insertions, deletions, replacements or swaps turn one text into the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let shared = 0;
  while (a[shared] === b[shared]) shared++;
  const after = (skipA: number, skipB: number): boolean =>
    isWithin(edits - 1, a.slice(shared + skipA), b.slice(shared + skipB));
  const swapped = a[shared] === b[shared + 1] && a[shared + 1] === b[shared];
  return after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2));
}

/** The candidate that `name` is most likely a typing mistake of. */
export function closest(name: string, candidates: readonly string[]): string | undefined {
  const typed = name.toLowerCase();
  for (let edits = 0; edits <= Math.min(2, name.length / 3); edits++) {
    const found = candidates.find((candidate) => isWithin(edits, typed, candidate.toLowerCase()));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The first few names, for a message. */
export function someOf(names: readonly string[]): string {
  return names.slice(0, 8).join(', ') + (names.length > 8 ? ', …' : '');
}

/** Fails with "did you mean", or else with a few of the names that exist. */
export function failUnknown(code: ErrorCode, what: string, name: string, known: readonly string[]): never {
  const suggestion = closest(name, known);
  const problem = `There is no ${what} named ${quote(name)}.`;
  if (suggestion !== undefined)
    fail(code, `${problem} Did you mean ${quote(suggestion)}?`, { suggestion, culprit: name });
  return fail(code, `${problem} ${known.length ? `Use one of: ${someOf(known)}.` : 'Remove it.'}`, { culprit: name });
}
