'use client';
import { useRef, type KeyboardEvent } from 'react';

const PAUSE_MS = 1000;

/**
 * Typing moves focus to the item that starts that way. Radix does so a task later, when a quick Enter has already
 * chosen the wrong one. The handler is for the capture phase, and leaves alone the keys that start no word.
 */
export function useJump(selector: string): (event: KeyboardEvent) => void {
  const last = useRef({ typed: '', at: 0 });
  return (event) => {
    const { key, timeStamp } = event;
    const earlier = timeStamp - last.current.at < PAUSE_MS ? last.current.typed : '';
    const continues = /^\p{L}$/u.test(key) || (key === ' ' && !!earlier);
    if (!continues || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const letter = key.toLowerCase();
    // The same letter again goes on to the next item that starts with it.
    const typed = earlier === letter ? letter : earlier + letter;
    last.current = { typed, at: timeStamp };
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
    const from = Math.max(0, items.indexOf(event.target as HTMLElement) + (typed === letter ? 1 : 0));
    [...items.slice(from), ...items].find((item) => item.textContent?.toLowerCase().startsWith(typed))?.focus();
  };
}
