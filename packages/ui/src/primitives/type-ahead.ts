import { focusedNear, isInput } from './dom';
import { isComposing } from './keys';

// Keys typed while a popup's code is still on its way are kept, and played back once something in it has focus.

const PATIENCE_MS = 5000;
const waiting = /* @__PURE__ */ new Set<object>();
const held: string[] = [];
let playing = false;
/** The top of the page that is being typed in. */
let page: HTMLElement;

function intercept(event: KeyboardEvent): void {
  if (event.key === 'Escape') held.length = 0;
  const isTyping = /^(.|Enter|Backspace|Arrow.+)$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
  if (playing || (!waiting.size && !held.length) || !isTyping || isComposing(event)) return;
  event.preventDefault();
  event.stopPropagation();
  held.push(event.key);
}

function press(key: string): void {
  const target = focusedNear(page);
  if (!target?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }))) return;
  if (!isInput(target) || target.selectionStart === null) return;
  if (key !== 'Backspace' && Array.from(key).length > 1) return;
  const end = target.selectionEnd ?? 0;
  const erases = key === 'Backspace';
  const start = erases && target.selectionStart === end ? Math.max(0, end - 1) : target.selectionStart;
  target.setRangeText(erases ? '' : key, start, end, 'end');
  target.dispatchEvent(new Event('input', { bubbles: true }));
}

/** One key a task, since each may open another popup, and then the rest must wait again. */
function playBack(): void {
  if (waiting.size) return;
  const key = held.shift();
  if (key === undefined) return page.ownerDocument.defaultView?.removeEventListener('keydown', intercept, true);
  playing = true;
  try {
    press(key);
  } finally {
    playing = false;
    setTimeout(playBack);
  }
}

/** Holds typing back until the returned function is called. With `false`, it forgets what was typed. */
export function holdKeys(near: Element): (deliver: boolean) => void {
  const ticket = {};
  const release = (deliver: boolean): void => {
    clearTimeout(timer);
    if (!waiting.delete(ticket)) return;
    if (!deliver) held.length = 0;
    if (held.length) setTimeout(playBack);
    else playBack();
  };
  const timer = setTimeout(release, PATIENCE_MS, false);
  waiting.add(ticket);
  page = near.ownerDocument.documentElement;
  page.ownerDocument.defaultView?.addEventListener('keydown', intercept, true);
  return release;
}

/** Gives the keyboard back, since what the keys were held for will not come. */
export function dropKeys(): void {
  waiting.clear();
  held.length = 0;
}

/** Hands a key to the popup that it is about to open, ahead of any that were typed after it. */
export function forwardKey(key: string): void {
  held.unshift(key);
}
