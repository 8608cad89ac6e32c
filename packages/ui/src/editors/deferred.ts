// What loads, as one chunk, when someone starts to edit a value. `conditions/deferred.ts` says why it is one.
export { readTypedCondition } from 'filterform/headless';
export { Explanation } from './explanation';
export { Control } from './inputs/control';
export { LocalList } from './lists/local-list';
export { ValueEditor } from './value-editor';
