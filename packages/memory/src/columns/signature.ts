import type { Relationship, ValueType } from 'filterform';
import type { Executable } from '@filterform/core/expression/executable';
import type { Run } from '../rows/scope';

// The actor, the tenant and the clock reach a node only as literals and through base filters. A signature holds
// both, so two requests get the same one only when the node reads the same values for both.

function typeName({ type, items }: ValueType): string {
  return items ? `${typeName(items)}[]` : type;
}

export function pathSignature(path: readonly Relationship[], run: Run): unknown {
  return path.map(({ name, through, destination }) => [
    name,
    through && signature(run.baseFilter(through), run),
    signature(run.baseFilter(destination), run),
  ]);
}

/** Plain data that is equal for two nodes of one resource only when they compute the same. */
export function signature(node: Executable | undefined, run: Run): unknown {
  const of = (part: Executable | undefined): unknown => signature(part, run);
  switch (node?.kind) {
    case undefined:
      return null;
    case 'literal':
      return [node.kind, typeName(node.type), node.value];
    case 'ref': {
      const steps = node.steps.map(({ key, member }) => [key, !!member]);
      return [node.kind, pathSignature(node.path, run), node.field.name, node.arguments, steps];
    }
    case 'call':
      return [node.kind, node.name, typeName(node.type), node.args.map(of)];
    case 'and':
    case 'or':
      return [node.kind, node.operands.map(of)];
    case 'not':
      return [node.kind, of(node.operand)];
    case 'exists':
      return [node.quantifier, pathSignature(node.from, run), pathSignature(node.path, run), of(node.condition)];
    case 'aggregate': {
      const parts = [node.value, node.filter, ...node.sort.map(({ value }) => value)];
      return [node.kind, node.field.name, pathSignature(node.from, run), pathSignature(node.path, run), parts.map(of)];
    }
  }
}
