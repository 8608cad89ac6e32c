'use client';
import { useCallback, useEffect, useRef, type RefObject } from 'react';
import { focusedNear, scopeOf } from './dom';

const SHOWN_MS = 5000;

/** A modal dialog hides the rest of the page from screen readers, so each one gets a region of its own. */
function liveRegion(scope: Document | ShadowRoot): Element {
  const page = scope.ownerDocument ?? scope;
  const dialog = focusedNear(page.documentElement)?.closest('dialog[open], [aria-modal=true]');
  // The stylesheet that hides the region may be in a shadow root only.
  const home = dialog && scopeOf(dialog) === scope ? dialog : 'host' in scope ? scope : page.body;
  const known = [...home.children].find((child) => child.matches('[data-part=announcer]'));
  if (known) return known;
  const region = page.createElement('div');
  region.className = 'ff-visually-hidden';
  region.dataset.part = 'announcer';
  region.setAttribute('aria-live', 'polite');
  return home.appendChild(region);
}

/**
 * A stable function that says something to screen readers, in the page that holds `near`. Their region exists before
 * the first message.
 */
export function useAnnounce(near: RefObject<Element | null>): (message: string) => void {
  // Remembered, since a popover may have its last word as it closes.
  const scope = useRef<Document | ShadowRoot>(undefined);
  useEffect(() => {
    scope.current = near.current?.isConnected ? scopeOf(near.current) : document;
    liveRegion(scope.current);
  }, [near]);
  return useCallback((message) => {
    const line = document.createElement('div');
    line.textContent = message;
    liveRegion(scope.current ?? document).append(line);
    setTimeout(() => line.remove(), SHOWN_MS);
  }, []);
}
