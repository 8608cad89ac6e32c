/** Letters that Unicode does not split into a base letter and a mark. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '‘': "'",
  '’': "'",
};

/** The same text for spellings that differ only in case, in any language, or in how their accents are encoded. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (!/[\u0080-\uffff]/.test(lower)) return lower;
  // The lower case of İ is an i with a second dot.
  return lower
    .replaceAll('i\u0307', 'i')
    .normalize()
    .replace(/[ßıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** Lower case without accents: `São Paulo` gives `sao paulo`. Store it beside a name to search without them. */
export function foldText(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøđðþłħıς‘’]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}
