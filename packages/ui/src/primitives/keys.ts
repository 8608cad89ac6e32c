import type { KeyboardEvent as ReactKeyboardEvent } from 'react';

/** Whether a key belongs to an input method. Safari sends the confirming Enter after the composition has ended. */
export function isComposing(event: KeyboardEvent | ReactKeyboardEvent): boolean {
  const native = 'nativeEvent' in event ? event.nativeEvent : event;
  return native.isComposing || (native as { keyCode: number }).keyCode === 229;
}

/** Keeps Enter in an input from submitting a host form. */
export function keepFromSubmitting(event: ReactKeyboardEvent): void {
  if (event.key === 'Enter' && !isComposing(event)) event.preventDefault();
}

export function isTextEntry(target: EventTarget | null): boolean {
  const element = target as Partial<HTMLElement> | null;
  return !!element?.isContentEditable || !!element?.matches?.('input, textarea, select');
}

/** A character, with or without Shift. Pages take these as shortcuts. */
export function isCharacter({ key, ctrlKey, metaKey, altKey }: KeyboardEvent | ReactKeyboardEvent): boolean {
  return /^.$/u.test(key) && !ctrlKey && !metaKey && !altKey;
}

export function directionOf(element: Element): 'ltr' | 'rtl' {
  return getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}

/** 1 for the arrow that points along the reading direction, -1 for the other one, and 0 for any other key. */
export function inlineStep({ key, currentTarget }: ReactKeyboardEvent): number {
  const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  return step && directionOf(currentTarget) === 'rtl' ? -step : step;
}
