export { createFollowingSource } from './source/following-source';
export { openRows, type OwnRows } from './source/own-rows';
