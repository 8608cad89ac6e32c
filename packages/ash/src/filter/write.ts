import { refName } from '@filterform/core/expression/node';
import type { Json, JsonObject } from '@filterform/core/json';
import { toAshFilter, type AshCondition, type AshFilter } from '@filterform/core/map/ash-filter';
import { fail } from '@filterform/core/result';
import type { Context, Expression, Field, ValueType } from 'filterform';
import { metaOf } from '../spelling/meta';
import type { Dialect } from './dialect';

function spell(dialect: Dialect, type: ValueType, value: Json): Json {
  return dialect.value ? dialect.value(type, value) : value;
}

export function writeArguments(dialect: Dialect, field: Field, given: JsonObject): JsonObject {
  return Object.fromEntries(
    [...(field.arguments?.values() ?? [])].flatMap((argument) => {
      const value = Object.hasOwn(given, argument.name) ? given[argument.name] : undefined;
      return value === undefined ? [] : [[dialect.key(argument), spell(dialect, argument, value)]];
    }),
  );
}

function writeCondition(dialect: Dialect, given: AshCondition, operators?: readonly string[]): JsonObject {
  const refuse = (why: string): never => {
    const name = refName({ ...given.ref, path: given.path });
    return fail('unsupported', `${dialect.label} cannot say the condition on "${name}": ${why}.`, { id: given.id });
  };
  const condition = dialect.adapt(given);
  if (typeof condition === 'string') return refuse(condition);
  const { path, ref, atPath, operator, value } = condition;
  const closed = [...path, ref.field].find((part) => !part.public || !part.filterable);
  if (closed) refuse(`the server does not filter by "${closed.name}". Choose another field`);
  if ([metaOf(ref.type).serverOperators, operators].some((known) => known && !known.includes(operator))) {
    refuse(`it needs "${operator}", which this server lacks there. Choose another operator or value`);
  }
  const operand = ref.owner.operators.get(operator)?.operand(ref.type) ?? ref.type;
  const input = writeArguments(dialect, ref.field, ref.arguments);
  const test: JsonObject = {
    ...(atPath.length > 0 && { [dialect.word('at_path')]: atPath }),
    [dialect.word(operator)]: spell(dialect, operand, value),
    ...(Object.keys(input).length > 0 && { input }),
  };
  return [...path, ref.field].reduceRight((inner: JsonObject, part) => {
    const key = dialect.key(part);
    return /^(and|or|not)$/.test(key)
      ? refuse(`"${key}" is read as a boolean word. Rename the field`)
      : { [key]: inner };
  }, test);
}

/** A filter as a transport spells it, or undefined when there is no condition. `operators` are the server's. */
export function writeFilter(
  dialect: Dialect,
  expression: Expression,
  context?: Context,
  operators?: readonly string[],
): JsonObject | undefined {
  const write = (filter: AshFilter): JsonObject => {
    if (filter.kind === 'condition') return writeCondition(dialect, filter, operators);
    if (filter.kind === 'not') return { not: dialect.listsNot ? [write(filter.operand)] : write(filter.operand) };
    // A group of one says nothing, and in a URL it would be repeated in every key below it.
    const operands = filter.operands.map(write);
    return (operands.length === 1 && operands[0]) || { [filter.kind]: operands };
  };
  const tree = toAshFilter(expression, context);
  return tree && write(tree);
}
