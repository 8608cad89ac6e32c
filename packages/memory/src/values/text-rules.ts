// How a source sorts and matches text, where that is the app's choice.
import { foldCase } from '@filterform/core/internal';
import { foldText } from 'filterform';

export interface TextOptions {
  /**
   * Treats text as readers of this locale do: digits sort in natural order, and `strasse` finds `Straße`. Without it,
   * text sorts and matches as in PostgreSQL.
   */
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

/** Lower case as PostgreSQL makes it, one letter at a time: `İ` is `i`, and `Σ` is `σ` even where a word ends. */
function lowerEachLetter(text: string): string {
  return text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase();
}

export function textRules({ locale, ignoreAccents }: TextOptions = {}): TextRules {
  const foldKeepingAccents = locale === undefined ? lowerEachLetter : foldCase;
  return {
    collator: locale === undefined ? undefined : collatorFor(locale),
    fold: ignoreAccents ? foldText : foldKeepingAccents,
  };
}
