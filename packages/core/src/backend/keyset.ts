// Builds conditions by hand, above all the one that starts a page after a cursor's row.
import type { Json } from '../base/json';
import type { Executable, SortKey } from '../expression/executable';
import { isRequired } from '../expression/derived';
import { FALSE, literal, TRUE } from '../expression/node';
import { BOOLEAN } from '../values/families';

export function test(name: string, subject: Executable, operand: Executable): Executable {
  return { kind: 'call', name, args: [subject, operand], type: BOOLEAN };
}

export function allOf(operands: readonly Executable[]): Executable {
  return operands.length > 1 ? { kind: 'and', operands, type: BOOLEAN } : (operands[0] ?? TRUE);
}

const either = (...operands: Executable[]): Executable => ({ kind: 'or', operands, type: BOOLEAN });

/** True of the rows that sort after one with these values. It starts `a >= 1 and …`, where an index can seek to. */
export function keysetCondition(sort: readonly SortKey[], values: readonly Json[]): Executable {
  return sort.reduceRight((onTie: Executable, { value: key, direction, nils }, index) => {
    const value = values[index] ?? null;
    const isNil = test('is_nil', key, TRUE);
    if (value === null) return nils === 'last' ? allOf([isNil, onTie]) : either(test('is_nil', key, FALSE), onTie);
    const [beyond, bound] = [direction === 'asc' ? 'greater_than' : 'less_than', literal(value, key.type)];
    const later = allOf([test(`${beyond}_or_equal`, key, bound), either(test(beyond, key, bound), onTie)]);
    return nils === 'last' && !(key.kind === 'ref' && isRequired(key)) ? either(later, isNil) : later;
  }, FALSE);
}
