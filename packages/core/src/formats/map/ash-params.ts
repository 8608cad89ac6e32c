// Writes a form as the params of an AshPhoenix.FilterForm.
import type { Context } from '../../base/context';
import { pathName, refName } from '../../expression/node';
import type { JsonObject } from '../../base/json';
import { toAshFilter, type AshCondition, type AshFilter } from './ash-filter';
import { attempt, fail, type Result } from '../../base/result';
import { expressionToWrite, type FilterInput } from '../../query/conditions';

function writePredicate({ id, path, ref, atPath, operator, value }: AshCondition, negated: boolean): JsonObject {
  const refuse = (why: string): never =>
    fail(
      'unsupported',
      `AshPhoenix.FilterForm cannot hold the condition on "${refName(ref)}": ${why}. Send toFilterMap instead.`,
      { culprit: refName(ref), id },
    );
  if (atPath.length) refuse('it reaches nothing inside a field');
  // In params, "" means that nothing was entered. Inside a list it stays a value.
  if (value === '' && operator !== 'eq' && operator !== 'not_eq') refuse('its value is empty text');
  const flipped = value === '' && operator === 'not_eq';
  return {
    field: ref.field.name,
    operator: value === '' ? 'in' : operator,
    value: value === '' ? [''] : value,
    path: pathName(path),
    ...(negated !== flipped && { negated: true }),
    ...(Object.keys(ref.arguments).length > 0 && { arguments: ref.arguments }),
  };
}

/** `AshPhoenix.FilterForm.new` ignores a group's negation, so negations move down to the predicates. */
function write(filter: AshFilter, negated: boolean): JsonObject {
  if (filter.kind === 'not') return write(filter.operand, !negated);
  if (filter.kind === 'condition') return writePredicate(filter, negated);
  return {
    operator: (filter.kind === 'and') === negated ? 'or' : 'and',
    components: Object.fromEntries(filter.operands.map((operand, index) => [index, write(operand, negated)])),
  };
}

/** Params for a real AshPhoenix.FilterForm. What it could not hold exactly is an `unsupported` error. */
export function toAshParams(input: FilterInput, context?: Context): Result<JsonObject> {
  return attempt(() => {
    const filter = toAshFilter(expressionToWrite(input), context);
    const params = filter ? write(filter, false) : { operator: 'and' };
    return 'field' in params ? { operator: 'and', components: { 0: params } } : params;
  });
}
