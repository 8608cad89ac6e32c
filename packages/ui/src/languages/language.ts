// What a language holds. Each is one file in this folder, which only those who import it load.
// English is the exception: it stays in a `messages.ts` beside each part, so that a lazily loaded part brings its own
// words and the first load has no others.

import type { Overrides, TestTemplateName } from '@filterform/core/internal';
import type { ErrorMessages, FilterError, OperatorName } from 'filterform';
import type { SentenceMessages } from 'filterform/headless';
import type { ConditionMessages } from '../conditions/messages';
import type { EditorMessages } from '../editors/messages';
import type { FacetMessages } from '../facets/messages';
import type { FormMessages } from '../forms/messages';
import type { TextMessages } from '../text/messages';
import type { ToolbarMessages } from '../toolbar/messages';

/** All wording, by area. Whatever a table leaves out stays English. */
export type Messages = Overrides<{
  sentence: SentenceMessages;
  errors: ErrorMessages;
  conditions: ConditionMessages;
  editors: EditorMessages;
  text: TextMessages;
  toolbar: ToolbarMessages;
  facets: FacetMessages;
  forms: FormMessages;
}>;

/** A whole language. One that lacks a message, an operator's label or an error code fails to compile. */
export interface Language extends Required<Messages> {
  sentence: SentenceMessages & {
    readonly operators: Readonly<Record<OperatorName | 'is_empty_false' | 'is_nil_false', string>>;
    readonly tests: Readonly<Record<TestTemplateName, string>>;
  };
  errors: Required<ErrorMessages>;
  conditions: ConditionMessages;
  editors: EditorMessages;
  text: TextMessages;
  toolbar: ToolbarMessages;
  facets: FacetMessages;
  forms: FormMessages;
}

/** The text at fault, or else the field, between a language's brackets. Nothing when the error names neither. */
export function mention({ culprit, field, label }: FilterError, open: string, close: string): string {
  const name = typeof culprit === 'string' ? culprit : (label ?? field);
  return name === undefined ? '' : open + name + close;
}
