// The statement of `facets`: the counts, each field's values (facet-values.ts) and each histogram (histogram.ts).
import { compact, mapInSlices } from '@filterform/core/internal';
import { unwrap, type FacetQuery, type FacetResult, type Json, type Resource } from 'filterform';
import { planFacets, type Executable } from 'filterform/backend';
import { allOf } from '../compile/filter';
import type { Compiler } from '../compile/rows';
import { sql } from '../fragment';
import { selectFacet } from './facet-values';
import { selectHistogram } from './histogram';
import { jsonList } from './json';
import { selectAll, selectCount, type JsonSelection } from './selection';
import { shareRows } from './shared-rows';

/** One selection for each field, read into a record by the fields' names. */
async function selectByName<Field extends { readonly name: string }, T>(
  fields: readonly Field[],
  select: (field: Field) => JsonSelection<T>,
  signal: AbortSignal | undefined,
): Promise<JsonSelection<Promise<Record<string, T>>>> {
  const parts = await mapInSlices(fields, (field) => ({ name: field.name, selection: select(field) }), signal);
  return {
    json: jsonList(parts.map(({ selection }) => selection.json)),
    async read(json) {
      const replies = json as Json[];
      const entries = await mapInSlices(
        parts,
        ({ name, selection }, index) => [name, selection.read(replies[index] ?? null)] as const,
        signal,
      );
      return Object.fromEntries(entries);
    },
  };
}

/** Every count, facet and histogram of a query, as one statement. */
export async function selectFacets(
  compiler: Compiler,
  resource: Resource,
  query: FacetQuery,
): Promise<JsonSelection<Promise<FacetResult>>> {
  const plan = unwrap(planFacets(resource, query, compiler.context));
  const { base, search, conditions } = plan;
  const shared = shareRows(compiler, resource, plan);
  const scope = { compiler, resource, plan, shared };
  const countOf = (stage: readonly Executable[]): JsonSelection<number> =>
    selectCount(compiler, resource, allOf(stage));
  const total = shared
    ? { json: sql`(select to_json(count(*)) ${shared.from([])})`, read: Number }
    : countOf([...base, ...search, ...conditions]);
  const counts = selectAll([total, ...(query.stages ? [countOf(base), countOf([...base, ...search])] : [])]);
  const { signal } = compiler.context;
  const facets = await selectByName(plan.facets, (facet) => selectFacet(scope, facet), signal);
  const ranges = await selectByName(plan.ranges, (range) => selectHistogram(scope, range), signal);
  const all = jsonList([counts.json, facets.json, ranges.json]);
  return {
    json: shared ? shared.around(all) : all,
    async read(json) {
      const [countsJson, facetsJson, rangesJson] = json as [Json, Json, Json];
      const [count = 0, baseCount, searchCount] = counts.read(countsJson);
      return compact({
        count,
        facets: await facets.read(facetsJson),
        ranges: query.ranges && (await ranges.read(rangesJson)),
        baseCount,
        searchCount,
      });
    },
  };
}
