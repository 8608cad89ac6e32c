import { withNow, type Context } from '../base/context';
import { call, literal, operandsOf, type Expression, type Node } from '../expression/node';
import { resolveName } from '../expression/reference';
import { expressionOf } from '../form/check';
import type { FilterForm } from '../form/form';
import { isSameCondition } from '../form/same-filter';
import type { Json } from '../base/json';
import { conditionFor } from '../query/identity';
import { attempt } from '../base/result';
import type { Resource } from '../model/resource';
import { castValue } from '../values/cast';
import type { Claim } from './claim';
import { implies, isContradiction, newBudget } from './search';
import { translator } from './translate';

type Filter = FilterForm | Expression;

/** An invalid form proves nothing. */
function proves(proof: () => boolean): boolean {
  const result = attempt(proof);
  return result.ok && result.value;
}

function truthIn(resource: Resource, context?: Context): (node: Node) => Claim {
  const truthOf = translator(resource, context && withNow(context));
  return (node) => truthOf(node).yes;
}

/**
 * True when no row can match. False means only that no proof was found. With a context, relative dates and days
 * are read in it; without one, the answer holds at any time and in any zone. Search is not considered.
 */
export function isImpossible(filter: Filter, context?: Context): boolean {
  return proves(() => {
    const { resource, root } = expressionOf(filter);
    return isContradiction(newBudget(), truthIn(resource, context)(root));
  });
}

/** True when `filter` is proved to select every row that `candidate` selects. The context is as for `isImpossible`. */
export function isSubsetOf(candidate: Filter, filter: Filter, context?: Context): boolean {
  return proves(() => {
    const [inner, outer] = [expressionOf(candidate), expressionOf(filter)];
    // This fails, and so proves nothing, for a filter on another resource.
    const wider = conditionFor(inner.resource, outer);
    const truth = truthIn(inner.resource, context);
    // Related rows that satisfy one filter serve for the other too, so each choice of them can be judged alone.
    return isSameCondition(inner.root, wider) || implies(newBudget(), truth(inner.root), truth(wider));
  });
}

function valuesFor(name: string, node: Node): Json[] {
  const [subject, operand] = node.kind === 'call' ? node.args : [];
  const isKey = subject?.kind === 'ref' && !subject.path.length && subject.field.name === name;
  if (isKey && operand?.kind === 'literal') return [operand.value].flat();
  return operandsOf(node).flatMap((part) => valuesFor(name, part));
}

/** True when every match is proved to have one and the same primary key, so that at most one row matches. */
export function pinsPrimaryKey(filter: Filter, context?: Context): boolean {
  return proves(() => {
    const { resource, root } = expressionOf(filter);
    const truth = truthIn(resource, context);
    const budget = newBudget();
    const isPinned = (name: string): boolean => {
      const key = resolveName({ resource, trusted: true }, name);
      return [...new Set(valuesFor(name, root))].some((given) => {
        const value = budget.steps > 0 ? (castValue(key.type, given) ?? null) : null;
        return value !== null && implies(budget, truth(root), truth(call('eq', [key, literal(value, key.type)])));
      });
    };
    return resource.primaryKey.length > 0 && resource.primaryKey.every(isPinned);
  });
}
