// A whole condition, such as `>120` or `1999`, typed into a box that asked for one value.
import { english, formatOperand, isDated, isList, operatorLabel, overlay, own } from '@filterform/core/internal';
import type { Json, OperatorName, ValueType } from 'filterform';
import { readPhrase, type PhraseOptions, type PhraseReading } from '../reading/phrase';
import { allowsOperator, isValueOfType, type Operand } from './operand';

/** What a phrase in a value's box stands for. */
export interface TypedCondition {
  readonly operator: string;
  readonly value: Json;
  /** The condition in words, to show under the box. */
  readonly readAs: string;
}

/** The operators under which a phrase may be typed, each as the sign that it puts before it: "before" `1999` is `<1999`. */
const SIGNS: Readonly<Record<string, string>> = {
  eq: '',
  on: '',
  between: '',
  is_not: '!=',
  not_eq: '!=',
  not_between: '!=',
  before: '<',
  less_than: '<',
  on_or_before: '<=',
  less_than_or_equal: '<=',
  after: '>',
  greater_than: '>',
  on_or_after: '>=',
  greater_than_or_equal: '>=',
} satisfies Partial<Record<OperatorName, string>>;

function phraseAmong(parts: readonly Json[], type: ValueType): string | undefined {
  return parts.find((part): part is string => typeof part === 'string' && !isValueOfType(type, part));
}

/** A range begins where its first period does, and ends with its second. */
function periodEnds(parts: readonly Json[], type: ValueType, options: PhraseOptions): Json[] | undefined {
  const ends = parts.map((part, index) => {
    const text = phraseAmong([part], type);
    return text === undefined ? part : readPhrase(`${index ? '<=' : '>='}${text}`, type, options)[0]?.value;
  });
  return ends.includes(undefined) ? undefined : (ends as Json[]);
}

/** The range that two boxes stand for when one holds a phrase, where no other condition can be made, as in a facet. */
export function readTypedRange(
  parts: readonly Json[],
  type: ValueType,
  options: PhraseOptions,
): readonly Json[] | undefined {
  const [said] = readPhrase(phraseAmong(parts, type) ?? '', type, { ...options, allows: (name) => name === 'between' });
  if (!said) return undefined;
  return said.bare ? periodEnds(parts, type, options) : (said.value as Json[]);
}

function conditionOf(
  operand: Operand,
  typed: Json,
  options: PhraseOptions,
): Pick<PhraseReading, 'operator' | 'value'> | undefined {
  const { type, operator } = operand;
  const sign = own(SIGNS, operator.name);
  const parts = isList(typed) ? typed : [typed];
  const text = phraseAmong(parts, type);
  if (sign === undefined || text === undefined || operand.records) return undefined;

  const allows = (name: string): boolean => allowsOperator(operand, name);
  const [said] = readPhrase(text, type, { ...options, allows });
  if (operator.shape === 'pair' && said?.bare) {
    const ends = periodEnds(parts, type, options);
    return ends && { operator: operator.name, value: ends };
  }
  // Someone who chose ">" from the menu and goes on with "=" is typing ">=".
  const [signed] = readPhrase(text.startsWith('=') ? sign + text : `${sign} ${text}`, type, { ...options, allows });
  return signed ?? (said?.bare ? undefined : said);
}

/**
 * The condition that text stands for when it is no value of the operand's type. `typed` is what its boxes would
 * store: the text, or a pair that holds it. The operand's operator holds unless the text names another.
 */
export function readTypedCondition(operand: Operand, typed: Json, options: PhraseOptions): TypedCondition | undefined {
  const condition = conditionOf(operand, typed, options);
  const operator = condition && operand.resource.operators.get(condition.operator);
  if (!condition || !operator) return undefined;
  const { type } = operand;
  const { value } = condition;
  const messages = overlay(english, options.messages?.sentence);
  const timeZone = isDated(type) ? options.context.timeZone : undefined;
  const words = formatOperand(operator, type, value, { locale: options.locale, messages, timeZone });
  const speaksForItself =
    operator.name === 'between' ? isList(value) && value.includes(null) : operator.shape === 'window';
  const readAs = speaksForItself ? words : `${operatorLabel(operator, value, messages)} ${words}`;
  return { operator: operator.name, value, readAs };
}
