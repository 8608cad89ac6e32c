// This folder reads and writes a whole filter as text: ours, or Elixir for Ash's `expr`. This file is the way in.
import { withNow, type Context } from '../../base/context';
import { checkCondition } from '../../expression/check';
import { nodesBelow, TRUE, type Expression, type Node } from '../../expression/node';
import { expressionToRoot } from '../../form/from-expression';
import { rootToText } from '../../form/to-text';
import { quote } from '../../base/json';
import { attempt, blame, fail, type Result } from '../../base/result';
import type { Resource } from '../../model/resource';
import { conditionForAsh } from './ash-conditions';
import { ashDialect } from './ash-dialect';
import { readAshCall } from './ash-reading';
import { parseSyntax } from '../../syntax/parser';
import { printNode } from '../../expression/print-node';
import { asRoot } from '../../syntax/syntax';
import { expressionToWrite, type FilterInput } from '../../query/conditions';

/** The dialect that `toFilterText` writes, and the context that the Ash dialect needs. */
export interface TextOptions extends Context {
  /** `ash` gives Elixir for Ash's `expr`, with derived operators expanded and relative dates resolved. */
  readonly dialect?: 'filterform' | 'ash';
}

/**
 * Reads text as user input: private fields do not exist for it, and it may use no `^` pin.
 *
 * @example
 * const parsed = parseFilterText(order, 'total > 100 and status == "paid"');
 * if (parsed.ok) await source.read({ filter: parsed.value });
 */
export function parseFilterText<R extends Resource>(resource: R, text: string): Result<Expression<R>> {
  return attempt(() => {
    if (typeof text !== 'string')
      fail('syntax_error', `${quote(text)} is not text. Use parseFilterMap for a map.`, { position: 0 });
    return {
      resource,
      root:
        checkCondition({ resource, tally: { components: 0 }, readCall: readAshCall }, asRoot(parseSyntax(text))) ??
        TRUE,
    };
  });
}

function printAsh(resource: Resource, root: Node): string {
  const dialect = ashDialect(resource);
  const whole = attempt(() => printNode(root, dialect));
  if (whole.ok) return whole.value;
  // Print again, from the leaves up, to find the condition at fault.
  const visit = (node: Node): string =>
    blame({ id: node.id }, () => {
      if (node.kind !== 'call') nodesBelow(node).forEach(visit);
      return printNode(node, dialect);
    });
  return visit(root);
}

/**
 * Prints a filter as text that `parseFilterText` reads back, or with `dialect: 'ash'` as an Ash expression.
 *
 * @example
 * const text = unwrap(toFilterText(form));
 */
export function toFilterText(filter: FilterInput, { dialect, ...context }: TextOptions = {}): Result<string> {
  return attempt(() => {
    const { resource, root } = expressionToWrite(filter);
    return dialect === 'ash'
      ? printAsh(resource, conditionForAsh(resource, root, withNow(context)))
      : rootToText(resource, expressionToRoot(root));
  });
}
