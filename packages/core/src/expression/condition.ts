// Makes one condition: finds an operator that fits the subject, and casts the value to what that operator needs.

import { compact, indexedItems, isList, quote, type Json } from '../base/json';
import { fail } from '../base/result';
import { failUnknown, someOf } from '../base/suggest';
import type { Operator } from '../model/operator';
import type { Field, Resource, ValueType } from '../model/resource';
import { factsOf, longName } from '../operators/table';
import { castOrFail } from '../values/cast';
import { compareValues } from '../values/compare';
import { arrayOf, DATE, isDated, isText } from '../values/families';
import { isDay } from '../values/temporal';
import { countsWholeDays, isWindow } from '../values/window';
import { call, castFor, fieldReadBy, literal, nameInMessage, type Call, type Literal, type Node } from './node';
import type { Lookup } from './reference';

function allows(type: Partial<Field>, name: string): boolean {
  return type.operators?.includes(name) ?? true;
}

export function operatorsFor(resource: Resource, type: ValueType): Operator[] {
  return [...resource.operators.values()].filter((operator) => operator.fits(type) && allows(type, operator.name));
}

/** A field with an `operators` list can be used with nothing else, functions included. */
export function assertAllowed(lookup: Lookup, subject: Node, name: string): void {
  if (!lookup.trusted && subject.kind === 'ref' && !allows(subject.type, name)) failMisfit(lookup, subject, name);
}

function failMisfit(lookup: Lookup, subject: Node, name: string): never {
  const fitting = operatorsFor(lookup.resource, subject.type).map((operator) => operator.name);
  return fail(
    'no_such_operator',
    `"${name}" cannot be used on ${nameInMessage(subject)}. Use one of: ${someOf(fitting)}.`,
    {
      culprit: name,
      field: fieldReadBy(subject),
    },
  );
}

export function findOperator(lookup: Lookup, subject: Node, name: string): Operator {
  const operator = lookup.resource.operators.get(longName(name));
  if (!operator) {
    const fitting = operatorsFor(lookup.resource, subject.type).map((each) => each.name);
    failUnknown('no_such_operator', 'operator', name, fitting);
  }
  if (!operator.fits(subject.type)) failMisfit(lookup, subject, operator.name);
  assertAllowed(lookup, subject, operator.name);
  return operator;
}

/** Stored JSON is compared as text, where 5 and "5" are alike but "10" comes before "9". */
function asStoredText(operator: Operator, value: unknown, subject: string): unknown {
  if (isList(value)) return value.map((item) => (isList(item) ? item : asStoredText(operator, item, subject)));
  if (typeof value !== 'number' && typeof value !== 'boolean') return value;
  if (factsOf(operator.name).family === 'order') {
    fail(
      'invalid_value',
      `${subject} has no declared type, so it is ordered as text. Declare its type, or quote ${value}.`,
      { culprit: value },
    );
  }
  return String(value);
}

/** Like a plain cast, but a bare day stays a day, to be widened in the context's zone. */
function castBound(type: ValueType, value: unknown, subject: string): Json {
  return castOrFail(isDated(type) && isDay(value) ? DATE : type, value, subject);
}

function castPair(type: ValueType, value: unknown, subject: string): Json {
  if (!isList(value) || value.length !== 2) {
    fail('invalid_value', `${quote(value)} is not a range for ${subject}. Give two ends; either may be nil.`, {
      culprit: value,
      expected: 'pair',
    });
  }
  const [low, high] = [castBound(type, value[0], subject), castBound(type, value[1], subject)];
  // The order of text depends on the collation, and that of a day and an instant on the zone.
  const ordered = low !== null && high !== null && !isText(type) && (!isDated(type) || isDay(low) === isDay(high));
  if (ordered && compareValues(type, low, high) > 0) {
    fail('invalid_value', `${quote(low)} is above ${quote(high)} for ${subject}. Put the lower first.`, {
      culprit: low,
    });
  }
  return [low, high];
}

function castWindow(type: ValueType, value: unknown, subject: string): Json {
  if (!isWindow(value)) {
    fail(
      'invalid_value',
      `${quote(value)} is not a window for ${subject}. Give a unit and one of last, next and offset.`,
      { culprit: value, expected: 'window' },
    );
  }
  if (type.type === 'date' && !countsWholeDays(value.unit)) {
    fail('invalid_value', `${subject} has no time of day. Use days or a longer unit.`);
  }
  return compact(value);
}

/** Only a primitive operator with one value may be given nil. `has_all` refuses it inside its list instead. */
function isRefusedNil({ name, shape, derived }: Operator, value: unknown): boolean {
  if (name === 'has_all') return isList(value) && value.includes(null);
  return value === null && (derived || shape !== 'single');
}

/** PostgreSQL raises on a pattern that ends in its escape character. */
function endsInEscape(pattern: Json): boolean {
  return typeof pattern === 'string' && pattern.replace(/\\[^]/g, '').endsWith('\\');
}

/** Casts a value to what `operator` needs on a field of `fieldType`. */
export function castOperand(operator: Operator, fieldType: ValueType, given: unknown, subject: string): Literal {
  const { name, shape } = operator;
  const type = operator.operand(fieldType);
  const value = type.storedAs ? asStoredText(operator, given, subject) : given;
  if (isRefusedNil(operator, value)) {
    fail('invalid_value', `"${name}" on ${subject} cannot take nil. Give a value, or use is_empty.`, { culprit: name });
  }
  if (shape === 'list') return literal(castOrFail(arrayOf(type), indexedItems(value) ?? value, subject), arrayOf(type));
  if (shape === 'pair') return literal(castPair(type, value, subject), arrayOf(type));
  if (shape === 'window') return literal(castWindow(type, value, subject), { type: 'map' });
  const { family } = factsOf(name);
  const cast = family === 'day' ? castBound(type, value, subject) : castOrFail(type, value, subject);
  if (family === 'pattern' && endsInEscape(cast)) {
    fail('invalid_value', `The pattern for ${subject} ends in a backslash. Double it, or remove it.`);
  }
  return literal(cast, type);
}

/** Subject, operator, value: the one way in which forms, maps and text make a condition. */
export function buildCondition(lookup: Lookup, subject: Node, name: string, value: unknown): Call {
  const operator = findOperator(lookup, subject, name);
  const operand = castFor(subject, (subjectName) => castOperand(operator, subject.type, value, subjectName));
  return call(operator.name, [subject, operand]);
}
