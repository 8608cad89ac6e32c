// Questions about a node that decide how it is written: whether it needs a subquery, an outer join or a guard.
import { own, startsWith } from '@filterform/core/internal';
import {
  operandsOf,
  type Executable,
  type ExecutableCall,
  type Path,
  type PrimitiveOperatorName,
  type RunnableFunctionName,
} from 'filterform/backend';
import { isJsonList } from './reference';
import { isUnique } from './rows';
import { sqlType } from './types';

/** Whether a node reads only its own row and rows that can be joined without repeating it, so needs no subquery. */
export function isFlat(node: Executable): boolean {
  return node.kind === 'ref' ? node.path.every(isUnique) : !('from' in node) && operandsOf(node).every(isFlat);
}

/** The operands of nested groups of one kind. Each keeps the nearest id, so that an error can point at it. */
export function flattened(kind: 'and' | 'or', node: Executable): readonly Executable[] {
  if (node.kind !== kind) return [node];
  return node.operands.flatMap((operand) => flattened(kind, { ...operand, id: operand.id ?? node.id }));
}

/** Calls that may give something other than nil for a nil first argument. */
const ABSORBS_NIL: ReadonlySet<string> = new Set<PrimitiveOperatorName | RunnableFunctionName | 'type_in'>([
  'is_nil',
  'is_distinct_from',
  'is_not_distinct_from',
  'in',
  'type_in',
  'if',
  'fallback',
  'list',
]);

/** Whether the node is sure to be nil where `path` leads to no row. */
function isNilWithout(node: Executable, path: Path): boolean {
  if (node.kind === 'ref') return startsWith(node.path, path);
  if (node.kind === 'not') return isNilWithout(node.operand, path);
  return node.kind === 'call' && !ABSORBS_NIL.has(node.name) && !!node.args[0] && isNilWithout(node.args[0], path);
}

/** True only if the condition cannot hold where `path` leads to no row, so that an inner join will do. */
export function needsRow(node: Executable, path: Path): boolean {
  if (node.kind === 'and') return node.operands.some((operand) => needsRow(operand, path));
  if (node.kind === 'or') return node.operands.every((operand) => needsRow(operand, path));
  if (node.kind === 'exists') return node.quantifier === 'some' && startsWith(node.from, path);
  if (node.kind !== 'call') return isNilWithout(node, path);
  const [subject, value] = node.args;
  // These can be false for a nil subject, but never true.
  const isNotNilTest = node.name === 'is_nil' && value?.kind === 'literal' && !value.value;
  const wantsValue = node.name === 'in' || node.name === 'type_in' || isNotNilTest;
  return isNilWithout(wantsValue && subject ? subject : node, path);
}

/** This guards hidden rows (see `shielded`), so a new operator must say here whether its SQL is safe for any value. */
const NEVER_RAISES: Readonly<Record<PrimitiveOperatorName | 'type_in', boolean>> = {
  eq: true,
  not_eq: true,
  less_than: true,
  less_than_or_equal: true,
  greater_than: true,
  greater_than_or_equal: true,
  in: true,
  type_in: true,
  is_nil: true,
  is_distinct_from: true,
  is_not_distinct_from: true,
  contains: true,
  string_starts_with: true,
  string_ends_with: true,
  like: true,
  ilike: true,
  has: true,
  intersects: true,
};

/** A value of any other type is cast when it is read from JSON, and the cast may fail. */
const READ_WITHOUT_CAST = new Set(['text', 'text[]', 'jsonb']);

function callCanRaise({ name, args }: ExecutableCall): boolean {
  const [subject] = args;
  if (subject?.kind === 'ref' && subject.owner.operators.get(name)?.custom?.leakproof) return false;
  // A decimal that meets a float is converted, and may be too large for that.
  const areFloats = args.map(({ type }) => (type.items ?? type).type === 'float');
  const converts = name !== 'is_nil' && areFloats.includes(true) && areFloats.includes(false);
  return converts || !own(NEVER_RAISES, name);
}

/** Whether some stored value could make PostgreSQL raise an error here: an overflow, say, or a failed cast. */
export function canRaise(node: Executable): boolean {
  switch (node.kind) {
    case 'ref':
      return (node.steps.length > 0 || isJsonList(node)) && !READ_WITHOUT_CAST.has(sqlType(node.type));
    case 'exists':
      return !!node.condition && canRaise(node.condition);
    case 'aggregate':
      return (
        node.aggregate === 'sum' ||
        node.aggregate === 'avg' ||
        [node.value, node.filter, ...node.sort.map(({ value }) => value)].some((part) => part && canRaise(part))
      );
    case 'call':
      return callCanRaise(node) || node.args.some(canRaise);
    default:
      return operandsOf(node).some(canRaise);
  }
}
