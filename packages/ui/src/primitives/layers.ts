// One lazy chunk, so that whichever opens first makes the other instant.
export { MenuLayer } from './menu-layer';
export { PopoverLayer } from './popover-layer';
