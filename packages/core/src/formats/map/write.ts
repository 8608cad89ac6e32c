// Writes a filter as an Ash filter map.
import type { Context } from '../../base/context';
import type { JsonObject } from '../../base/json';
import { attempt, fail, type Result } from '../../base/result';
import { toAshFilter, type AshFilter } from './ash-filter';
import { expressionToWrite, type FilterInput } from '../../query/conditions';

/** Conditions as nested JSON, such as `{ total: { greater_than: 10 } }`. */
export type FilterMap = JsonObject;

function writeMap(filter: AshFilter): FilterMap {
  if (filter.kind === 'not') return { not: writeMap(filter.operand) };
  if (filter.kind !== 'condition') return { [filter.kind]: filter.operands.map(writeMap) };
  const { id, path, ref, atPath, operator, value } = filter;
  const test: JsonObject = {
    ...(atPath.length > 0 && { at_path: atPath }),
    [operator]: value,
    ...(Object.keys(ref.arguments).length > 0 && { input: ref.arguments }),
  };
  return [...path, ref.field].reduceRight((inner: JsonObject, { name }) => {
    if (['and', 'or', 'not'].includes(name))
      fail('unsupported', `A filter map reads "${name}" as a boolean word. Rename the field.`, { culprit: name, id });
    return { [name]: inner };
  }, test);
}

/**
 * An Ash filter map: `{}` when there is no condition, and "the primary key is nil" when nothing can match.
 *
 * @example
 * const map = toFilterMap(form, { timeZone: 'Europe/Oslo' });
 * if (map.ok) await fetch('/orders', { method: 'POST', body: JSON.stringify(map.value) });
 */
export function toFilterMap(filter: FilterInput, context?: Context): Result<FilterMap> {
  return attempt(() => {
    const tree = toAshFilter(expressionToWrite(filter), context);
    return tree ? writeMap(tree) : {};
  });
}
