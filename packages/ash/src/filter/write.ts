// Writes a filter as Ash's filter map, in one transport's spelling.

import { fail, refName, toAshFilter, type AshCondition, type AshFilter } from '@filterform/core/internal';
import type { Context, Expression, Field, Json, JsonObject, ValueType } from 'filterform';
import { metaOf } from '../spelling/meta';
import { BOOLEAN_WORDS, type Dialect } from './dialect';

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

function refuse({ label }: Dialect, { ref, path, id }: AshCondition, why: string): never {
  const name = refName({ ...ref, path });
  return fail('unsupported', `${label} cannot say the condition on "${name}": ${why}.`, { id, culprit: name });
}

function writeCondition(dialect: Dialect, condition: AshCondition, operators?: readonly string[]): JsonObject {
  const { path, ref, atPath, operator, value } = condition;
  const parts = [...path, ref.field];
  const closed = parts.find((part) => !part.public || !part.filterable);
  if (closed) refuse(dialect, condition, `the server does not filter by "${closed.name}". Choose another field`);
  if ([metaOf(ref.type).serverOperators, operators].some((known) => known && !known.includes(operator))) {
    const why = `it needs "${operator}", which this server lacks there. Choose another operator or value`;
    refuse(dialect, condition, why);
  }
  const keys = parts.map((part, index) => dialect.key(part, path[index - 1]));
  const reserved = keys.find((key) => BOOLEAN_WORDS.has(key));
  if (reserved) refuse(dialect, condition, `"${reserved}" is read as a boolean word. Rename the field`);

  const operand = ref.owner.operators.get(operator)?.operand(ref.type) ?? ref.type;
  const input = writeArguments(dialect, ref.field, ref.arguments);
  const test: JsonObject = {
    ...(atPath.length > 0 && { [dialect.word('at_path')]: atPath }),
    [dialect.word(operator)]: spell(dialect, operand, value),
    ...(Object.keys(input).length > 0 && { input }),
  };
  return keys.reduceRight((inner: JsonObject, key) => ({ [key]: inner }), test);
}

function writeTree(dialect: Dialect, tree: AshFilter, writeLeaf: (leaf: AshCondition) => JsonObject): JsonObject {
  if (tree.kind === 'condition') return writeLeaf(tree);
  if (tree.kind === 'not') {
    const operand = writeTree(dialect, tree.operand, writeLeaf);
    return { not: dialect.listsNot ? [operand] : operand };
  }
  const operands = tree.operands.map((operand) => writeTree(dialect, operand, writeLeaf));
  const [first, second] = operands;
  // A group of one says nothing, and in a URL it would be repeated in every key below it.
  return first && !second ? first : { [tree.kind]: operands };
}

/** A filter as a transport spells it, or undefined when there is no condition. `operators` are the server's. */
export function writeFilter(
  dialect: Dialect,
  expression: Expression,
  context?: Context,
  operators?: readonly string[],
): JsonObject | undefined {
  const writeAdapted = (condition: AshCondition): JsonObject => {
    const adapted = dialect.adapt(condition);
    if (typeof adapted === 'string') return refuse(dialect, condition, adapted);
    return writeTree(dialect, adapted, (leaf) => writeCondition(dialect, leaf, operators));
  };
  const tree = toAshFilter(expression, context);
  return tree && writeTree(dialect, tree, writeAdapted);
}
