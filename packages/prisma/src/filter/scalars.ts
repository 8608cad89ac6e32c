// Tests of a scalar field.
import type { Json } from 'filterform';
import type { Comparison, PatternTest, StoredField, TextTest } from 'filterform/backend';
import type { Column } from '../mapping/columns';
import type { Mapping } from '../mapping/mapping';
import type { FieldTests } from './field-tests';
import { instantAfter, roundingOf, toOperand } from './operands';
import { exactly, guarded, negatedUnless, type Part, type Where } from './parts';
import { matchText } from './text';

const LIKES = { start: 'startsWith', end: 'endsWith', anywhere: 'contains' };

export function scalarTests(mapping: Mapping, column: Column, { attribute, type }: StoredField): FieldTests {
  const { name } = attribute;
  const hasValue = column.isRequired ? undefined : { [name]: { not: null } };
  const present = hasValue ? exactly(hasValue) : true;
  const operand = (value: Json): unknown => toOperand(mapping, column, type, value);

  function on(filter: Where, ignoreCase = false): Where {
    if (mapping.provider !== 'postgresql' || column.kind !== 'text' || type.custom) return { [name]: filter };
    if (ignoreCase) return { [name]: { ...filter, mode: 'insensitive' } };
    // Without a client the provider is only assumed. SQLite and MySQL reject a mode, rather than answer inexactly.
    return { [name]: mapping.schema ? filter : { ...filter, mode: 'default' } };
  }

  /** All the instants that are read as this value. */
  function spanOf(value: Json): Where {
    const end = instantAfter(type, value);
    return on({ gte: operand(value), ...(end && { lt: end }) });
  }

  function oneOf(_: StoredField, given: readonly Json[], holds: boolean): Part {
    const values = given.filter((value) => roundingOf(column, type, value) === 0);
    if (!values.length) return !holds && present;
    if (column.isFiner) return guarded(negatedUnless(holds, { OR: values.map(spanOf) }), hasValue);
    // MariaDB compares a decimal with the items of a list as floats.
    if (column.kind === 'decimal' && mapping.provider === 'mysql')
      return guarded(negatedUnless(holds, { OR: values.map((value) => on({ equals: operand(value) })) }), hasValue);
    if (column.kind !== 'boolean') return guarded(on({ [holds ? 'in' : 'notIn']: values.map(operand) }), hasValue);
    const passing = [true, false].filter((truth) => values.includes(truth) === holds);
    return passing.length === 1 ? guarded(on({ equals: passing[0] }), hasValue) : passing.length > 0 && present;
  }

  function compare(_: StoredField, { operator, value }: Comparison): Part {
    const wantsLower = operator === 'lt' || operator === 'lte';
    if (column.isFiner && (operator === 'lte' || operator === 'gt')) {
      const end = instantAfter(type, value);
      return end ? guarded(on({ [wantsLower ? 'lt' : 'gte']: end }), hasValue) : wantsLower && present;
    }
    const rounding = roundingOf(column, type, value);
    const [ifDown, ifUp] = wantsLower ? ['lte', 'lt'] : ['gt', 'gte'];
    const exact = rounding === 0 ? operator : rounding < 0 ? ifDown : ifUp;
    return guarded(on({ [exact]: operand(value) }), hasValue);
  }

  function text(_: StoredField, test: TextTest | PatternTest, holds: boolean): Part {
    const { ignoreCase } = test;
    // `equals` would be a pattern when it ignores case, and SQLite ignores case only in LIKE.
    const isEquality = 'at' in test && test.at === 'whole' && !(ignoreCase && mapping.provider === 'sqlite');
    const matches = isEquality
      ? on({ in: [operand(test.value)] }, ignoreCase)
      : matchText(mapping, test, (at, pattern) => on({ [LIKES[at]]: pattern }, ignoreCase));
    return guarded(negatedUnless(holds, matches), hasValue);
  }

  const missing = (_: StoredField, isMissing: boolean): Part =>
    isMissing ? !!hasValue && exactly({ [name]: null }) : present;
  return { missing, oneOf, compare, text, pattern: text };
}
