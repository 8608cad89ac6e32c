// The menus and panels of a row or a chip, and the other parts that a visit may never show. They load as one chunk.
export { ComparisonChip, OtherField } from './bar/comparison-chip';
export { FormulaPanel } from './bar/formula-panel';
export { GroupPanel } from './bar/group-panel';
export { ActionList, MemberList, OperatorList, ScopeList } from './controls/menu-lists';
export { Sentence } from './status/sentence';
export { ValueError } from './status/value-error';
