import type { Executable } from '@filterform/core/expression/executable';
import { operandsOf } from '@filterform/core/expression/node';
import { startsWith, type Path } from '@filterform/core/expression/related-rows';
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
const ABSORBS_NIL = /^(is_nil|is_(not_)?distinct_from|in|type_in|if|fallback|list)$/;

function isNilWithout(node: Executable, path: Path): boolean {
  if (node.kind === 'ref') return startsWith(node.path, path);
  if (node.kind === 'not') return isNilWithout(node.operand, path);
  return node.kind === 'call' && !ABSORBS_NIL.test(node.name) && !!node.args[0] && isNilWithout(node.args[0], path);
}

/** True only if the condition cannot hold where `path` leads to no row, so that an inner join will do. */
export function needsRow(node: Executable, path: Path): boolean {
  if (node.kind === 'and') return node.operands.some((operand) => needsRow(operand, path));
  if (node.kind === 'or') return node.operands.every((operand) => needsRow(operand, path));
  if (node.kind === 'exists') return node.quantifier === 'some' && startsWith(node.from, path);
  if (node.kind !== 'call') return isNilWithout(node, path);
  const [subject, value] = node.args;
  const wantsValue =
    /^(type_)?in$/.test(node.name) || (node.name === 'is_nil' && value?.kind === 'literal' && !value.value);
  return isNilWithout(wantsValue && subject ? subject : node, path);
}

const CANNOT_RAISE =
  /^((not_)?eq|(less|greater)_than(_or_equal)?|(type_)?in|is_\w+_from|is_nil|contains|string_(starts|ends)_with|i?like|has|intersects)$/;

/** Whether some stored value could make PostgreSQL raise an error here: an overflow, say, or a failed cast. */
export function canRaise(node: Executable): boolean {
  switch (node.kind) {
    case 'ref':
      return (node.steps.length > 0 || isJsonList(node)) && !/^(text|jsonb)/.test(sqlType(node.type));
    case 'exists':
      return !!node.condition && canRaise(node.condition);
    case 'aggregate':
      return (
        /^(sum|avg)$/.test(node.aggregate) ||
        [node.value, node.filter, ...node.sort.map(({ value }) => value)].some((part) => part && canRaise(part))
      );
    case 'call': {
      // A decimal that meets a float is converted, and may be too large for that.
      const kinds = node.args.map(({ type }) => (type.items ?? type).type === 'float');
      const converts = node.name !== 'is_nil' && kinds.includes(true) && kinds.includes(false);
      const [subject] = node.args;
      const vouched = subject?.kind === 'ref' && subject.owner.operators.get(node.name)?.custom?.leakproof;
      return (!vouched && (converts || !CANNOT_RAISE.test(node.name))) || node.args.some(canRaise);
    }
    default:
      return operandsOf(node).some(canRaise);
  }
}
