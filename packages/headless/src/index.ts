// What editing a filter means, without React. docs/headless.md describes each name.

// Edits. Each is one undo step.
export { addField, chooseField, chooseMember, chooseOperator } from './editing/choose';
export {
  offeredActions,
  runComponentAction,
  type ComponentAction,
  type OfferedActions,
} from './editing/component-actions';
export {
  DEFAULT_MAX_DEPTH,
  positionOf,
  setFlags,
  type ComponentPosition,
  type DepthOptions,
  type EditableFilter,
  type EditingContext,
} from './editing/editing';
export { addAlternative, canAddAlternative } from './editing/alternatives';
export { canSplitScope, joinScopes, sameRecordScopes, splitScope } from './editing/related';
export {
  comparableFields,
  compareWithField,
  compareWithValue,
  comparisonOf,
  comparisonOperators,
  comparisonText,
  type FieldComparison,
} from './editing/comparisons';
export { emptyRowsLosses, keepEmptyRows, type EmptyRowsLoss } from './editing/empty-rows';

// Where a component stands, and what its locks and its depth allow.
export { asCondition } from './editing/conditions';
export { canClear, groupMatchOf, type GroupMatch, type RelationshipChoice } from './editing/groups';
export { canMove, canRemove, stepDestination, type MoveDestination, type MoveOptions } from './editing/moves';
export { nextControlOf } from './editing/next-step';
export { surroundingsOf, type Surroundings } from './editing/surroundings';

// Fields, the picker's tree of them, and their operators.
export type { Ref as ResolvedField } from '@filterform/core/internal';
export { describeField, joinLabels, pathLabel, type FieldChoice, type FieldInfo } from './fields/field-info';
export { isRelationship, targetKey, TOP_FIELD_ENTRY, type FieldEntry, type FieldTree } from './fields/field-tree';
export { createPickerSearch, type FieldPickerOption } from './fields/picker-options';
export {
  operatorChoiceLabel,
  type OperatorChoice,
  type OperatorChoiceLabelOptions,
  type OperatorChoiceMessages,
} from './operators/operator-choices';
export { offeredOperators, type OfferedOperator } from './operators/operator-menus';

// Finished conditions from whatever is typed into the picker.
export type { FoundValues } from './offers/catalog';
export type { Offer, OfferedCondition } from './offers/offer';
export type { OfferLine, OfferMessages, OfferOption, PickerOption } from './offers/offer-options';
export { createOfferSearch, type FoundOffer, type OfferOptions, type OfferSearch } from './offers/offer-search';
export { takeOffer, type OfferPlace, type TakenOffer } from './offers/take-offer';
export type { SentenceWords } from './offers/words';

// A predicate's value.
export { isPickedFromList, type InputKind } from './values/input-kind';
export {
  allowsOperator,
  isValueOfType,
  operandOf,
  pairOf,
  setPair,
  type Operand,
  type ValueChange,
} from './values/operand';
export { readTypedCondition, type TypedCondition } from './values/typed-condition';
export { valueFaultOf, type ValueFault } from './values/value-fault';
export { valueListOf, type ValueList } from './values/value-list';

// Dates.
export { acceptsPeriod, COMMON_PERIODS } from './values/periods';
export { dayOfValue, valueOnDay, type DayRules } from './values/span';
export type { WindowDirection, WindowParts } from './values/window-parts';

// Reading what people type and paste.
export { plainCodec, type Codec, type TextReading } from './reading/codec';
export { codecFor, takesWholeDays, type CodecOptions } from './reading/moment';
export { splitValues } from './reading/pasted';
export { readPhrase, type PhraseOptions, type PhraseReading } from './reading/phrase';
export type { PhraseMessages, PhraseWords } from './reading/words';

// Facets: ticks and ranges to conditions, and back.
export { deriveFacets, type DerivedFacet, type DeriveOptions } from './facets/derive-facets';
export { declaredValues, facetField, valueKey, type FacetField } from './facets/facet-field';
export { splitMatches, type TextPart } from './facets/matches';
export { filterByCell, type CellFilterOptions, type FilterByOptions } from './facets/filter-by';
export { optionMatchesSearch, type FieldOption } from './facets/options';
export { readFacetRange, writeFacetRange, type FacetRangeSelection, type RangeEnds } from './facets/range';
export {
  readFacetSelection,
  withValueState,
  writeFacetSelection,
  type FacetChoice,
  type FacetMatch,
  type FacetSelection,
  type FacetValueState,
} from './facets/selection';

// Search and sort.
export { canSearch, searchError } from './fields/search';
export { sortErrors, sortFields, sortLabel, type SortField } from './fields/sort-fields';

// Filters and values in words.
export {
  describeParts,
  formatOperand,
  formatValue,
  operatorLabel,
  type FormatOptions,
  type SentenceMessages,
  type SentencePart,
} from '@filterform/core/internal';
export { describeComponent } from './facets/active-condition';
export type { TreeState } from './facets/tree';

// A filter as text: colouring, completion, and the chips' own words.
export { completeText } from './text/completion';
export { readWordedText, type WordedText } from './text/worded-text';
export type { WordedOptions } from './text/worded-test';
export {
  tokenizeText,
  windowSpan,
  type Completion,
  type CompletionOptions,
  type Span as TextSpan,
  type Suggestion,
  type TextEdit,
  type Token as TextToken,
} from '@filterform/core/internal';
