// The ways in which a few neighbouring words can be one condition.
import { factsOf, INTEGER, isDated, isNumeric, isText, own } from '@filterform/core/internal';
import { type Field, type ValueType } from 'filterform';
import type { Subject } from './catalog';
import type { Match } from './lexicon';
import { operatorsOn, scopePathOf, type OfferedCondition } from './offer';
import { clause, lookUp, type Clause, type Reader } from './reader';
import { valueClauses } from './value-clauses';
import { foldWord, isUnspaced, textOf, type Word } from './words';

const COSTS = {
  presence: 0.5,
  zero: 0.2,
  unnamedField: 0.5,
  number: 0.4,
  exactNumber: 2,
  outOfReach: 1,
  unnamedOperator: 1,
  wordOfText: 1.2,
};
const LONGEST_FIELD_NAME = 5;
const WORDS_BESIDE_A_NUMBER = 4;
const LIKELY_FIELDS = 4;

/** To have no sum of money, or no count of something, is to have 0. */
function zeroIsNone(field: Field): boolean {
  return field.type === 'integer' && field.kind === 'aggregate' ? true : !!field.format?.currency;
}

function presenceClauses(reader: Reader, match: Match<Subject>, isEmpty: boolean): Clause[] {
  const { target, field } = match.item;
  if (target.field === undefined) return clause(match, { ...target, operator: 'is_empty', value: isEmpty });
  const allowed = operatorsOn(reader, target);
  const [byNil, byZero] = [['is_empty', 'is_nil'], [isEmpty ? 'eq' : 'greater_than']].map((names) =>
    names.find((name) => allowed.includes(name)),
  );
  const offersZero = !!field && zeroIsNone(field) && byZero;
  return [
    ...(offersZero ? clause(match, { ...target, operator: byZero, value: 0 }, COSTS.zero) : []),
    ...(byNil ? clause(match, { ...target, operator: byNil, value: isEmpty }, COSTS.presence) : []),
  ];
}

/** `no speed`, `has speed`, `no strikes`, `cost nothing`. */
function emptinessClauses(reader: Reader, words: readonly Word[]): Clause[] {
  const { not, nothing, has } = reader.vocabulary;
  const [first = '', last = ''] = [words[0]?.folded, words.at(-1)?.folded];
  const follows = nothing.has(last) || (isUnspaced(last) && not.has(last));
  if (!follows && !not.has(first) && !has.has(first)) return [];
  const fields = lookUp(reader, reader.catalog.fields, follows ? words.slice(0, -1) : words.slice(1));
  return fields.flatMap((match) => presenceClauses(reader, match, follows || not.has(first)));
}

/** Text with a comparative, such as "faster than", spelled as its sign. */
function withSign({ vocabulary }: Reader, text: string): string {
  const folded = foldWord(text);
  for (const [sign, words] of [['>', vocabulary.more] as const, ['<', vocabulary.less] as const]) {
    const word = [...words].find((each) => folded.startsWith(`${each} `));
    if (word) return `${sign} ${text.split(/\s+/).slice(word.split(' ').length).join(' ')}`;
  }
  return text;
}

function isMeasure(type: ValueType): boolean {
  return isNumeric(type) || isDated(type) || type.type === 'time';
}

function phraseClauses(reader: Reader, match: Match<Subject>, text: string): Clause[] {
  const { target, field } = match.item;
  const readings = field ? reader.phrase(withSign(reader, text), field, match.item) : [];
  return readings.flatMap(({ operator, value }) => clause(match, { ...target, operator, value }));
}

/** Reading a phrase is the dearest step, so words that have not the shape of one are spared it. */
function couldBePhrase({ vocabulary }: Reader, words: readonly Word[]): boolean {
  const numbers = words.map(({ folded }) => /\p{Nd}/u.test(folded));
  const isMisplaced = ({ folded }: Word, index: number): boolean =>
    (vocabulary.and.has(folded) || vocabulary.or.has(folded)) &&
    (index === words.length - 1 || !numbers.slice(0, index).includes(true));
  const leading = numbers.includes(true) ? numbers.indexOf(true) : words.length;
  const trailing = words.length - 1 - numbers.lastIndexOf(true);
  return Math.max(leading, trailing) <= WORDS_BESIDE_A_NUMBER && !words.some(isMisplaced);
}

/** Whether a condition compares with a number above all that the field can hold. */
function isOutOfReach({ constraints }: Field, { value }: OfferedCondition): boolean {
  return [value].flat().some((each) => Number(each) > Number(constraints?.max));
}

/** What could be a year is one, and few ask for one exact number without saying of what. */
function costOfNumber(field: Field, condition: OfferedCondition): number {
  const cost = factsOf(condition.operator).family === 'order' ? COSTS.number : COSTS.exactNumber;
  return isOutOfReach(field, condition) ? cost + COSTS.outOfReach : cost;
}

/** `1999`, `last week`, `over $10,000`, `over 300 strikes`: a number or a date, with at most a word of its field. */
function unnamedClauses(reader: Reader, given: readonly Word[]): Clause[] {
  if (!couldBePhrase(reader, given)) return [];
  const read = (subject: Subject): Clause[] => {
    const { field, terms } = subject;
    const isHint = (word?: Word): boolean =>
      !!word && [word.folded, `${word.folded}s`].some((form) => terms.includes(form));
    const hint = [given.at(-1), given[0]].find(isHint);
    const match = { item: subject, cost: subject.cost + COSTS.unnamedField, guessed: false };
    const spans = hint ? [given, given.filter((word) => word !== hint)] : [given];
    return spans.flatMap((words) => {
      const text = textOf(reader.text, words);
      if (!field || isDated(field)) return phraseClauses(reader, match, text);
      const clauses = /\p{Nd}/u.test(text) ? phraseClauses(reader, match, text) : [];
      return clauses.flatMap((each) => clause(each, each.item, costOfNumber(field, each.item)));
    });
  };
  const { measures } = reader.catalog;
  const isDate = ({ field }: Subject): boolean => !!field && isDated(field);
  const dates = measures.filter(isDate).flatMap(read);
  // In "texas in 1999" and "before 1995" a year is a year. "Over 2000" may be a sum, and a lone "1999" anything.
  const mayBeNumber = ({ item }: Clause): boolean =>
    !dates.length ||
    item.operator !== 'eq' ||
    (given.length === 1 && textOf(reader.text, given) === reader.text.trim());
  const speaksOfTime = ['before', 'after'].some((name) => labelsOf(reader, name).includes(given[0]?.folded ?? ''));
  const numbers = speaksOfTime && dates.length ? [] : measures.filter((subject) => !isDate(subject)).flatMap(read);
  return [...dates, ...numbers.filter(mayBeNumber)];
}

/** The `> other cost` of `repair cost > other cost`. Its comparison is read as that of a number would be. */
function comparisonClauses(reader: Reader, match: Match<Subject>, words: readonly Word[]): Clause[] {
  const { target, field } = match.item;
  const isComparable = (other: Subject): boolean =>
    other !== match.item &&
    !!field &&
    !!other.field &&
    (isNumeric(field) ? isNumeric(other.field) : field.type === other.field.type) &&
    scopePathOf(reader.resource, other.target).join() === scopePathOf(reader.resource, target).join();
  return words.slice(1).flatMap((_, index) => {
    const others = lookUp(reader, reader.catalog.fields, words.slice(index + 1)).filter(({ item }) =>
      isComparable(item),
    );
    if (!others.length) return [];
    const comparison = withSign(reader, `${textOf(reader.text, words.slice(0, index + 1))} 1`);
    const [reading] = reader.phrase(comparison, INTEGER, match.item).filter(({ value }) => value === 1);
    const operator = reading?.operator === 'is_not' ? 'not_eq' : reading?.operator;
    return others.flatMap(({ item, cost, guessed }) =>
      clause(
        { ...match, guessed: guessed || match.guessed },
        operator ? { ...target, operator, other: item.target } : undefined,
        cost,
      ),
    );
  });
}

const TEXT_SIGNS: Readonly<Record<string, string>> = { '=': 'eq', '==': 'eq', '!=': 'is_not' };

/** An operator's label in the user's language, and in English. */
function labelsOf({ sentence }: Reader, operator: string): string[] {
  return [own(sentence.operators, operator), factsOf(operator).label].flatMap((label) =>
    label ? foldWord(label) : [],
  );
}

/** The `starts with san` of `name starts with san`. Without an operator, the field contains the text. */
function textClauses(reader: Reader, match: Match<Subject>, words: readonly Word[], isMarked: boolean): Clause[] {
  const { target } = match.item;
  const allowed = operatorsOn(reader, target).filter((name) => reader.resource.operators.get(name)?.shape === 'single');
  const write = (operator: string | undefined, value: readonly Word[], cost: number): Clause[] => {
    const text = textOf(reader.text, value).replace(/^["“](.+)["”]$/, '$1');
    const isOpenEnded = value.some(
      ({ folded }) => reader.vocabulary.and.has(folded) || reader.vocabulary.or.has(folded),
    );
    if (!operator || !text || isOpenEnded) return [];
    return clause(match, { ...target, operator, value: text }, cost + COSTS.wordOfText * (value.length - 1));
  };
  // The longest label wins, so that "is not x" is never "is" with the value "not x".
  for (let length = words.length; length > 0; length--) {
    const label = foldWord(textOf(reader.text, words.slice(0, length)));
    const operator = allowed.find((name) => own(TEXT_SIGNS, label) === name || labelsOf(reader, name).includes(label));
    if (operator) return write(operator, words.slice(length), 0);
  }
  const usual = ['icontains', 'contains', 'eq'].find((name) => allowed.includes(name));
  const isPlain = !match.guessed && !words.some(({ folded }) => reader.vocabulary.not.has(folded));
  return isPlain ? write(usual, words, isMarked ? 0 : COSTS.unnamedOperator) : [];
}

/** What follows a field's name. */
function afterField(reader: Reader, match: Match<Subject>, given: readonly Word[]): Clause[] {
  const { field } = match.item;
  const isMarked = [':', '：'].includes(given[0]?.folded ?? '');
  const words = isMarked ? given.slice(1) : given;
  const text = textOf(reader.text, words);
  const says = (operator: string): boolean =>
    labelsOf(reader, operator).some((label) => ` ${label}`.endsWith(` ${foldWord(text)}`));
  if (says('is_empty')) return presenceClauses(reader, match, true).slice(-1);
  if (says('is_empty_false')) return presenceClauses(reader, match, false).slice(-1);
  if (field && isText(field)) return textClauses(reader, match, words, isMarked);
  if (!field || !isMeasure(field)) return [];
  // "speed is over 120" has a word that the phrase does not.
  const phrases = reader.vocabulary.filler.has(words[0]?.folded ?? '') ? [words, words.slice(1)] : [words];
  return phrases.flatMap((phrase) => [
    ...phraseClauses(reader, match, textOf(reader.text, phrase)),
    ...comparisonClauses(reader, match, phrase),
  ]);
}

/** `speed > 120`, `cost 10k-50k`, `model contains 737`, `speed is empty`. */
function fieldClauses(reader: Reader, words: readonly Word[]): Clause[] {
  return words.slice(1, LONGEST_FIELD_NAME + 1).flatMap((_, index) =>
    lookUp(reader, reader.catalog.fields, words.slice(0, index + 1))
      .slice(0, LIKELY_FIELDS)
      .flatMap((match) => afterField(reader, match, words.slice(index + 1))),
  );
}

/** Every condition that these words could be, all of them together, the likeliest first. */
export function clausesOf(reader: Reader, words: readonly Word[]): readonly Clause[] {
  const { text, finished } = reader;
  const typed = textOf(text, words);
  const isFinished = words.at(-1)?.end !== text.length && typed !== text.trim();
  const clauses =
    (isFinished ? finished.get(typed) : undefined) ??
    [valueClauses, emptinessClauses, fieldClauses, unnamedClauses]
      .flatMap((read) => read(reader, words))
      .sort((a, b) => a.cost - b.cost);
  if (isFinished) finished.set(typed, clauses);
  return clauses;
}
