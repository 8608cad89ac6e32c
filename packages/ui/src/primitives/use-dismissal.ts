'use client';
// When an open popover or menu closes by itself. Radix knows only the page that loaded it, and cannot see into a
// shadow root, so it is told which presses and moves of focus are the popup's own, and those that it misses count too.
import { useEffect, useRef } from 'react';
import { originOf, scopeOf } from './dom';
import type { LayerHost } from './use-layer-host';
import type { Popup } from './use-popup';

const USES = ['pointerdown', 'focusin'];

/** Whether an element is in this layer, or in one that was opened after it. */
function isWithin(layer: Element, element: Element): boolean {
  const own = element.closest('.ff-layer');
  return !!own && (own === layer || !!(layer.compareDocumentPosition(own) & layer.DOCUMENT_POSITION_FOLLOWING));
}

/** Returns Radix's `onInteractOutside`. A `pinned` popup, such as a sheet, stays when its button is out of sight. */
export function useDismissal(
  host: LayerHost | undefined,
  { anchor, close }: Pick<Popup, 'anchor' | 'close'>,
  pinned = false,
): (event: Event) => void {
  const latest = useRef(close);
  const onAnchor = useRef(false);
  useEffect(() => {
    latest.current = close;
  });

  useEffect(() => {
    const button = anchor.current;
    if (!host || !button) return;
    const scopes = new Set<Node>([scopeOf(button), button.ownerDocument, document]);
    const onUse = (event: Event): void => {
      const origin = originOf(event);
      if (!origin) return;
      onAnchor.current = button.contains(origin);
      const isMissed = button.ownerDocument !== document || (event.type === 'focusin' && scopeOf(origin) !== document);
      if (isMissed && !onAnchor.current && !isWithin(host.element, origin)) latest.current();
    };
    for (const scope of scopes) for (const type of USES) scope.addEventListener(type, onUse, true);
    return () => {
      for (const scope of scopes) for (const type of USES) scope.removeEventListener(type, onUse, true);
    };
  }, [host, anchor]);

  useEffect(() => {
    const button = anchor.current;
    const view: Partial<typeof window> | null | undefined = button?.ownerDocument.defaultView;
    if (pinned || !button || !view?.IntersectionObserver) return;
    let wasSeen = false;
    const observer = new view.IntersectionObserver((entries) => {
      for (const { isIntersecting } of entries) {
        if (wasSeen && !isIntersecting) latest.current();
        wasSeen = isIntersecting;
      }
    });
    observer.observe(button);
    return () => observer.disconnect();
  }, [anchor, pinned]);

  return (event) => {
    if (onAnchor.current) event.preventDefault();
  };
}
