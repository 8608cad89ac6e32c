// A browser that translates a page swaps its text nodes for others. React still holds the old ones: it throws when it
// removes one, and its changes to one are never seen. So inside the kit's own elements, a swap is undone just before
// React touches the text again, and the browser then translates the new text.

let observer: MutationObserver | undefined;

/** For each text node that has left its parent, the way to put it back. */
const swaps = /* @__PURE__ */ new WeakMap<Node, () => void>();

/** Undoes what was done to one parent's children, last first. */
function undo(parent: Node, records: readonly MutationRecord[]): void {
  const isChild = (node: Node | null): node is ChildNode => node?.parentNode === parent;
  for (const { addedNodes, removedNodes, previousSibling, nextSibling } of [...records].reverse()) {
    const place =
      [...addedNodes, nextSibling].find(isChild) ??
      (isChild(previousSibling) ? previousSibling.nextSibling : parent.firstChild);
    for (const node of removedNodes) {
      swaps.delete(node);
      parent.insertBefore(node, place);
    }
    for (const node of [...addedNodes].filter(isChild)) node.remove();
  }
}

function intercept(parent: Node, text: Node): void {
  Object.defineProperty(text, 'nodeValue', {
    configurable: true,
    get: () => text.textContent,
    set(value: string) {
      swaps.get(text)?.();
      text.textContent = value;
    },
  });
  const native = Object.getPrototypeOf(parent) as Node;
  parent.removeChild = <Child extends Node>(child: Child): Child => {
    swaps.get(child)?.();
    return native.removeChild.call<Node, [Child], Child>(parent, child);
  };
  parent.insertBefore = <Child extends Node>(child: Child, before: Node | null): Child => {
    swaps.get(child)?.();
    if (before) swaps.get(before)?.();
    return native.insertBefore.call<Node, [Child, Node | null], Child>(parent, child, before);
  };
}

/** Text that React itself removed is noted too. That does no harm, since React never comes back to it. */
function noteSwaps(records: readonly MutationRecord[]): void {
  for (const { target, removedNodes } of records) {
    for (const text of removedNodes) {
      if (text.nodeType !== text.TEXT_NODE || text.parentNode === target) continue;
      swaps.set(text, () =>
        undo(
          target,
          records.filter((record) => record.target === target),
        ),
      );
      intercept(target, text);
    }
  }
}

/** A ref that keeps the text in an element working on a translated page. */
export function outlastTranslation(element: Element | null): void {
  if (!element) return;
  observer ??= new MutationObserver(noteSwaps);
  observer.observe(element, { childList: true, subtree: true });
}
