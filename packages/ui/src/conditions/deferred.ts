// What the bar and the builder need soon after their first paint. It loads as one chunk, once the browser is idle.
// Add a lazy part here rather than importing its file: bundlers cut the first load into more pieces for each
// separate `import()`, and the pieces compress worse than the whole.
export { ScopeList } from './bar/chip-menus';
export { ComparisonChip, OtherField } from './bar/comparison-chip';
export { FormulaPanel } from './bar/formula-panel';
export { GroupPanel } from './bar/group-panel';
export { SameRecordQuestion } from './bar/same-record';
export { FieldPicker } from './controls/field-picker';
export { ActionList, MemberList, OperatorList } from './controls/menu-lists';
export { Sentence } from './status/sentence';
export { ValueError } from './status/value-error';
export { Warnings } from './status/warnings';
