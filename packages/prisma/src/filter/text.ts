// Tests of text. Prisma puts their operand into LIKE as it is, so `%` and `_` are wildcards unless they are escaped.
import { escapeLike, refuse, spellPattern, type PatternTest, type TextTest } from 'filterform/backend';
import type { Mapping } from '../mapping/mapping';
import type { Where } from './parts';

/** Writes Prisma's test for a pattern at one place in the text. */
export type LikeWriter = (at: 'start' | 'end' | 'anywhere', pattern: string) => Where;

/** PostgreSQL rejects the one, and the other would be sent as another character. */
export function sendable({ name }: Mapping, text: string): string {
  if (text.includes('\0') || /\p{Surrogate}/u.test(text)) refuse(name, 'look for a NUL or for half of a character');
  return text;
}

function escaper(mapping: Mapping): (text: string) => string {
  if (mapping.provider !== 'sqlite') return (text) => escapeLike(sendable(mapping, text));
  return (text) =>
    text.includes('%') || text.includes('_')
      ? refuse(mapping.name, 'look for "%" or "_" in text')
      : sendable(mapping, text);
}

export function matchText(mapping: Mapping, test: TextTest | PatternTest, like: LikeWriter): Where {
  const escape = escaper(mapping);
  if ('at' in test && test.at !== 'whole') return like(test.at, escape(test.value));
  const pattern = spellPattern(test, { escape, anyCharacter: '_', anyText: '%' });
  // Prisma has no test of the whole text against a pattern. One with a `%` must fit at both ends, and any other
  // must fit at the start with no character to spare.
  const stretches = 'pieces' in test && test.pieces.some((piece) => typeof piece !== 'string' && piece.any === 'text');
  return { AND: [like('start', pattern), stretches ? like('end', pattern) : { NOT: like('start', `${pattern}_`) }] };
}
