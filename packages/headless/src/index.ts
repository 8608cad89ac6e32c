export { splitMatches } from './facets/matches';
export type { FieldOption } from './facets/options';
export { deriveFacets, type DerivedFacet } from './facets/derive-facets';
export { addField, chooseField, chooseMember, chooseOperator } from './editing/choose';
export { offeredActions, runAction, type ComponentAction } from './editing/component-actions';
export { asCondition } from './editing/conditions';
export { DEFAULT_MAX_DEPTH, positionOf, setFlags, type DepthOptions, type Editing } from './editing/editing';
export { emptyRowsLosses, keepEmptyRows, type EmptyRowsLoss } from './editing/empty-rows';
export { addSubgroup, canClear, matchOf, type Match, type RelationshipChoice } from './editing/groups';
export { canMove, canRemove, stepDestination, type Destination, type MoveOptions } from './editing/moves';
export { nextStep } from './editing/next-step';
export { surroundingsOf, type Surroundings } from './editing/surroundings';
export { declaredValues, facetField, valueKey, type FacetField } from './facets/facet-field';
export { matchesSearch } from './facets/options';
export { chosenValues, predicateField } from './facets/predicate-place';
export { readRange, writeRange, type Range } from './facets/range';
export {
  abilitiesOf,
  readSelection,
  withState,
  writeSelection,
  type FacetMatch,
  type ValueState,
} from './facets/selection';
export { describeField, joinLabels, pathLabel, type FieldChoice, type FieldInfo } from './fields/field-info';
export { isRelationship, targetKey, TOP_ENTRY, type FieldEntry } from './fields/field-tree';
export { createOptionLister, type PickerOption } from './fields/picker-options';
export { sortFields, sortLabel } from './fields/sort-fields';
export {
  choiceLabel,
  type ChoiceLabelOptions,
  type ChoiceMessages,
  type OperatorChoice,
} from './operators/operator-choices';
export { offeredOperators, type OfferedOperator } from './operators/operator-menus';
export { plainCodec, type Codec, type Reading } from './reading/codec';
export { codecFor, takesWholeDays } from './reading/moment';
export { splitValues } from './reading/pasted';
export { isListed, type InputKind } from './values/input-kind';
export { allowsOperator, fits, operandOf, pairOf, setPair, type Change, type Operand } from './values/operand';
export { COMMON_PERIODS, meansPeriod } from './values/periods';
export { countDays, dayOf, onDay, spanOf } from './values/span';
export { faultOf, type ValueFault } from './values/value-fault';
export { canChooseEmpty, choose, chosenOf, holdsList, listOperator, takesSeveral } from './values/value-list';
export { isRolling, windowUnits, type WindowDirection, type WindowParts } from './values/window-parts';
