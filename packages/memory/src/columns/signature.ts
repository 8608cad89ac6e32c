import type { Relationship, ValueType } from 'filterform';
import type { Executable } from 'filterform/backend';
import { baseFilter, type Environment } from '../rows/environment';

// The actor, the tenant and the clock reach a node only as literals and through base filters. A signature holds
// both, so two requests get the same one only when the node reads the same values for both.

function typeName({ type, items }: ValueType): string {
  return items ? `${typeName(items)}[]` : type;
}

export function pathSignature(path: readonly Relationship[], env: Environment): unknown {
  return path.map(({ name, through, destination }) => [
    name,
    through && signature(baseFilter(env, through), env),
    signature(baseFilter(env, destination), env),
  ]);
}

/** Plain data that is equal for two nodes of one resource only when they compute the same. */
export function signature(node: Executable | undefined, env: Environment): unknown {
  const of = (part: Executable | undefined): unknown => signature(part, env);
  switch (node?.kind) {
    case undefined:
      return null;
    case 'literal':
      return [node.kind, typeName(node.type), node.value];
    case 'ref': {
      const steps = node.steps.map(({ key, member }) => [key, !!member]);
      return [node.kind, pathSignature(node.path, env), node.field.name, node.arguments, steps];
    }
    case 'call':
      return [node.kind, node.name, typeName(node.type), node.args.map(of)];
    case 'and':
    case 'or':
      return [node.kind, node.operands.map(of)];
    case 'not':
      return [node.kind, of(node.operand)];
    case 'exists':
      return [node.quantifier, pathSignature(node.from, env), pathSignature(node.path, env), of(node.condition)];
    case 'aggregate': {
      const parts = [node.value, node.filter, ...node.sort.map(({ value }) => value)];
      return [node.kind, node.field.name, pathSignature(node.from, env), pathSignature(node.path, env), parts.map(of)];
    }
  }
}
