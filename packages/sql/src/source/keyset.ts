import type { Executable, SortKey } from '@filterform/core/expression/executable';
import { FALSE, literal, TRUE } from '@filterform/core/expression/node';
import type { Json } from '@filterform/core/json';
import { BOOLEAN } from '@filterform/core/values/families';
import { isRequired } from '../compile/order';

const call = (name: string, ...args: Executable[]): Executable => ({ kind: 'call', name, args, type: BOOLEAN });
const both = (...operands: Executable[]): Executable => ({ kind: 'and', operands, type: BOOLEAN });
const either = (...operands: Executable[]): Executable => ({ kind: 'or', operands, type: BOOLEAN });

/** True of the rows that sort after one with these values. It starts `a >= 1 and …`, where an index can seek to. */
export function afterCondition(sort: readonly SortKey[], values: readonly Json[]): Executable {
  return sort.reduceRight((onTie: Executable, { value: key, direction, nils }, index) => {
    const value = values[index] ?? null;
    if (value === null) {
      return nils === 'last' ? both(call('is_nil', key, TRUE), onTie) : either(call('is_nil', key, FALSE), onTie);
    }
    const [beyond, bound] = [direction === 'asc' ? 'greater_than' : 'less_than', literal(value, key.type)];
    const later = both(call(`${beyond}_or_equal`, key, bound), either(call(beyond, key, bound), onTie));
    return nils === 'last' && !isRequired(key) ? either(later, call('is_nil', key, TRUE)) : later;
  }, FALSE);
}
