// The kit may be rendered in a shadow root, an iframe or a pop-out window. There the globals `document` and
// `HTMLElement` are another page's, so everything is asked of an element.

/** An element's parent, or the host of its shadow root, and so on up to `html`. The element comes first. */
export function ancestry(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...ancestry(parent)];
}

/** The document or the shadow root that holds a node. */
export function scopeOf(node: Node): Document | ShadowRoot {
  return node.getRootNode() as Document | ShadowRoot;
}

/** What has focus in a node's document, looking inside shadow roots. */
export function focusedNear(node: Element): Element | null {
  let focused = node.ownerDocument.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** Whether nothing in a node's document has focus, as when what had it was removed. */
export function isFocusLost({ ownerDocument }: Element): boolean {
  return ownerDocument.activeElement === ownerDocument.body;
}

/** The element that an event started at, which `target` hides from listeners outside a shadow root. */
export function originOf(event: Event): Element | undefined {
  return (event.composedPath() as Element[]).find((target) => target.nodeType === 1);
}

/** The dialog, menu or list that an element is in. A key pressed there is not for what lies behind it. */
export function overlayOf(element: Element): Element | null {
  return element.closest('dialog, [role=dialog], [role=alertdialog], [role=menu], [role=listbox]');
}

export function isInput(target: EventTarget | null | undefined): target is HTMLInputElement {
  return (target as Element | null | undefined)?.localName === 'input';
}

/** Scrolls as little as shows an element. A test's DOM may have no scrolling. */
export function reveal(element: Partial<Element> | null | undefined): void {
  element?.scrollIntoView?.({ block: 'nearest' });
}

/** Shows a row of a list. The page scrolls for it only while the list is in use, and never because the list has appeared. */
export function revealRow(list: Element, row: Element | null): void {
  if (!row) return;
  if (list.parentElement?.contains(focusedNear(list))) return reveal(row);
  const [outer, inner] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
  list.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
}

/** A media query in a window, unless that is a test's, which may have none. */
export function media(view: Partial<Window> | null, query: string): MediaQueryList | undefined {
  return view?.matchMedia?.(query);
}
