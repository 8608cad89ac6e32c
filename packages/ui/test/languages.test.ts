// Each language is whole, and its messages keep what they are given.
import { sentenceEnglish } from '../../core/src/describe/sentence-messages';
import {
  arabicMessages,
  frenchMessages,
  germanMessages,
  japaneseMessages,
  simplifiedChineseMessages,
  spanishMessages,
} from 'filterform/ui';
import { describe, expect, test } from 'vitest';
import { splitWords, vocabularyOf } from '../../headless/src/offers/words';
import { deferredEnglish } from '../src/conditions/deferred-messages';
import { english as conditions } from '../src/conditions/messages';
import { english as editors } from '../src/editors/messages';
import { english as facets } from '../src/facets/messages';
import { english as forms } from '../src/forms/messages';
import { english as text } from '../src/text/messages';
import { english as toolbar } from '../src/toolbar/messages';

type Wording = (...args: unknown[]) => string;

/** A table's messages by dotted path. */
function flatten(table: object, prefix = ''): [string, unknown][] {
  return Object.entries(table).flatMap(([key, entry]): [string, unknown][] =>
    typeof entry === 'object' && !Array.isArray(entry) ? flatten(entry, `${prefix}${key}.`) : [[prefix + key, entry]],
  );
}

const ENGLISH = flatten({
  sentence: sentenceEnglish,
  conditions: { ...conditions, ...deferredEnglish },
  editors,
  text,
  toolbar,
  facets,
  forms,
});

/** What to look for in a message. As text, they serve for names and for counts alike. */
const MARKS = [17, 28, 39, 46];
const QUANTIFIERS = ['some', 'every', 'none'];

/** The calls to try, for messages that take a keyword or need text. */
const CALLS: Record<string, unknown[][]> = {
  'sentence.unit': [['day', 17]],
  'sentence.rolling': [
    ['last', 17, 'week'],
    ['next', 17, 'year'],
  ],
  'conditions.groupChip': ['all', 'any', 'none', 'notAll'].map((match) => [match, 17]),
  'conditions.scopeChip': QUANTIFIERS.flatMap((quantifier) => [
    [quantifier, '17', 28],
    [quantifier, '17', 0],
  ]),
  'conditions.quantified': QUANTIFIERS.map((quantifier) => [quantifier, '17']),
  'conditions.scopeLead': QUANTIFIERS.map((quantifier) => [quantifier, '17']),
  'facets.noun': [[5, '17', '17']],
  'forms.invalid': [['integer'], ['unknown']],
};

const placesIn = (message: string) => message.match(/\{\w+\}/g)?.sort() ?? [];
const marksIn = (message: string) => MARKS.filter((mark) => message.includes(String(mark)));

describe.each(
  Object.entries({
    arabicMessages,
    frenchMessages,
    germanMessages,
    japaneseMessages,
    simplifiedChineseMessages,
    spanishMessages,
  }),
)('%s', (_, messages) => {
  const own = new Map(flatten(messages));

  test('has every message, with the same places to fill', () => {
    for (const [path, english] of ENGLISH) {
      const message = own.get(path);
      expect(typeof message, path).toBe(typeof english);
      if (typeof english !== 'string') continue;
      expect(message, path).not.toBe('');
      expect(placesIn(message as string), path).toEqual(placesIn(english));
    }
  });

  test('shows every argument that English shows', () => {
    for (const [path, english] of ENGLISH.filter(([, entry]) => typeof entry === 'function')) {
      for (const args of CALLS[path] ?? [MARKS.map(String)]) {
        const expected = (english as Wording)(...args);
        const said = (own.get(path) as Wording)(...args);
        expect(said, path).not.toMatch(/^$|undefined|NaN|\[object/);
        expect(marksIn(said), path).toEqual(marksIn(expected));
        expect(placesIn(said), path).toEqual(placesIn(expected));
      }
    }
  });

  test('words every error, and names the field at fault', () => {
    const error = { code: 'no_such_field', message: 'English', field: 'wingspan' } as never;
    expect(Object.keys(messages.errors).sort()).toEqual(Object.keys(germanMessages.errors).sort());
    for (const reword of Object.values(messages.errors)) expect(reword(error)).not.toMatch(/^$|undefined|English/);
    expect(messages.errors.no_such_field!(error)).toContain('wingspan');
  });
});

test('Arabic counts in all its forms', () => {
  expect([1, 2, 3, 10, 11, 99, 100, 103, 111].map(arabicMessages.editors.days!)).toEqual([
    'يوم واحد',
    'يومان',
    '3 أيام',
    '10 أيام',
    '11 يومًا',
    '99 يومًا',
    '100 يوم',
    '103 أيام',
    '111 يومًا',
  ]);
  expect(arabicMessages.sentence.rolling!('last', 2, 'hour')).toBe('آخر ساعتين');
  expect(arabicMessages.facets.showResults!(1, '1')).toBe('عرض نتيجة واحدة');
});

test('Spanish and French agree in gender and number', () => {
  expect(spanishMessages.sentence.rolling!('last', 3, 'week')).toBe('las últimas 3 semanas');
  expect(frenchMessages.sentence.rolling!('next', 3, 'year')).toBe('3 prochaines années');
  expect([0, 1, 2].map(frenchMessages.editors.days!)).toEqual(['0 jour', '1 jour', '2 jours']);
});

test('a Chinese joining word that holds another stays whole', () => {
  const words = splitWords('爬升或者进近', vocabularyOf(simplifiedChineseMessages.conditions.words));
  expect(words.map(({ folded }) => folded)).toEqual(['爬升', '或者', '进近']);
});
