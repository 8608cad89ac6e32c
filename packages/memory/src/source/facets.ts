// Answers `facets`: each one is counted under every condition but its own.
import { unwrap, type FacetQuery, type FacetResult } from 'filterform';
import { planFacets, type Executable } from 'filterform/backend';
import { both, countBits, type Bits } from '../columns/bits';
import { select, selectVisible } from '../columns/select';
import type { Table } from '../columns/table';
import type { Environment } from '../rows/environment';
import { independentGoals, unboundPaths, type Goal } from '../rows/joins';
import { countRange } from './facet-ranges';
import { countValues } from './facet-values';

const goalsOf = (nodes: readonly Executable[]): Goal[] => nodes.map((node) => ({ node, want: true }));

export function facets(table: Table, query: FacetQuery, env: Environment): FacetResult {
  const plan = unwrap(planFacets(env.resource, query, env.run.context));
  const inBase = select(table, goalsOf(plan.base), selectVisible(table, env), env);
  // A search never shares a related row with another condition, but the base may.
  const found = select(table, goalsOf(plan.search), inBase, env);
  const sharing = plan.base.filter((node) => unboundPaths(node).size);
  const goals = goalsOf([...plan.conditions, ...sharing]).map((goal, index) => ({ ...goal, index }));

  // Each condition is run once, however many facets it applies to.
  const known = new Map<string, Bits>();
  const once = (name: string, work: () => Bits): Bits => {
    const bits = known.get(name) ?? work();
    known.set(name, bits);
    return bits;
  };
  const matching = (ignored: readonly number[]): Bits =>
    once(`without ${ignored.join()}`, () => {
      const skipped = new Set(ignored);
      return independentGoals(goals.filter(({ index }) => !skipped.has(index)))
        .map((group) => once(group.map(({ index }) => index).join(), () => select(table, group, found, env)))
        .reduce(both, found);
    });

  const ranges = plan.ranges.map((range) => [range.name, countRange(table, range, matching(range.own), env)] as const);
  return {
    count: countBits(matching([])),
    facets: Object.fromEntries(
      plan.facets.map((facet) => [facet.name, countValues(table, facet, plan.limit, matching(facet.own), env)]),
    ),
    ...(query.ranges && { ranges: Object.fromEntries(ranges) }),
    ...(query.stages && { baseCount: countBits(inBase), searchCount: countBits(found) }),
  };
}
