// `filterform/backend`: all that a filter writer or a source needs. docs/backends.md describes each name.

// A filter language: describe it as a target.
export { writeExecutable, writeFilter } from './filter/write-filter';
export {
  capabilitiesOf,
  type Comparison,
  type FilterTarget,
  type Precision,
  type TargetTests,
  type TestName,
} from './filter/target';
export { escapeLike } from '../expression/derived';
export {
  escapeRegex,
  readPattern,
  spellPattern,
  type PatternSyntax,
  type PatternTest,
  type TextTest,
} from './patterns';
export { refuse, roundDown, toStoredField, type StoredField } from './stored-field';
export type { FilterInput } from '../query/conditions';

// A source: write a driver.
export { createSource, type DriverSource } from './source/create-source';
export type {
  CountedValue,
  Driver,
  DriverRequest,
  FilterCompiler,
  HistogramRequest,
  RowsRequest,
  SourceOptions,
  ValuesRequest,
} from './source/driver';

// Plans, and the three-valued tree in them.
export { planFilter, planRead, type FilterPlan, type LoadPlan, type ReadPlan } from './plan';
export { planFacets, type FacetPlan, type FieldPlan, type RangePlan, type ValuesPlan } from './facet-plan';
export { withNow } from '../base/context';
export {
  baseFilterOf,
  inlineRef,
  primaryKeySort,
  type Aggregate,
  type Executable,
  type ExecutableCall,
  type SortKey,
} from '../expression/executable';
export { operandsOf, type InnerStep, type Literal, type Ref } from '../expression/node';
export { resolveName } from '../expression/reference';
export { canConverge, independentGroups, pathsOf, type Path } from '../expression/related-rows';
export type { AggregateKind, ScalarTypeName } from '../model/definition';
export type { RunnableFunctionName } from '../operators/functions';
export type { PrimitiveOperatorName } from '../operators/table';

// Values, and how unions store them.
export { computeMoment } from '../expression/clock';
export { memberGuards } from '../expression/lower';
export { hasSeveralTags, memberTests } from '../formats/map/stored-path';
export { widestNumberType } from '../operators/functions';
export { castValue } from '../values/cast';
export { compareValues } from '../values/compare';
export { findMember, toStoredUnion } from '../values/union';

// The parts of `createSource`, for a source that runs its plans in a way of its own.
export { hasPublicKey, nextCursor } from './cursor';
export { labelOf } from './facet-plan';
export { listFacetValues, matchesValueSearch } from './facet-values';
export { bucketEdges, toHistogram } from './histogram';
export { keysetCondition } from './keyset';
export { restoreErrorIds } from '../query/query-json';
export { hidesParts, redact, type Redaction } from '../values/redact';

// A schema reader: which columns it shows, and which of them names a record.
export {
  chooseColumns,
  type ChosenColumns,
  type ColumnChoice,
  type ImportResult,
  type Skipped,
} from './columns/choose-columns';
export { chooseLabelField } from './columns/label-field';
export { looksSecret, type ColumnInfo } from './columns/secrets';
