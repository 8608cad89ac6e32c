export { english, type FormMessages } from './forms/messages';
export { Button, classes } from './primitives/button';
export { Icon, type IconName } from './primitives/icon';
export { lazyPart } from './primitives/lazy-part';
export { ListNotice, ListSkeleton } from './primitives/list-states';
export { Select } from './primitives/menu';
export { Popover } from './primitives/popover';
export { SearchList } from './primitives/search-list';
