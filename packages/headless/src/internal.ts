// For the hooks of filterform/react, which are the public way to these rules.
export { awaitsField, firstInvalidId, outlineOf, type PredicateOutline } from './editing/conditions';
export { canQuantify } from './editing/groups';
export { groupControls, groupOutlineOf, type GroupControls } from './editing/group-controls';
export { surroundingsInside } from './editing/surroundings';
export { namesOf, pickTarget } from './fields/field-info';
export { childrenOf, entryAt } from './fields/field-tree';
export { takesAnyKey } from './fields/picker-options';
export { rememberField } from './fields/recent-fields';
export { countableOf, ENGLISH_OFFERS, interleave, offerOption } from './offers/offer-options';
export { tryOffer } from './offers/take-offer';
export { ENGLISH_SENTENCE_WORDS } from './offers/words';
export { ENGLISH_CHOICES, positiveOf } from './operators/operator-choices';
export { operatorLines } from './operators/operator-lines';
export { splitCells } from './reading/pasted';
export { inputKindOf } from './values/input-kind';
export { readTypedRange } from './values/typed-condition';
export { labelError, labelValueError } from './values/value-error';
export { listOperator } from './values/value-list';
export { toWindow, windowControls } from './values/window-parts';

// For its facet hooks.
export { asPredicate } from './facets/active-condition';
export { isRecordKey } from './facets/facet-field';
export { addToTopLevel, fieldConditionOf } from './facets/field-condition';
export { bestMatchOf, listOptions, visibleRows } from './facets/options';
export { chosenValues, predicateField, predicatePlace } from './facets/predicate-place';
export { respell } from './facets/respell';
export { abilitiesOf, valueStateOf } from './facets/selection';
export { createTickTree } from './facets/tree';

// For the look of filterform/ui: its calendar, and the notes under its inputs.
export { tidy } from './reading/characters';
export { writeClock } from './reading/clock';
export { rawText } from './reading/codec';
export { LONG_DAY, SHORT_DAY, wallFormat } from './reading/day';
export { dayAt, offsetName, todayIn } from './reading/moment';
export { writeNumber } from './reading/number';
export { ENGLISH_WORDS } from './reading/words';
export { countDays } from './values/span';
