'use client';
// Keeps each component light or dark as the page behind it is. Pages switch themes in too many ways to list, so this
// looks at the result: the colour that is painted there.
import { useImperativeHandle, type RefObject } from 'react';
import { ancestry, media } from './dom';
import { outlastTranslation } from './translation';

export const COLOUR_TOKENS: readonly string[] =
  /* @__PURE__ */ 'bg bg-subtle bg-raised bg-hover border border-control border-strong text text-muted accent accent-soft on-accent danger danger-soft mark syntax-keyword syntax-string syntax-number scrim shadow'.split(
    ' ',
  );

/** Called after the page's styles may have changed. */
export const themeListeners: Set<() => void> = /* @__PURE__ */ new Set();

const roots = /* @__PURE__ */ new Set<HTMLElement>();
const watched = /* @__PURE__ */ new WeakSet<Document>();
let observer: MutationObserver | undefined;

/** Whether a computed colour is light. Undefined if it is mostly transparent. */
function isLight(colour: string): boolean | undefined {
  const [first = 0, green = 0, blue = 0, alpha = 1] = colour.match(/(?<=[( ])-?[\d.]+/g)?.map(Number) ?? [0, 0, 0, 0];
  if (alpha < 0.5) return undefined;
  if (colour.startsWith('ok')) return first > 0.6;
  if (colour.startsWith('l')) return first > 53;
  return 0.3 * first + 0.6 * green + 0.1 * blue > (colour.startsWith('rgb') ? 127 : 0.5);
}

/** The nearest `data-theme` or background decides. Over a picture or the bare canvas, the colour of the text does. */
function schemeBehind(root: Element): string {
  const [, parent = root, ...above] = ancestry(root);
  for (const element of [root, parent, ...above]) {
    // The body is the page, of which `html` speaks.
    const declared =
      element.getAttribute('data-theme') ?? (element.matches('body') && element.parentElement?.dataset.theme);
    if (declared === 'light' || declared === 'dark') return declared;
    if (element === root) continue;
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    const light = isLight(backgroundColor);
    if (light !== undefined) return light ? 'light' : 'dark';
    if (backgroundImage !== 'none') break;
  }
  return isLight(getComputedStyle(parent).color) ? 'dark' : 'light';
}

/** Gives a root the other palette if it has the wrong one, except for the tokens that the app has set. */
function adapt(root: HTMLElement): void {
  const { dataset, style } = root;
  const read = (name: string): string => getComputedStyle(root).getPropertyValue(`--ff-${name}`).trim();
  const wanted = schemeBehind(root);
  // Without the stylesheet there is no scheme to correct.
  if (!dataset.ffTheme && [wanted, ''].includes(read('color-scheme'))) return;
  delete dataset.ffTheme;
  for (const name of COLOUR_TOKENS)
    if (style.getPropertyValue(`--ff-${name}`) === 'inherit') style.removeProperty(`--ff-${name}`);
  const inherited = read('color-scheme');
  if (inherited === wanted) return;
  const values = COLOUR_TOKENS.map(read);
  dataset.ffTheme = inherited;
  const setByApp = COLOUR_TOKENS.filter((name, index) => read(name) !== values[index]);
  for (const name of setByApp) style.setProperty(`--ff-${name}`, 'inherit');
  dataset.ffTheme = wanted;
}

function watch(page: Document): void {
  observer?.observe(page.head, { attributes: true, childList: true, characterData: true, subtree: true });
  if (watched.has(page)) return;
  watched.add(page);
  media(page.defaultView, '(prefers-color-scheme: dark)')?.addEventListener('change', refresh);
  const settled = (event: Event): void => {
    const target = event.target as Element;
    if (target.localName === 'link' || [...roots].some((root) => root !== target && target.contains(root))) refresh();
  };
  for (const type of ['load', 'transitionend']) page.addEventListener(type, settled, true);
}

function refresh(): void {
  observer ??= new MutationObserver(refresh);
  observer.disconnect();
  for (const root of roots) {
    if (!root.isConnected) roots.delete(root);
    else {
      const above = ancestry(root).slice(1);
      adapt(root);
      for (const element of above) observer.observe(element, { attributes: true, childList: true });
      watch(root.ownerDocument);
    }
  }
  for (const listener of themeListeners) listener();
  observer.takeRecords();
}

let due = false;

/** A ref for a component's outer element, or for anything in it. It follows the page's theme, and outlasts translation. */
export function followPage(element: Element | null): void {
  const nearest = element?.closest<HTMLElement>('.ff-root');
  if (!nearest || roots.has(nearest)) return;
  // Inner roots inherit from the outermost, and what is in a popover from its layer.
  const root = ancestry(element)
    .reverse()
    .find((outer) => outer.matches('.ff-root, .ff-layer')) as HTMLElement | undefined;
  if (!root?.matches('.ff-root') || roots.has(root)) return;
  outlastTranslation(root);
  // A test's DOM has no media queries. It paints nothing, and is slow to compute styles.
  if (!media(root.ownerDocument.defaultView, 'all')) return;
  roots.add(root);
  // A portal's container may join its page only in an effect.
  if (!root.isConnected) setTimeout(() => root.isConnected && followPage(root), 50);
  if (due) return;
  due = true;
  queueMicrotask(() => {
    due = false;
    refresh();
  });
}

/** `followPage` for an element that has a ref already. Unlike a layout effect, this draws no warning on a server. */
export function useFollowPage(element: RefObject<Element | null>): void {
  useImperativeHandle(followPage, () => element.current as Element, [element]);
}
