// Reads what follows a field in a chip's words, such as "is any of Climb, Taxi", and writes it in the text language.
import { english, isOrdered, isText, optionType, overlay, printTest, tokenizeText } from '@filterform/core/internal';
import { predicates, type Json, type Resource, type ValueType } from 'filterform';
import { comparisonOf } from '../editing/comparisons';
import { declaredValues } from '../facets/facet-field';
import { describeField, type FieldInfo } from '../fields/field-info';
import { operatorChoiceLabel, type OperatorChoice } from '../operators/operator-choices';
import { offeredOperators } from '../operators/operator-menus';
import { codecFor } from '../reading/moment';
import { readPhrase, type PhraseOptions } from '../reading/phrase';
import { findSubject, wordsKey, type Subject } from './subjects';

/** The language that words are read in, beside English. */
export type WordedOptions = Omit<PhraseOptions, 'allows'>;

export interface WordedTest {
  /** In the text language. */
  readonly text: string;
  /** `free` text could be anything, and a `wrong` value is kept for the check to report. */
  readonly fit: 'exact' | 'free' | 'wrong';
}

const SYMBOLS: readonly (readonly [string, string])[] = [
  ['==', 'eq'],
  ['=', 'eq'],
  ['!=', 'not_eq'],
  ['>=', 'greater_than_or_equal'],
  ['<=', 'less_than_or_equal'],
  ['>', 'greater_than'],
  ['<', 'less_than'],
];

/** What an operator becomes when it is given several values. */
const PLURALS: Readonly<Record<string, string | undefined>> = { eq: 'any_of', is_not: 'not_in' };

/** Every way to say an operator for a field, the longest first. Among equals, the menu's order decides. */
function operatorPhrases(resource: Resource, field: FieldInfo, options: WordedOptions): [string, OperatorChoice][] {
  const choices: OperatorChoice[] = [
    ...offeredOperators(resource, field, {}),
    ...(field.ref ? predicates(resource, field.ref.type) : []).map(({ name }) => ({ operator: name })),
  ];
  const phrases = [overlay(english, options.messages?.sentence), english].flatMap((sentence) =>
    choices.flatMap((choice) =>
      [false, true].flatMap((isPlural): [string, OperatorChoice][] => {
        const label = operatorChoiceLabel(choice, { resource, field, isPlural, sentence }).toLowerCase();
        return [label, `is ${label}`].map((phrase) => [phrase, choice]);
      }),
    ),
  );
  const symbols = SYMBOLS.map(([symbol, operator]): [string, OperatorChoice] => [symbol, { operator }]);
  return [...phrases, ...symbols].sort(([left], [right]) => right.length - left.length);
}

/** The operator that words start with, and what follows it. A colon alone stands for the field's usual operator. */
export function splitOperator(
  resource: Resource,
  field: FieldInfo,
  words: string,
  options: WordedOptions,
): { readonly choice: OperatorChoice; readonly rest: string } | undefined {
  const said = words.replace(/^\s*:?\s*/, '');
  for (const [phrase, choice] of operatorPhrases(resource, field, options)) {
    const endsWord = !/\p{L}$/u.test(phrase) || !/[\p{L}\p{N}_]/u.test(said.charAt(phrase.length));
    if (endsWord && said.slice(0, phrase.length).toLowerCase() === phrase)
      return { choice, rest: said.slice(phrase.length).trimStart() };
  }
  const [usual] = words.trimStart().startsWith(':') ? offeredOperators(resource, field, {}) : [];
  return usual && { choice: usual, rest: said };
}

const PLAIN_MARKS = ['-', '.', '/', '@', '%', '#', '$', '+', '&'];
const CONSTANTS = ['nil', 'null'];

function readItem(type: ValueType, words: string, options: WordedOptions): [Json, WordedTest['fit']] | undefined {
  const tokens = tokenizeText(words).slice(0, -1);
  const quoted = tokens.length === 1 && tokens[0]?.kind === 'string' ? tokens[0].text : undefined;
  const said = quoted ?? words.trim();
  const { yes, no } = overlay(english, options.messages?.sentence);
  const labelOf = (value: Json): string =>
    typeof value === 'boolean' ? (value ? yes : no) : (type.labels?.[value as string] ?? '');
  const declared = declaredValues(type) ?? [...(type.members?.keys() ?? [])];
  const matching = declared.filter((value) =>
    [value as string, labelOf(value)].some((name) => String(name).toLowerCase() === said.toLowerCase()),
  );
  const exact = declared.includes(said) ? said : matching.length === 1 ? matching[0] : undefined;
  if (exact !== undefined) return [exact, 'exact'];
  // Anything that looks like more of the language may be a forgotten "and", and must not pass for a value.
  const isPlain = tokens.every(
    ({ kind, text }) => kind === 'name' || kind === 'number' || (kind === 'symbol' && PLAIN_MARKS.includes(text)),
  );
  if (quoted === undefined && (!said || !isPlain || CONSTANTS.includes(said.toLowerCase()))) return undefined;
  if (declared.length) return [said, 'wrong'];
  if (isText(type)) return [said, 'free'];
  const { value = said, invalid } = codecFor(type, options).read(said);
  return [value, invalid ? 'wrong' : 'exact'];
}

/** The stretches between commas, and between "or"s if `atOr`. Those inside quotes are no breaks. */
function itemsOf(words: string, atOr: boolean): string[] {
  const breaks = tokenizeText(words).filter(
    ({ kind, text }) =>
      kind === 'end' || (kind === 'symbol' && text === ',') || (atOr && kind === 'name' && text.toLowerCase() === 'or'),
  );
  return breaks.map(({ position }, index) => words.slice(breaks[index - 1]?.end ?? 0, position));
}

/** A field and the words after it as a condition. Undefined if they say none. */
export function readTest(
  resource: Resource,
  { target, spelling }: Subject,
  words: string,
  options: WordedOptions,
): WordedTest | undefined {
  const field = describeField(resource, target);
  const type = field.ref?.type;
  const split = splitOperator(resource, field, words, options);
  if (!type) return undefined;
  const write = (name: string, value: Json, fit: WordedTest['fit'] = 'exact'): WordedTest => ({
    text: printTest(spelling, name, resource.operators.get(name)?.shape, value, type),
    fit,
  });
  const operator = resource.operators.get(split?.choice.operator ?? '');
  if (split && operator?.shape === 'flag')
    return split.rest ? undefined : write(operator.name, split.choice.variant ?? true);

  const hasPhrases = isOrdered(type) && !isText(type) && !declaredValues(type);
  if (hasPhrases && operator?.shape !== 'list') {
    // `!=` drops empty rows in this language, and a phrase's "not" keeps them.
    const said = words.replace(/^\s*:?\s*(is\s+)?/i, '');
    const [phrase] = operator?.name === 'not_eq' ? [] : readPhrase(said, type, options);
    const lacksEnd = operator?.shape === 'pair' && phrase?.operator !== operator.name;
    if (phrase && !lacksEnd && (split || !phrase.bare || /\p{L}/u.test(said)))
      return write(phrase.operator, phrase.value);
    const other = split && wordsKey(split.rest) && findSubject(resource, split.rest);
    const comparison =
      other && `${printTest(spelling, split.choice.operator, undefined, undefined).slice(0, -1)}${other.spelling}`;
    if (comparison && comparisonOf(resource, comparison)) return { text: comparison, fit: 'exact' };
  }
  if (!split || !operator?.fits(type) || operator.shape === 'pair' || operator.shape === 'window') return undefined;

  const itemType = optionType(operator.operand(type));
  const whole = readItem(itemType, split.rest, options);
  const listName = operator.shape === 'list' ? operator.name : PLURALS[operator.name];
  const isListed = operator.shape === 'list' || !!declaredValues(itemType);
  const parts =
    whole?.[1] !== 'exact' && listName && isListed ? itemsOf(split.rest, !isText(itemType) || !!itemType.values) : [];
  const items = parts.length > 1 ? parts.map((part) => readItem(itemType, part, options)) : [whole];
  if (!items.every((item) => item !== undefined)) return undefined;
  const values = items.map(([value]) => value);
  const fit = (['wrong', 'free'] as const).find((worst) => items.some(([, itsFit]) => itsFit === worst));
  const isList = operator.shape === 'list' || values.length > 1;
  return write(isList ? (listName ?? operator.name) : operator.name, isList ? values : (values[0] ?? null), fit);
}
