// What the sibling packages use besides the public names. It is not published.
// Before adding a name, try a public one, or move the code that needs it to where its parts are.

// Plain JSON, and errors.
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

// Types and values.
export { builtInOperators, factsOf, longName, optionType, primitivesOf } from './operators/table';
export {
  countsMonths,
  DAY_MS,
  fromWall,
  nowOf,
  TIME_UNITS,
  toWall,
  isUtc,
  usableZone,
  UNIT_MONTHS,
  UNIT_MS,
} from './values/calendar';
export { castValue, describeType } from './values/cast';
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
export { foldCase } from './values/fold';
export { isDay, readMoment, readTime, toEpochMs, writeMoment } from './values/temporal';
export { toStoredUnion } from './values/union';
export { countsWholeDays, windowSpan } from './values/window';

// Wording, and help with typed text. `filterform/headless` publishes most of it.
export {
  complete,
  type Completion,
  type CompletionOptions,
  type Suggestion,
  type TextEdit,
} from './completion/complete';
export { refusalErrors, textErrors, type TextError } from './completion/text-errors';
export { describeParts, type SentencePart } from './describe/describe';
export { formatOperand, formatValue, forOperator, type FormatOptions } from './describe/format-value';
export {
  english,
  operatorLabel,
  overlay,
  rewordError,
  type Overrides,
  type SentenceMessages,
  type ValueMessages,
} from './describe/messages';
export type { TestTemplateName } from './describe/sentence-messages';
export type { Span } from './syntax/syntax';
export { tokenAfter, tokenizeText, type Token } from './syntax/tokens';

// Forms, their store and their links.
export { expressionOf } from './form/check';
export { toJsonValue } from './form/edits';
export { PLAIN } from './form/form';
export { asRootGroup } from './form/load';
export { holdsLock, userRoot } from './form/locks';
export { isSameFilter } from './form/same-filter';
export { resolveTarget, resourceAt, resourceInside, targetOfRef, toTarget } from './form/target';
export { conditionsBeside, topLevelParts } from './form/required';
export { editTopLevel } from './form/top-level';
export { allComponents, findTrail, trailTo } from './form/tree';
export { editableTextOf, withSavedParams, withTypedText } from './form/user-input';
export { isFilterKey, readBrackets, STORED_FILTER_KEY, toUrlSearchParams, withoutUnfinished } from './formats/links';
export { openStore } from './store/store';
export type { Timeline } from './store/timeline';

// Names resolved against a schema, and the checked tree.
export { buildCondition } from './expression/condition';
export { call, literal, logic, pathName, readsOf, refName, type Call, type Node, type Ref } from './expression/node';
export { destinationOf, resolveName, resolvePath } from './expression/reference';
export { startsWith } from './expression/related-rows';
export { printTest } from './expression/print-node';
export { linkArguments } from './named/link-arguments';
export type { InputName } from './schema/field-names';
export { checkAt } from './schema/mistakes';
export { printKeywords, printName, printValue } from './syntax/print-value';
export { parseFieldText } from './syntax/sort-text';

// Queries, and the Ash filter that the transports spell.
export { resolveFacet, topLevelConditions } from './backend/facet-plan';
export { trimDecimal } from './backend/facet-values';
export { toAshFilter, type AshCondition, type AshFilter } from './formats/map/ash-filter';
export { beyondCapabilities } from './query/beyond-capabilities';
export { queryCondition } from './query/conditions';
export { callerOf, contentText, isSameResource, reachableResources } from './query/identity';
export {
  assertQuery,
  queryErrors,
  isBestMatch,
  resolveSort,
  searchCondition,
  searchFields,
  searchTerms,
  toPage,
} from './query/query';
export { cacheKey } from './query/query-options';
export { usableLocale } from './describe/locale';
