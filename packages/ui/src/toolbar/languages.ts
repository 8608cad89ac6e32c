import * as errors from '@filterform/core/describe/error-translations';
import type { ErrorMessages, Overrides, SentenceMessages } from '@filterform/core/describe/messages';
import * as sentence from '@filterform/core/describe/translations';
import type { ConditionMessages } from '../conditions/messages';
import * as conditions from '../conditions/translations';
import type { EditorMessages } from '../editors/messages';
import * as editors from '../editors/translations';
import type { FacetMessages } from '../facets/messages';
import * as facets from '../facets/translations';
import type { FormMessages } from '../forms/messages';
import * as forms from '../forms/translations';
import type { TextMessages } from '../text/messages';
import * as text from '../text/translations';
import type { ToolbarMessages } from './messages';
import * as toolbar from './translations';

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

/** Model-translated. */
export const germanMessages: Required<Messages> = {
  sentence: sentence.german,
  errors: errors.germanErrors,
  conditions: conditions.german,
  editors: editors.german,
  text: text.german,
  toolbar: toolbar.german,
  facets: facets.german,
  forms: forms.german,
};

/** Model-translated. */
export const japaneseMessages: Required<Messages> = {
  sentence: sentence.japanese,
  errors: errors.japaneseErrors,
  conditions: conditions.japanese,
  editors: editors.japanese,
  text: text.japanese,
  toolbar: toolbar.japanese,
  facets: facets.japanese,
  forms: forms.japanese,
};
