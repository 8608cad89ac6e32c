// The way back from a checked tree to components. What no predicate can say becomes a formula.
import type { Node } from '../expression/node';
import { compact } from '../base/json';
import { printNode } from '../expression/print-node';
import { PLAIN, type Component, type Group } from './form';
import { asRootGroup } from './load';
import { targetOfRef } from './target';

function toComponent(node: Node, keepIds: boolean): Component {
  const base = { id: (keepIds ? node.id : undefined) ?? '', ...PLAIN };
  const children = (operands: readonly Node[]): Component[] => operands.map((operand) => toComponent(operand, keepIds));
  if ('operands' in node) return { kind: 'group', ...base, operator: node.kind, components: children(node.operands) };
  if (node.kind === 'not') {
    const operand = toComponent(node.operand, keepIds);
    return { ...operand, id: operand.id || base.id, negated: !operand.negated };
  }
  if (node.kind === 'exists' && !node.from.length) {
    const { condition, quantifier, path } = node;
    const body = condition && 'operands' in condition ? condition : undefined;
    const components = children(body?.operands ?? (condition ? [condition] : []));
    return {
      kind: 'group',
      ...base,
      operator: body?.kind ?? 'and',
      components,
      scope: { path: path.map(({ name }) => name), quantifier },
    };
  }
  if (node.kind === 'call') {
    const [subject, value] = node.args;
    const target = subject?.kind === 'ref' && subject.owner.operators.has(node.name) && targetOfRef(subject);
    if (target && value?.kind === 'literal')
      return compact({ kind: 'predicate', ...base, ...target, operator: node.name, value: value.value });
  }
  return { kind: 'formula', ...base, text: printNode(node) };
}

/** Components that mean what `root` means. Their ids are empty unless `keepIds` asks for the nodes' own. */
export function expressionToRoot(root: Node, keepIds = false): Group {
  if (root.kind === 'literal' && root.value === true) return asRootGroup();
  const component = toComponent(root, keepIds);
  return component.kind === 'group' && !component.scope ? component : asRootGroup(component);
}
