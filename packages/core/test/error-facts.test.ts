import type * as results from '../src/base/result';
import {
  addPredicate,
  createFilterForm,
  defineSchema,
  formErrors,
  parseFilterText,
  type FilterError,
  type Resource,
} from 'filterform';
import {
  arabicMessages,
  frenchMessages,
  germanMessages,
  japaneseMessages,
  simplifiedChineseMessages,
  spanishMessages,
} from 'filterform/ui';
import { afterEach, expect, test, vi } from 'vitest';
import { errorOf, viaJson } from './support';

/** While `message` is set, every error is made with that text in place of its own. */
const rewording = vi.hoisted(() => ({ message: undefined as string | undefined }));

vi.mock('../src/base/result', async (original) => {
  const actual = await original<typeof results>();
  const fail: typeof actual.fail = (code, message, facts) => actual.fail(code, rewording.message ?? message, facts);
  return { ...actual, fail };
});

afterEach(() => {
  rewording.message = undefined;
});

const item: Resource = defineSchema({
  item: {
    attributes: {
      id: 'integer',
      mass: 'integer',
      day: 'date',
      stage: { type: 'enum', values: ['open', 'closed'] },
      note: { type: 'string', filterable: false },
    },
    relationships: { parent: { type: 'belongs_to', destination: 'item' } },
  },
}).item;

const errorIn = (text: string): FilterError => errorOf(parseFilterText(item, text))!;

const CASES: [text: string, facts: Partial<FilterError>][] = [
  ['gone == 1', { code: 'no_such_field', culprit: 'gone' }],
  ['note == "a"', { code: 'not_filterable', culprit: 'note' }],
  ['contains(mass, "a")', { code: 'no_such_operator', culprit: 'contains', field: 'mass' }],
  ['parent.mass == "heavy"', { code: 'invalid_value', culprit: 'heavy', field: 'parent.mass', expected: 'integer' }],
  ['mass in [1, "x", 3]', { culprit: 'x', field: 'mass', expected: 'integer', position: 12, end: 15 }],
  ['stage in ["open", "closd"]', { culprit: 'closd', suggestion: '"closed"', position: 18, end: 25 }],
  ['mass == true', { culprit: true, field: 'mass', expected: 'integer' }],
  ['between(mass, 9, 2)', { culprit: 9, field: 'mass' }],
  ['within(day, 3)', { culprit: 3, field: 'day', expected: 'window' }],
  ['mass > day', { culprit: 'day', field: 'mass', expected: 'integer' }],
  [`${'parent.'.repeat(9)}id == 1`, { code: 'limit_exceeded', limit: { of: 'relationship steps', most: 8 } }],
];

test.each(CASES)('the error of %s carries its facts', (text, facts) => {
  const error = errorIn(text);
  expect(error).toMatchObject(facts);
  expect(viaJson(error)).toStrictEqual(error);
});

test.each(CASES)('rewording the error of %s changes nothing else, in any language', (text) => {
  const error = errorIn(text);
  rewording.message = '"1" is "other" wording.';
  const reworded = errorIn(text);
  expect(reworded).toEqual({ ...error, message: rewording.message });
  for (const { errors } of [
    arabicMessages,
    frenchMessages,
    germanMessages,
    japaneseMessages,
    simplifiedChineseMessages,
    spanishMessages,
  ]) {
    expect(errors[error.code]!(reworded)).toBe(errors[error.code]!(error));
  }
});

test('a translation names the text at fault, or else the field', () => {
  const inGerman = germanMessages.errors.invalid_value!;
  expect(inGerman(errorIn('mass == "a \\"b\\""'))).toContain('(„a "b"“)');
  expect(inGerman(errorIn('mass == true'))).toContain('(„mass“)');
});

test.each([
  ['x'.repeat(500), `${'x'.repeat(80)}…`],
  [{ a: [1] }, '{"a":[1]}'],
])('a long or nested culprit is short text', (value, culprit) => {
  const form = addPredicate(createFilterForm(item), { field: 'mass', operator: 'eq', value });
  expect(formErrors(form)).toMatchObject([{ culprit, field: 'mass' }]);
});
