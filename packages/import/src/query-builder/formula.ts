// Writes a rule that compares fields or expressions as the text of a formula.

import { fail, isJson, isList, printName, printValue, quote } from '@filterform/core/internal';
import { asList, dig, type RawObject } from '../input/shape';
import { toList } from './operators';

const SIGNS = new Map([
  ['eq', '=='],
  ['not_eq', '!='],
  ['less_than', '<'],
  ['less_than_or_equal', '<='],
  ['greater_than', '>'],
  ['greater_than_or_equal', '>='],
]);

/** Division is not here: some databases truncate it, and formulas never do. */
const ARITHMETIC = new Map<unknown, string>([
  ['add', '+'],
  ['subtract', '-'],
  ['multiply', '*'],
]);

const MAX_DEPTH = 32;

function refusePart(what: string, culprit: unknown): never {
  return fail(
    'unsupported',
    `The saved ${what} ${quote(culprit ?? null)} has no match here. Write this condition again.`,
    {
      culprit,
    },
  );
}

const writeField = (name: unknown): string =>
  typeof name === 'string' && name ? name.split('.').map(printName).join('.') : refusePart('field', name);

const writeValue = (value: unknown): string =>
  value !== null && isJson(value) ? printValue(value) : refusePart('value', value);

/** Editors save numbers as text. */
const writeNumber = (value: unknown): string =>
  typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? value : writeValue(value);

function writeExpression(node: unknown, depth = 0): string {
  const kind = dig(node, 'kind');
  if (kind === 'field') return writeField(dig(node, 'field'));
  if (kind === 'value') return (depth ? writeNumber : writeValue)(dig(node, 'value'));
  if (kind === 'parameter') refusePart('parameter', dig(node, 'parameter'));
  if (kind !== 'func' || depth > MAX_DEPTH) refusePart('expression', node);
  const sign = ARITHMETIC.get(dig(node, 'fn'));
  const operands = asList(dig(node, 'args'));
  if (!sign || operands.length < 2) refusePart('function', dig(node, 'fn'));
  return `(${operands.map((operand) => writeExpression(operand, depth + 1)).join(` ${sign} `)})`;
}

/** Without the rule's negation, which the formula carries as a flag. */
export function toFormulaText({ field, lhs, value, valueSource }: RawObject, operator: string): string {
  const subject = lhs ? writeExpression(lhs) : writeField(field);
  if (operator === 'is_nil') return `is_nil(${subject})`;
  const source = valueSource ?? 'value';
  if (source === 'parameter') refusePart('parameter', value);
  const writers = new Map<unknown, (part: unknown) => string>([
    ['field', writeField],
    ['expression', (node) => writeExpression(node)],
    ['value', dig(lhs, 'kind') === 'func' ? writeNumber : writeValue],
  ]);
  const write = writers.get(source) ?? refusePart('source of a value', source);

  if (operator === 'in' || operator === 'between') {
    const items = toList(value, { keepBlanks: operator === 'between' }).map(write);
    if (operator === 'in' && items.length) return items.map((item) => `${subject} == ${item}`).join(' or ');
    if (items.length !== 2) refusePart('list', value);
    return `${subject} >= ${items[0] ?? ''} and ${subject} <= ${items[1] ?? ''}`;
  }
  if (isList(value)) refusePart('value', value);
  const sign = SIGNS.get(operator);
  return sign ? `${subject} ${sign} ${write(value)}` : `${printName(operator)}(${subject}, ${write(value)})`;
}
