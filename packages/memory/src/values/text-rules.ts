// How a source sorts and matches text, where that is the app's choice.
import { foldCase } from '@filterform/core/internal';
import { foldText } from 'filterform';

export interface TextOptions {
  /** Sorts text as readers of this locale expect, with digits in natural order. Without it, text sorts by code point. */
  readonly locale?: string;
  /** Lets `sao` find `São Paulo`, in searches and wherever else a piece of text is sought without regard to case. */
  readonly ignoreAccents?: boolean;
}

export type Fold = (text: string) => string;

export interface TextRules {
  readonly collator?: Intl.Collator;
  /** Gives the same for texts that match without regard to case. */
  readonly fold: Fold;
}

function collatorFor(locale: string): Intl.Collator {
  try {
    return new Intl.Collator(locale.replaceAll('_', '-'), { numeric: true });
  } catch {
    // A browser may report a locale that its own `Intl` refuses. English has the order that most languages share.
    return new Intl.Collator('en', { numeric: true });
  }
}

export function textRules({ locale, ignoreAccents }: TextOptions = {}): TextRules {
  return {
    collator: locale === undefined ? undefined : collatorFor(locale),
    fold: ignoreAccents ? foldText : foldCase,
  };
}
