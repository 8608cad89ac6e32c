// What the workspace's own tests take from here. It is not published.

export { selectByForm, selectRowsByForm } from './naive/form';
export { selectByMap } from './naive/map';
export { compareRows, readField, visibleRows, type World } from './naive/rows';
export { compare } from './naive/values';
export { randomForm, randomText, type FormShape } from './random/forms';
export { AWKWARD_TEXT, context, randomContext, randomTables, randomValue } from './random/rows';
export { definitions, order, schema } from './random/schema';
export { createRandom, type Random } from './random/seed';
export type { Tables } from './naive/rows';
export { shorterLists, shrink, smallerForms, smallerTables } from './random/shrink';
export { randomWorld, type RandomWorld } from './random/worlds';
