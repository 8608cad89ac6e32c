// Tests of text as regular expressions. They are sent as text, because a JavaScript RegExp loses its `s` flag.
import { escapeRegex, refuse, type PatternTest, type TextTest } from 'filterform/backend';

/** MongoDB takes about 32,000 bytes, and fewer once a pattern that ignores case is compiled. */
const LONGEST = 8000;

/** `$` would also match before a last newline. */
const END = '\\z';

function textSource({ value, at }: TextTest): string {
  return (
    (at === 'whole' || at === 'start' ? '^' : '') + escapeRegex(value) + (at === 'whole' || at === 'end' ? END : '')
  );
}

/** Each run between two wildcards takes its first match and keeps it, so that no pattern can backtrack for long. */
function patternSource({ pieces }: PatternTest): string {
  const runs: string[][] = [[]];
  for (const piece of pieces) {
    if (typeof piece !== 'string' && piece.any === 'text') runs.push([]);
    else runs.at(-1)?.push(typeof piece === 'string' ? escapeRegex(piece) : '.');
  }
  const [first = '', ...later] = runs.map((run) => run.join(''));
  const rest = later.map((run, index) => (index < later.length - 1 ? `(?>.*?${run})` : `.*${run}`));
  return `^${first}${rest.join('')}${END}`;
}

export function toRegex(test: TextTest | PatternTest): { source: string; options: string } {
  const source = 'pieces' in test ? patternSource(test) : textSource(test);
  if (source.length > LONGEST) refuse('MongoDB', `look for a text of over ${LONGEST} characters`);
  return { source, options: test.ignoreCase ? 'is' : 's' };
}
