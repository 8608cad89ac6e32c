export { createFollowingSource } from './source/following-source';
export type { OwnRows } from './source/own-rows';
