// The characters that copied text and other keyboards bring, made plain.

/** A digit's value in any script. Unicode keeps each set of ten in order, and some sets follow one another. */
function digitValue(code: number): number {
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero -= 1;
  return (code - zero) % 10;
}

/** A byte-order mark, zero-width spaces and direction marks: they come with copied text, and nobody means them. */
const INVISIBLE = /[\ufeff\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g;

/** Text without invisible marks or outer space, and with plain spaces for non-breaking ones. */
export function tidy(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .trim();
}

/**
 * Spells digits and signs in ASCII, as a number or date needs them. Unicode normalisation would go too far:
 * it turns 10² into 102.
 */
export function toAscii(text: string): string {
  return tidy(text).replace(/[^ -~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (/\p{Nd}/u.test(character)) return String(digitValue(code));
    // The full-width forms of East Asian keyboards mirror ASCII.
    if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - 0xfee0);
    if ('−–‐‑'.includes(character)) return '-';
    return character === '\u3000' ? ' ' : character;
  });
}
