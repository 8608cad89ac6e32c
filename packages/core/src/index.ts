export type { Context } from './base/context';
export type { Json, JsonObject } from './base/json';
export { FilterFailure, unwrap, type ErrorCode, type FilterError, type Result } from './base/result';

export { defineSchema } from './schema/define';
export type {
  AggregateDefinition,
  AttributeDefinition,
  CalculationDefinition,
  CustomOperator,
  CustomType,
  Definitions,
  RelationshipDefinition,
  ResourceDefinition,
  SchemaOptions,
  Constraints,
  PageLimits,
  RelationshipType,
  TypeName,
} from './model/definition';
export type { FieldName } from './schema/field-names';
export { fields, predicates } from './schema/listing';
export { publicDefinitions } from './schema/public-definitions';
export type { Field, Relationship, Resource, Row, Schema, ValueType } from './model/resource';
export type { RowOf } from './schema/row';
export type { Capabilities } from './model/capabilities';
export type { Operator, ValueShape } from './model/operator';
export type { Sort } from './model/sort';
export { foldText } from './values/fold';
export { readUnion, type UnionValue } from './values/read-union';
export type { DateWindow } from './values/window';

export { toAshParams } from './formats/map/ash-params';
export { toFilterExpression } from './form/check';
export {
  addFormula,
  addGroup,
  addPredicate,
  duplicateComponent,
  moveComponent,
  removeComponent,
  updateFormula,
  updateGroup,
  updatePredicate,
  wrapComponent,
  type FormulaInput,
  type FormulaPatch,
  type GroupInput,
  type Placement,
  type PredicateInput,
  type PredicatePatch,
} from './form/edits';
export { formErrors, type ErrorOptions as FormErrorOptions } from './query/form-errors';
export type {
  Component,
  FilterForm,
  FilterParams,
  Formula,
  Group,
  Predicate,
  Sorter,
  FormPage,
  GroupScope,
} from './form/form';
export { fromSearchParams, toSearchParams, type LinkOptions } from './formats/links';
export { createFilterForm, toParams, type FormOptions } from './form/params';
export {
  addSorter,
  removeSorter,
  setPage,
  setSearch,
  setSort,
  updateSorter,
  type SorterInput,
} from './form/query-edits';
export {
  createFilterStore,
  type ChangeReason,
  type FilterState,
  type FilterStore,
  type StoreOptions,
} from './store/store';
export { validate, type ValidateOptions } from './form/validate';

export { describeFilter, type DescribeOptions } from './describe/describe';
export type { ErrorMessages } from './describe/messages';
export type { Expression } from './expression/node';
export { parseFilterMap } from './formats/map/read';
export { toFilterMap, type FilterMap } from './formats/map/write';
export { parseFilterText, toFilterText, type TextOptions } from './formats/text/filter-text';

export { andFilters } from './reasoning/and-filters';
export { isImpossible, isSubsetOf, pinsPrimaryKey } from './reasoning/prove';
export { simplify } from './reasoning/simplify';

export { toQuery, type Query } from './query/query';
export { parseQueryJson, toQueryJson } from './query/query-json';
export { filterQueryOptions, type FilterQueryOptions } from './query/query-options';
export type { Facet, FacetQuery, FacetResult, FacetValue, Histogram, ReadResult, Source } from './query/source';

export { defineFlatApi, type FlatApi, type FlatApiOptions, type FlatSpelling } from './backend/flat-api';
export { defineQueries } from './named/define-queries';
export type { CalculationCall, CallOptions, NamedQueries, QueryDefinition } from './named/types';
export type { GroupPatch } from './form/edits';
export type { Flags, Target } from './form/form';
export type { TargetInput } from './form/target';
export type { SearchParamsInput } from './formats/links';
export type { Quantifier } from './model/capabilities';
export type { Format } from './model/definition';
export type { OperatorName } from './operators/table';
export type { Page } from './query/query';
export type { RangeRequest } from './query/source';
export type { EditOptions } from './store/store';
export type { TimeUnit } from './values/calendar';
