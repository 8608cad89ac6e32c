'use client';
// Escape undoes one thing at a time. A host's dialog listens for it on itself or on the document, and so would hear it
// before React does. The kit takes the key on the window, and only when it has a use for it.
import { useEffect, useRef, type RefObject } from 'react';
import { originOf } from './dom';
import { isComposing } from './keys';

/** Given the element that the key was pressed in, what to do about it, if anything. */
type Claim = (origin: Element) => (() => void) | false;

const claims: RefObject<Claim>[] = [];

function onKeyDown(event: KeyboardEvent): void {
  const origin = event.key === 'Escape' && originOf(event);
  const act = origin && claims.map(({ current }) => current(origin)).findLast(Boolean);
  if (!act) return;
  event.stopPropagation();
  // It then cancels the composition, and nothing else.
  if (isComposing(event)) return;
  event.preventDefault();
  act();
}

/** Of several claims, the one mounted last wins. `near` is any element in the same window. */
export function useEscape(near: RefObject<Element | null>, claim: Claim): void {
  const latest = useRef(claim);
  useEffect(() => {
    latest.current = claim;
  });
  useEffect(() => {
    // Adding the same listener again does nothing, and without claims it is idle.
    near.current?.ownerDocument.defaultView?.addEventListener('keydown', onKeyDown, true);
    claims.push(latest);
    return () => void claims.splice(claims.indexOf(latest), 1);
  }, [near]);
}
