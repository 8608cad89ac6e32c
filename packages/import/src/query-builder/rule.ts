// Reads one of react-querybuilder's rules as a predicate or a formula. It fails where the meaning would change.

import { attempt, castValue, factsOf, fail, isJson, own, PLAIN, quote, resolveName } from '@filterform/core/internal';
import type { Formula, Json, Predicate, Resource, ValueType } from 'filterform';
import { dig, type RawObject } from '../input/shape';
import { toFormulaText } from './formula';
import { MEANINGS, toList, type Meaning } from './operators';

export interface RuleReader {
  readonly resource: Resource;
  /** The app's own meanings, by react-querybuilder's name for an operator. */
  readonly operators: Readonly<Record<string, string>>;
}

const TEXT_TYPES = new Set(['string', 'ci_string']);

function meaningOf({ resource, operators }: RuleReader, operator: unknown): Meaning {
  const name = typeof operator === 'string' ? operator : '';
  const chosen = own(operators, name);
  if (chosen !== undefined) return { operator: chosen };
  // A custom operator that only shares its name with a built-in one may mean anything.
  const isCustom = resource.operators.has(name) && !factsOf(name).family;
  return (
    MEANINGS.get(name.toLowerCase()) ??
    (isCustom
      ? { operator: name }
      : fail('no_such_operator', `The saved operator ${quote(operator)} is not known. Write this condition again.`, {
          culprit: operator,
        }))
  );
}

function refuseValue(value: unknown, problem: string): never {
  return fail('invalid_value', `The saved value ${quote(value)} ${problem}. Write this condition again.`, {
    culprit: value,
  });
}

/** A value that does not fit its field stays as it was saved, and the form then shows it as a mistake. */
function readValue(type: ValueType | undefined, saved: unknown): Json {
  const given = dig(saved, '$bigint') ?? (typeof saved === 'bigint' ? String(saved) : saved);
  const value = given instanceof Date ? given.toJSON() : given;
  if (value === null || !isJson(value))
    refuseValue(saved ?? null, 'is no value, and exports disagree on what it means');
  if (!type) return value;
  const isText = TEXT_TYPES.has(type.type) || type.type === 'enum';
  const text = typeof value === 'number' || typeof value === 'boolean' ? String(value) : value;
  return castValue(type, isText ? text : value) ?? value;
}

function readRange(type: ValueType | undefined, saved: unknown): Json {
  const ends = toList(saved, { keepBlanks: true });
  if (ends.length !== 2 || ends.includes('')) refuseValue(saved, 'is not a range with both of its ends');
  const values = ends.map((end) => readValue(type, end));
  const isReversed =
    ['integer', 'float', 'decimal'].includes(type?.type ?? '') && Number(values[0]) > Number(values[1]);
  return isReversed ? values.reverse() : values;
}

function readOperand({ resource }: RuleReader, field: string, { operator }: Meaning, saved: unknown): Json {
  const { shape, operand } = resource.operators.get(operator) ?? {};
  const ref = attempt(() => resolveName({ resource }, field));
  const type = ref.ok ? operand?.(ref.value.type) : undefined;
  if (shape === 'flag') return true;
  if (shape === 'pair') return readRange(type, saved);
  // A day is for these operators to widen.
  if (shape !== 'list') return readValue(factsOf(operator).family === 'day' ? undefined : type, saved);
  const items = toList(saved);
  if (!items.length) refuseValue(saved ?? null, 'is an empty list, and exports disagree on what it means');
  return items.map((item) => readValue(type, item));
}

export function readRule(reader: RuleReader, rule: RawObject): Predicate | Formula {
  const meaning = meaningOf(reader, rule.operator);
  const flags = { id: '', ...PLAIN, negated: !!meaning.negated };
  if (rule.lhs || ((rule.valueSource ?? 'value') !== 'value' && meaning.operator !== 'is_nil'))
    return { kind: 'formula', ...flags, text: toFormulaText(rule, meaning.operator) };
  const { field } = rule;
  if (typeof field !== 'string' || !field)
    fail('no_such_field', `The saved field ${quote(field ?? null)} is not a name. Write this condition again.`);
  const value = readOperand(reader, field, meaning, rule.value);
  // "Has a value" is an operator's own flag, which reads better than a negation.
  if (meaning.operator === 'is_nil')
    return {
      kind: 'predicate',
      ...flags,
      negated: false,
      path: [],
      field,
      operator: 'is_nil',
      value: !meaning.negated,
    };
  return { kind: 'predicate', ...flags, path: [], field, operator: meaning.operator, value };
}
