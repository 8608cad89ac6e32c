/** A label inside a sentence: "Strikes" becomes "strikes", while "URLs" and a path stay as they are. */
export function inSentence(label: string): string {
  return label.replace(/^\p{Lu}(?=\p{Ll}[^›]*$)/u, (first) => first.toLowerCase());
}
