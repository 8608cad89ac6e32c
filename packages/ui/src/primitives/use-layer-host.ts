'use client';
import { useEffect, useState, type RefObject } from 'react';
import { directionOf } from './keys';

const TOKENS = `bg bg-subtle bg-raised bg-hover border border-control border-strong text text-muted accent accent-soft
on-accent danger danger-soft mark syntax-keyword syntax-string syntax-number scrim shadow font font-mono font-size
radius radius-small radius-large control-height row-height`;

interface Measurable {
  readonly contextElement: Element;
  readonly getBoundingClientRect: () => DOMRect;
}

/** A segment shifts as its chip's words change. Its popup keeps its place on the chip, and so stays under the pointer. */
function steady(anchor: HTMLElement, dir: LayerHost['dir']): Measurable {
  const chip = anchor.closest('.ff-chip') ?? anchor;
  const edge = dir === 'rtl' ? 'right' : 'left';
  const indent = (): number => anchor.getBoundingClientRect()[edge] - chip.getBoundingClientRect()[edge];
  const first = indent();
  return {
    contextElement: anchor,
    getBoundingClientRect() {
      const { x, y, width, height } = anchor.getBoundingClientRect();
      return new DOMRect(x + first - indent(), y, width, height);
    },
  };
}

export interface LayerHost {
  readonly element: HTMLElement;
  readonly anchor: RefObject<Measurable>;
  readonly dir: 'ltr' | 'rtl';
}

function createHost(anchor: HTMLElement): HTMLElement {
  // A modal dialog lets nothing outside it take focus. The top layer then frees the host from its clipping.
  const dialog = anchor.closest('dialog, [role=dialog]:not(.ff-popover), [role=alertdialog]');
  const host = (dialog ?? document.body).appendChild(document.createElement('div'));
  host.className = 'ff-layer';
  host.dir = directionOf(anchor);
  for (const name of ['lang', 'data-theme']) {
    const value = anchor.closest(`[${name}]`)?.getAttribute(name);
    if (value) host.setAttribute(name, value);
  }
  const [wanted, inherited] = [getComputedStyle(anchor), getComputedStyle(host)];
  const differing = TOKENS.split(/\s/)
    .map((name) => [`--ff-${name}`, wanted.getPropertyValue(`--ff-${name}`)] as const)
    .filter(([token, value]) => value !== inherited.getPropertyValue(token));
  for (const [token, value] of differing) host.style.setProperty(token, value);
  if (dialog && 'showPopover' in document.body) {
    host.popover = 'manual';
    host.showPopover();
  }
  return host;
}

/** An element to portal into, with the theme, tokens, language and direction that hold at the anchor. */
export function useLayerHost(anchor: RefObject<HTMLElement | null>): LayerHost | undefined {
  const [host, setHost] = useState<LayerHost>();
  useEffect(() => {
    const { current } = anchor;
    if (!current) return;
    const element = createHost(current);
    const dir = directionOf(current);
    setHost({ element, anchor: { current: steady(current, dir) }, dir });
    return () => element.remove();
  }, [anchor]);
  return host;
}
