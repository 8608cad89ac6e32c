'use client';
import {
  cloneElement,
  useEffect,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type ReactElement,
  type Ref,
  type RefObject,
} from 'react';
import { focusedNear, isFocusLost, originOf, scopeOf } from './dom';
import { useFollowPage } from './page-theme';
import { holdKeys } from './type-ahead';
import { useEscape } from './use-escape';

export type Trigger = ReactElement<ButtonHTMLAttributes<HTMLElement> & { ref?: Ref<HTMLElement> }>;

export interface PopupProps {
  /** The accessible name of what opens. */
  readonly label: string;
  /** A button. It is given a ref, the click handler, `aria-expanded` and `data-state`. */
  readonly trigger?: Trigger;
  /** What to open beside and return focus to, when there is no trigger. */
  readonly anchor?: RefObject<HTMLElement | null>;
  readonly open?: boolean;
  readonly onOpenChange?: (open: boolean) => void;
  readonly align?: 'start' | 'end';
}

export interface Popup {
  readonly open: boolean;
  readonly close: () => void;
  readonly anchor: RefObject<HTMLElement | null>;
  readonly trigger?: ReactElement;
}

/** All that a closed popover or menu costs: a plain button and one piece of state. */
export function usePopup(props: PopupProps, kind: 'dialog' | 'menu', preload: () => void): Popup {
  const [ownOpen, setOwnOpen] = useState(false);
  const own = useRef<HTMLElement>(null);
  const { trigger, open = ownOpen, anchor = own, onOpenChange } = props;
  // The trigger may be a whole component, as the sort button is.
  useFollowPage(anchor);
  const setOpen = (next: boolean): void => {
    setOwnOpen(next);
    onOpenChange?.(next);
  };
  return {
    open,
    anchor,
    close: () => setOpen(false),
    trigger:
      trigger &&
      cloneElement(trigger, {
        ref: anchor,
        'aria-haspopup': kind,
        'aria-expanded': open,
        ...{ 'data-state': open ? 'open' : 'closed' },
        onPointerEnter: preload,
        onFocus(event) {
          trigger.props.onFocus?.(event);
          preload();
        },
        onClick(event) {
          trigger.props.onClick?.(event);
          if (!event.defaultPrevented) setOpen(!open);
        },
        onKeyDown(event) {
          trigger.props.onKeyDown?.(event);
          if (event.defaultPrevented || event.altKey) return;
          if (open || event.key !== 'ArrowDown') return;
          event.preventDefault();
          setOpen(true);
        },
      }),
  };
}

/** Mounted while a popup is open. It keeps early keys for the popup, closes it at Escape, and gives focus back. */
export function PopupFocus({ anchor, close }: Pick<Popup, 'anchor' | 'close'>): null {
  // A list that a custom editor has opened elsewhere in the page closes first, by its own means.
  useEscape(
    anchor,
    (origin) =>
      (origin === anchor.current || !!origin.closest('.ff-layer, .ff-failure') || isFocusLost(origin)) && close,
  );
  useEffect(() => {
    const origin = anchor.current;
    if (!origin) return;
    const scope = scopeOf(origin);
    const release = holdKeys(origin);
    const arrive = (event: Event): void => {
      const target = originOf(event);
      const inside = target?.matches('.ff-layer :not(.ff-popover)');
      if (inside && target?.closest('.ff-layer') !== origin.closest('.ff-layer')) release(true);
    };
    scope.addEventListener('focusin', arrive);
    return () => {
      scope.removeEventListener('focusin', arrive);
      release(true);
      // A focus trap may already have taken lost focus to its own panel.
      if (isFocusLost(origin) || focusedNear(origin)?.contains(origin)) origin.focus({ preventScroll: true });
    };
  }, [anchor]);
  return null;
}
