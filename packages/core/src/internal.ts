export { resolveFacet, topLevelConditions } from './backend/facet-plan';
export { trimDecimal } from './backend/facet-values';
export { queryCondition } from './backend/plan';
export {
  compact,
  indexedItems,
  isJson,
  isList,
  isPlainRecord,
  isRecord,
  jsonEquals,
  mapValues,
  own,
  quote,
  reuse,
  toJsonText,
} from './base/json';
export { LIMITS, withinLimit } from './base/limits';
export { mapInSlices, pauseAfterSlice, untilAborted } from './base/long-work';
export { attempt, blame, fail } from './base/result';
export { closest, failUnknown, someOf } from './base/suggest';
export {
  complete,
  type Completion,
  type CompletionOptions,
  type Suggestion,
  type TextEdit,
} from './completion/complete';
export { describeParts, type SentencePart } from './describe/describe';
export { formatOperand, formatValue, forOperator, type FormatOptions } from './describe/format-value';
export {
  english,
  operatorLabel,
  overlay,
  rewordError,
  type ErrorMessages,
  type Overrides,
  type SentenceMessages,
  type TestTemplateName,
} from './describe/messages';
export { checkCondition } from './expression/check';
export { buildCondition } from './expression/condition';
export { escapeLike } from './expression/derived';
export {
  call,
  FALSE,
  literal,
  logic,
  pathName,
  readsOf,
  refName,
  TRUE,
  type Call,
  type Exists,
  type Node,
  type Ref,
} from './expression/node';
export { destinationOf, resolveName, resolvePath } from './expression/reference';
export { startsWith } from './expression/related-rows';
export { checkComponent, checkForm, expressionOf } from './form/check';
export { toJsonValue } from './form/edits';
export { PLAIN } from './form/form';
export { textToRoot } from './form/from-text';
export { asRootGroup } from './form/load';
export { holdsLock, keepLocks, onlyLocked } from './form/locks';
export { isPlainAnd, loadParams } from './form/params';
export { isSameFilter } from './form/same-filter';
export { resourceAt, resolveTarget, resourceInside, targetOfRef, toTarget } from './form/target';
export { rootToText } from './form/to-text';
export {
  findTrail,
  firstPage,
  allComponents,
  idsAfter,
  retireIds,
  trailTo,
  withRoot,
  withUniqueIds,
} from './form/tree';
export { isFilterKey, readBrackets, STORED_FILTER_KEY, toUrlSearchParams, withoutUnfinished } from './formats/links';
export { toAshFilter, type AshCondition, type AshFilter } from './formats/map/ash-filter';
export { linkArguments } from './named/link-arguments';
export { widest } from './operators/functions';
export { builtInOperators, factsOf, longName, optionType, primitivesOf } from './operators/table';
export { contentText, callerOf, isSameResource, reachableResources } from './query/identity';
export {
  assertQuery,
  queryErrors,
  resolveSort,
  searchCondition,
  searchFields,
  searchTerms,
  toPage,
} from './query/query';
export { cacheKey } from './query/query-options';
export { checkAt } from './schema/mistakes';
export { openStore } from './store/store';
export { startTimeline, withResource, type Timeline } from './store/timeline';
export { parseSyntax } from './syntax/parser';
export { printKeywords, printName } from './syntax/print-value';
export { parseFieldText } from './syntax/sort-text';
export type { Span, Syntax } from './syntax/syntax';
export { tokenAfter, tokenize, type Token } from './syntax/tokens';
export {
  countsMonths,
  DAY_MS,
  floorTo,
  fromWall,
  nowOf,
  TIME_UNITS,
  toWall,
  UNIT_MONTHS,
  UNIT_MS,
} from './values/calendar';
export { castOrFail, castValue, describeType } from './values/cast';
export { compareText, compareValues } from './values/compare';
export { compareDecimals, readDecimal, toScaled } from './values/decimal';
export {
  arrayOf,
  BOOLEAN,
  DATE,
  DECIMAL,
  FLOAT,
  INTEGER,
  isDated,
  isNumeric,
  isOrdered,
  isScalar,
  isScalarList,
  isText,
  STRING,
} from './values/families';
export { isDay, readMoment, readTime, toEpochMs, writeMoment } from './values/temporal';
export { toStoredUnion } from './values/union';
export { countsWholeDays, isWindow, windowBounds } from './values/window';
export { beyondCapabilities } from './query/beyond-capabilities';
