// What the bar and the builder need soon after their first paint. It loads as one chunk, once the browser is idle.
// Add a lazy part to one of the `deferred` files rather than importing its own: bundlers cut the first load into more
// pieces for each separate `import()`, and the pieces compress worse than the whole.
export { RelatedQuestions } from './bar/related-questions';
export { LocalFieldPicker } from './controls/field-picker';
export { Warnings } from './status/warnings';
