/** The words of a name in any convention, in lower case: `APIKey2` and `api_key_2` both give `api`, `key`. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** Good enough for comparing names, as long as both sides go through it. */
export const singular = (word: string): string => word.replace(/ies$/, 'y').replace(/(?<!s)s$/, '');
