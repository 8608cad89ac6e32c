export { hasPublicKey, nextCursor, type PageStart } from './cursor';
export { labelOf, planFacets, type FacetPlan, type FieldPlan, type RangePlan, type ValuesPlan } from './facet-plan';
export { listFacetValues, matchesValueSearch } from './facet-values';
export { bucketEdges, toHistogram } from './histogram';
export { planRead, stageConditions, type LoadPlan, type ReadPlan } from './plan';
export { withNow } from '../base/context';
export { computeMoment } from '../expression/clock';
export {
  baseFilterOf,
  inlineRef,
  primaryKeySort,
  toExecutable,
  type Aggregate,
  type Executable,
  type ExecutableCall,
  type SortKey,
} from '../expression/executable';
export { memberGuards } from '../expression/lower';
export { operandsOf, type Literal, type Ref, type InnerStep } from '../expression/node';
export { resolveName } from '../expression/reference';
export { canConverge, independentGroups, pathsOf, type Path } from '../expression/related-rows';
export { hasSeveralTags, memberTests, storedPath } from '../formats/map/stored-path';
export type { AggregateKind, ScalarTypeName } from '../model/definition';
export type { RunnableFunctionName } from '../operators/functions';
export type { PrimitiveOperatorName } from '../operators/table';
export { restoreErrorIds } from '../query/query-json';
export { castValue } from '../values/cast';
export { compareValues } from '../values/compare';
export { hidesParts, redact, type Redaction } from '../values/redact';
export { findMember, toStoredUnion } from '../values/union';
