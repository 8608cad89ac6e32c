'use client';
// Keeps the facet under the pointer in its place while a tick makes the facets around it longer or shorter.
import { useEffect, type RefObject } from 'react';

const FACET = '[data-part=facet]';

/** The nearest element that holds this facet and another. */
function sidebarOf(facet: HTMLElement): HTMLElement | null {
  let sidebar = facet.parentElement;
  while (sidebar && sidebar.querySelectorAll(FACET).length < 2) sidebar = sidebar.parentElement;
  return sidebar;
}

/**
 * While the pointer is in the sidebar no facet gets shorter, and those before the one that it is on get no longer:
 * they scroll instead. A finger counts as staying where it last touched. A key lets go.
 */
export function useHoldStill(ref: RefObject<HTMLElement | null>, enabled: boolean): void {
  useEffect(() => {
    const facet = ref.current;
    if (!facet || !enabled) return;
    const { style, ownerDocument } = facet;
    const release = (): void => {
      style.minHeight = '';
      style.maxHeight = '';
      delete facet.dataset.held;
    };
    const follow = (event: Event): void => {
      const path = event.composedPath();
      const sidebar = sidebarOf(facet);
      if (!sidebar || !path.includes(sidebar)) return release();
      const facets = [...sidebar.querySelectorAll(FACET)];
      const under = facets.findIndex((other) => path.includes(other));
      if (under < 0) return;
      const height = `${facet.getBoundingClientRect().height}px`;
      const isBefore = facets.indexOf(facet) < under;
      style.minHeight = height;
      style.maxHeight = isBefore ? height : '';
      facet.toggleAttribute('data-held', isBefore);
    };
    // Its own buttons fold it and shorten its list, which is what the user asks for.
    const releaseForButton = ({ target }: Event): void => {
      if ((target as Element).closest('button')) release();
    };
    const listening = [
      [ownerDocument, 'pointerover', follow],
      [ownerDocument, 'pointerdown', follow],
      [ownerDocument, 'keydown', release],
      [facet, 'click', releaseForButton],
    ] as const;
    for (const [target, type, listener] of listening) target.addEventListener(type, listener, true);
    return () => {
      for (const [target, type, listener] of listening) target.removeEventListener(type, listener, true);
      release();
    };
  }, [ref, enabled]);
}
