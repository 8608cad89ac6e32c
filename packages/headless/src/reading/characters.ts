// The characters that copied text and other keyboards bring, made plain.

/** The zero of each script that a locale may write numbers in. Its other nine digits follow it. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xf20, 0x1040];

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
  return tidy(text).replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    const zero = ZEROS.find((start) => code >= start && code < start + 10);
    if (zero) return String(code - zero);
    // The full-width forms of East Asian keyboards mirror ASCII.
    if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - 0xfee0);
    if ('−–‐‑'.includes(character)) return '-';
    return character === '\u3000' ? ' ' : character;
  });
}
