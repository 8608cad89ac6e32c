// Reads text written in a schema. It is trusted, and is checked again for each use with that use's arguments and context.

import type { Context } from '../base/context';
import { own, type JsonObject } from '../base/json';
import type { Field, Relationship, Resource } from '../model/resource';
import { parseSyntax } from '../syntax/parser';
import type { Syntax } from '../syntax/syntax';
import { checkCondition, checkValue } from './check';
import { PENDING } from './check-call';
import { coerce } from './coerce';
import { literal, TRUE, type Node } from './node';
import type { TextLookup } from './text-lookup';

/** Only a memo: parsing gives the same syntax every time. */
const parsed = new WeakMap<Resource, Map<string, Syntax>>();

function syntaxOf(resource: Resource, text: string): Syntax {
  const known = parsed.get(resource) ?? new Map<string, Syntax>();
  const syntax = known.get(text) ?? parseSyntax(text);
  parsed.set(resource, known.set(text, syntax));
  return syntax;
}

/** A base filter, an aggregate's filter, an operator's rewrite or a named query's template. */
export function readSchemaCondition(
  resource: Resource,
  text: string,
  context?: Context,
  args: TextLookup['arguments'] = {},
): Node {
  return checkCondition({ resource, trusted: true, arguments: args, context }, syntaxOf(resource, text)) ?? TRUE;
}

/** A calculation's expression, as read from the row at `prefix`. Without `use`, its arguments are pending. */
export function readCalculation(
  resource: Resource,
  field: Field,
  use?: { readonly arguments: JsonObject; readonly context: Context; readonly prefix: readonly Relationship[] },
): Node {
  const args = [...(field.arguments?.values() ?? [])].map((argument): [string, Node] => [
    argument.name,
    use ? literal(own(use.arguments, argument.name) ?? null, argument) : PENDING,
  ]);
  const lookup = {
    resource,
    trusted: true,
    arguments: Object.fromEntries(args),
    context: use?.context,
    prefix: use?.prefix,
  };
  const node = checkValue(lookup, syntaxOf(resource, field.definition.expression ?? ''));
  return coerce(node, field, `the type of "${field.name}"`);
}
