import type { Uninferred } from '../base/uninferred';
import { logic, type Expression } from '../expression/node';
import { conditionFor, isSameResource } from '../query/identity';
import type { Resource } from '../model/resource';

/**
 * One filter that requires all of these. As in Ash, bare to-many paths then share their related row.
 * Undefined ones are skipped, and one for another resource throws.
 */
export function andFilters<R extends Resource>(
  first: Expression<R>,
  ...rest: readonly (Expression<Uninferred<R>> | undefined)[]
): Expression<R> {
  const operands = [first, ...rest].flatMap((filter) => {
    if (!filter) return [];
    const { resource } = filter;
    if (!isSameResource(resource, first.resource)) {
      throw new TypeError(
        `Filters on "${first.resource.name}" and "${resource.name}" cannot be joined. Make both from one resource.`,
      );
    }
    const root = conditionFor(first.resource, filter);
    if (root.kind === 'and') return root.operands;
    return root.kind === 'literal' && root.value === true ? [] : [root];
  });
  return { resource: first.resource, root: logic('and', operands) };
}
