// What each language of the toolbar means for an example: the kit's wording, a locale and a direction.
import {
  arabicMessages,
  frenchMessages,
  germanMessages,
  japaneseMessages,
  simplifiedChineseMessages,
  spanishMessages,
  type Messages,
} from 'filterform/ui';
import type { Language } from './toolbar';

const PACKS = {
  de: { germanMessages },
  es: { spanishMessages },
  fr: { frenchMessages },
  ja: { japaneseMessages },
  zh: { simplifiedChineseMessages },
  ar: { arabicMessages },
};

export interface Wording {
  readonly locale?: string;
  readonly messages?: Messages;
}

/** The options that put a filter in a language. English needs none. */
export function wordingOf(language: Language): Wording {
  if (language === 'en') return {};
  // Arabic's messages count with the digits 0–9, so its numbers and dates should too.
  return { locale: language === 'ar' ? 'ar-u-nu-latn' : language, messages: Object.values(PACKS[language])[0] };
}

/** The name under which `filterform/ui` exports a language. */
export const exportNameOf = (language: Language): string | undefined =>
  language === 'en' ? undefined : Object.keys(PACKS[language])[0];

export const directionOf = (language: Language): 'rtl' | 'ltr' => (language === 'ar' ? 'rtl' : 'ltr');
