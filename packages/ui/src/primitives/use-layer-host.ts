'use client';
// Where a popover or a menu is drawn: above the page's own layers, in the root, document and theme of its button.
import { useEffect, useState, type RefObject } from 'react';
import { ancestry, scopeOf } from './dom';
import { directionOf, isCharacter } from './keys';
import { COLOUR_TOKENS, themeListeners } from './page-theme';
import { outlastTranslation } from './translation';

const OTHER_TOKENS = `color-scheme font font-mono font-size radius radius-small radius-large control-height row-height`;

interface Measurable {
  readonly contextElement: Element;
  readonly getBoundingClientRect: () => DOMRect;
}

/** A segment shifts as its chip's words change. Its popup keeps its place on the chip, and so stays under the pointer. */
function steady(anchor: HTMLElement, dir: LayerHost['dir']): Measurable {
  const chip = anchor.closest('.ff-chip') ?? anchor;
  const edge = dir === 'rtl' ? 'right' : 'left';
  const indent = (): number => anchor.getBoundingClientRect()[edge] - chip.getBoundingClientRect()[edge];
  const first = indent();
  return {
    contextElement: anchor,
    getBoundingClientRect() {
      const { left, top, bottom, width, height } = anchor.getBoundingClientRect();
      const x = left + first - indent();
      return { x, y: top, left: x, right: x + width, top, bottom, width, height } as DOMRect;
    },
  };
}

export interface LayerHost {
  readonly element: HTMLElement;
  readonly anchor: RefObject<Measurable>;
  readonly dir: 'ltr' | 'rtl';
}

const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';
const OURS = '[class^=ff-], [class*=" ff-"]';
/** Focus traps give their panel a `tabindex` of -1, so that it can take focus itself. */
const PANEL = '[popover], [aria-modal=true], [data-focus-lock-disabled], :is(div, aside, section)[tabindex="-1"]';

/**
 * A dialog or a panel may trap focus, make the rest of the page inert, or close at a press outside it. So a layer goes
 * inside the one that holds its button, and the top layer frees it from that one's clipping and stacking.
 */
function homeOf(anchor: HTMLElement, hasTopLayer: boolean): Element | ShadowRoot {
  const outer = anchor.closest('.ff-layer');
  if (outer?.parentNode) return outer.parentNode as Element | ShadowRoot;
  const page = anchor.ownerDocument;
  const scope = scopeOf(anchor);
  const around = ancestry(anchor).slice(1);
  const isPanel = (element: Element): boolean =>
    !element.matches(OURS) &&
    (element.matches(PANEL) || element === page.fullscreenElement || getComputedStyle(element).position === 'fixed');
  const panel = around.find((element) => element.matches(DIALOG)) ?? (hasTopLayer ? around.find(isPanel) : undefined);
  if (!panel) return 'host' in scope ? scope : page.body;
  // The panel may be in a web component's shadow root, out of the stylesheet's reach. Its slot's content is not.
  const inScope = around.slice(0, around.indexOf(panel) + 1).filter((element) => scopeOf(element) === scope);
  return inScope.at(-1) === panel || !('host' in scope) ? (inScope.at(-1) ?? page.body) : scope;
}

/** Gives the host what it would have inherited at the anchor. */
function copyLook(anchor: HTMLElement, host: HTMLElement): void {
  const tokens = [...COLOUR_TOKENS, ...OTHER_TOKENS.split(' ')].map((name) => `--ff-${name}`);
  for (const name of ['lang', 'data-theme']) {
    const value = ancestry(anchor)
      .find((element) => element.hasAttribute(name))
      ?.getAttribute(name);
    if (value) host.setAttribute(name, value);
    else host.removeAttribute(name);
  }
  for (const token of tokens) host.style.removeProperty(token);
  const [wanted, inherited] = [getComputedStyle(anchor), getComputedStyle(host)];
  const differing = tokens
    .map((token) => [token, wanted.getPropertyValue(token)] as const)
    .filter(([token, value]) => value !== inherited.getPropertyValue(token));
  for (const [token, value] of differing) host.style.setProperty(token, value);
  // `--ff-font: inherit` leaves the token empty.
  if (!wanted.getPropertyValue('--ff-font')) host.style.fontFamily = wanted.fontFamily;
}

function createHost(anchor: HTMLElement): HTMLElement {
  const host = anchor.ownerDocument.createElement('div');
  const hasTopLayer = !!(host as Partial<HTMLElement>).showPopover;
  homeOf(anchor, hasTopLayer).append(host);
  host.className = 'ff-layer';
  host.dir = directionOf(anchor);
  copyLook(anchor, host);
  outlastTranslation(host);
  // React hears a portal's events on its container, so only the page's shortcuts miss these.
  host.addEventListener('keydown', (event) => isCharacter(event) && event.stopPropagation());
  if (hasTopLayer && host.isConnected) {
    host.popover = 'manual';
    host.showPopover();
  }
  return host;
}

/**
 * A ref for an app's own content in a popover. Its lists and pickers open at the end of the body, under the top layer.
 * So a layer that is there too, and needs no freeing from a panel, goes back to its `z-index`.
 */
export function yieldTopLayer(element: Element | null): void {
  const host = element?.closest('.ff-layer');
  if (host?.parentNode === element?.ownerDocument.body) host?.removeAttribute('popover');
}

/** An element to portal into, with the theme, tokens, language and direction that hold at the anchor. */
export function useLayerHost(anchor: RefObject<HTMLElement | null>): LayerHost | undefined {
  const [host, setHost] = useState<LayerHost>();
  useEffect(() => {
    const { current } = anchor;
    if (!current) return;
    const element = createHost(current);
    const dir = directionOf(current);
    const follow = (): void => copyLook(current, element);
    themeListeners.add(follow);
    setHost({ element, anchor: { current: steady(current, dir) }, dir });
    return () => {
      themeListeners.delete(follow);
      element.remove();
    };
  }, [anchor]);
  return host;
}
