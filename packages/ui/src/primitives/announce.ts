'use client';
import { useEffect } from 'react';

const SHOWN_MS = 5000;

/** A modal dialog hides the rest of the page from screen readers, so each one gets a region of its own. */
function liveRegion(): Element {
  const home = document.activeElement?.closest('dialog[open], [aria-modal=true]') ?? document.body;
  const known = [...home.children].find((child) => child.matches('[data-part=announcer]'));
  if (known) return known;
  const region = document.createElement('div');
  region.className = 'ff-visually-hidden';
  region.dataset.part = 'announcer';
  region.setAttribute('aria-live', 'polite');
  return home.appendChild(region);
}

function announce(message: string): void {
  const line = document.createElement('div');
  line.textContent = message;
  liveRegion().append(line);
  setTimeout(() => line.remove(), SHOWN_MS);
}

/** A stable function that says something to screen readers. Their region exists before the first message. */
export function useAnnounce(): (message: string) => void {
  useEffect(() => void liveRegion(), []);
  return announce;
}
