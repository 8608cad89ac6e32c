import type { Executable } from '@filterform/core/expression/executable';
import { compact } from '@filterform/core/json';
import { planFacets } from '@filterform/core/query/facet-plan';
import type { Facet, FacetQuery, FacetResult, Histogram } from '@filterform/core/query/source';
import type { Resource } from '@filterform/core/schema/resource';
import { allOf } from '../compile/filter';
import type { Compiler } from '../compile/rows';
import { sql } from '../fragment';
import { selectFacet } from './facet-values';
import { selectHistogram } from './histogram';
import { selectAll, selectCount, type Selection } from './selection';
import { shareRows } from './shared-rows';

/** Every count, facet and histogram of a query, as one statement. */
export function selectFacets(compiler: Compiler, resource: Resource, query: FacetQuery): Selection<FacetResult> {
  const plan = planFacets(resource, query, compiler.context);
  const { base, search, conditions } = plan;
  const shared = shareRows(compiler, resource, plan);
  const scope = { compiler, resource, plan, shared };
  const countOf = (stage: readonly Executable[]): Selection<number> => selectCount(compiler, resource, allOf(stage));
  const total = shared
    ? { json: sql`(select to_json(count(*)) ${shared.from([])})`, read: Number }
    : countOf([...base, ...search, ...conditions]);
  const all = selectAll<unknown>([
    selectAll([total, ...(query.stages ? [countOf(base), countOf([...base, ...search])] : [])]),
    selectAll(plan.facets.map((facet) => selectFacet(scope, facet))),
    selectAll(plan.ranges.map((range) => selectHistogram(scope, range))),
  ]);
  const byName = <T>(plans: readonly { name: string }[], results: T[]): Record<string, T> =>
    Object.fromEntries(plans.map(({ name }, index) => [name, results[index] as T]));
  return {
    json: shared ? shared.around(all.json) : all.json,
    read(json) {
      const [[count, baseCount, searchCount], facets, ranges] = all.read(json) as [
        [number, number?, number?],
        Facet[],
        Histogram[],
      ];
      return compact({
        count,
        facets: byName(plan.facets, facets),
        ranges: query.ranges && byName(plan.ranges, ranges),
        baseCount,
        searchCount,
      });
    },
  };
}
