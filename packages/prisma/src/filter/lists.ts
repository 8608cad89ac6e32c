// Tests of a scalar list. Prisma stores null for a list that was never set, and reads it as an empty one.
import type { Json } from 'filterform';
import type { StoredField } from 'filterform/backend';
import type { Column } from '../mapping/columns';
import type { Mapping } from '../mapping/mapping';
import { refuseOn, type FieldTests } from './field-tests';
import { canHold, toOperand } from './operands';
import { exactly, guarded, negatedUnless, type Part, type Where } from './parts';

export function listTests(mapping: Mapping, column: Column, field: StoredField): FieldTests {
  const { name, allowNil } = field.attribute;
  const items = field.type.items ?? field.type;
  const isNull = { [name]: { equals: null } };

  function operands(values: readonly Json[]): unknown[] {
    if (column.isFiner && values.length) refuseOn(mapping, 'test exactly the items of', field);
    return values.map((value) => toOperand(mapping, column, items, value));
  }

  /** Where the attribute does not allow nil, null stands for the empty list, as it does in Prisma. */
  function answer(filter: Where, holds: boolean, ofEmpty: boolean): Part {
    const test = negatedUnless(holds, { [name]: filter });
    return !allowNil && ofEmpty === holds ? exactly({ OR: [isNull, test] }) : guarded(test, { NOT: isNull });
  }

  const missing = (_: StoredField, isMissing: boolean): Part =>
    allowNil ? exactly(negatedUnless(isMissing, isNull)) : !isMissing;
  return {
    missing,
    hasAny(_, given, holds) {
      const values = given.filter((value) => canHold(column, items, value));
      return values.length ? answer({ hasSome: operands(values) }, holds, false) : !holds && missing(field, false);
    },
    equals(_, list, holds) {
      const values = list as readonly Json[];
      if (!values.every((value) => canHold(column, items, value))) return !holds && missing(field, false);
      return answer({ equals: operands(values) }, holds, !values.length);
    },
  };
}
