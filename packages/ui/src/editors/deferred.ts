// What loads, as one chunk, when someone starts to edit a value. `conditions/deferred.ts` says why it is one.
export { readTypedCondition } from 'filterform/headless';
export { PopoverEditor } from './editor-frame';
export { Explanation } from './explanation';
