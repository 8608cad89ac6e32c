// A browser that translates a page swaps its text nodes for others. React still holds the old ones: it throws when it
// removes one, and its changes to one are never seen. So inside the kit's own elements, a swap is undone just before
// React touches the text again, and the browser then translates the new text.

let observer: MutationObserver | undefined;

/** For each text node that has left its parent, the way to put it back. */
const swaps = /* @__PURE__ */ new WeakMap<Node, () => void>();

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

/** What took the place of the removed nodes: it came with them, or was put beside them just before or after. */
function standInsOf(records: readonly MutationRecord[], index: number): Node[] {
  const { target, addedNodes, previousSibling, nextSibling } = records[index] as MutationRecord;
  if (addedNodes.length) return [...addedNodes];
  const isBeside = (node: Node): boolean => node === previousSibling || node === nextSibling;
  const before = [...(records[index - 1]?.addedNodes ?? [])];
  if (before.some(isBeside)) return before;
  const after = records[index + 1];
  return after?.target === target && after.nextSibling === nextSibling ? [...after.addedNodes] : [];
}

interface Swap {
  readonly parent: Node;
  readonly texts: Node[];
  readonly standIns: readonly Node[];
  /** What followed the last of the texts. */
  next: Node | null;
}

function undo({ parent, texts, standIns, next }: Swap): void {
  const isChild = (node: Node | null): node is ChildNode => node?.parentNode === parent;
  const place = [...standIns, next].find(isChild) ?? null;
  for (const text of texts) {
    swaps.delete(text);
    parent.insertBefore(text, place);
  }
  for (const node of standIns.filter(isChild)) node.remove();
}

/** Text that React itself removed is noted too. That does no harm, since React never comes back to it. */
function noteSwaps(records: readonly MutationRecord[]): void {
  let last: Swap | undefined;
  records.forEach(({ target: parent, removedNodes, nextSibling: next }, index) => {
    const texts = [...removedNodes].filter((node) => node.nodeType === node.TEXT_NODE && node.parentNode !== parent);
    if (!texts.length) return;
    const standIns = standInsOf(records, index);
    // Neighbouring texts may have been translated as one.
    const swap: Swap =
      last?.standIns.length && last.next === texts[0] && !standIns.length
        ? last
        : { parent, texts: [], standIns, next };
    swap.texts.push(...texts);
    swap.next = next;
    last = swap;
    for (const text of texts) {
      swaps.set(text, () => undo(swap));
      intercept(parent, text);
    }
  });
}

/** A ref that keeps the text in an element working on a translated page. */
export function outlastTranslation(element: Element | null): void {
  if (!element) return;
  observer ??= new MutationObserver(noteSwaps);
  observer.observe(element, { childList: true, subtree: true });
}
