import { english as englishSentence, overlay, type ValueMessages } from '@filterform/core/internal';
import type { Context, Json, ValueType } from 'filterform';
import { formatValue, type FormatOptions } from 'filterform/headless';
import type { MessageOverrides } from 'filterform/react';
import { cellEnglish } from './cell-messages';

/** How values and editors are put into words. */
export interface Wording {
  readonly locale: string;
  /** Its time zone is costly to read, so only dates ask for it. */
  readonly context: Pick<Context, 'now' | 'timeZone'>;
  readonly text: typeof cellEnglish;
  readonly overrides: object | undefined;
  readonly sentence: ValueMessages;
}

export function toWording(locale: string, context: Wording['context'], messages?: MessageOverrides): Wording {
  return {
    locale,
    context,
    text: overlay(cellEnglish, messages?.editors),
    overrides: messages?.editors,
    sentence: overlay(englishSentence, messages?.sentence),
  };
}

export type LabelOf = FormatOptions['labelOf'];

export function formatOptions(
  { locale, context, sentence }: Wording,
  type: ValueType,
  labelOf?: LabelOf,
): FormatOptions {
  const zoned = (type.items ?? type).type === 'utc_datetime';
  return { locale, messages: sentence, labelOf, timeZone: zoned ? context.timeZone : undefined };
}

export function showValue(wording: Wording, type: ValueType, value: Json, labelOf?: LabelOf): string {
  return formatValue(type, value, formatOptions(wording, type, labelOf));
}
