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
import { useFollowPage } from './page-theme';
import { holdKeys } from './type-ahead';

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
          if (event.key !== (open ? 'Escape' : 'ArrowDown')) return;
          event.preventDefault();
          setOpen(!open);
        },
      }),
  };
}

/** Mounted while a popup is open. It keeps early keys for the popup, and afterwards gives focus back. */
export function PopupFocus({ anchor }: Pick<Popup, 'anchor'>): null {
  useEffect(() => {
    const origin = anchor.current;
    const release = holdKeys();
    const arrive = ({ target }: Event): void => {
      const inside = target instanceof Element && target.matches('.ff-layer :not(.ff-popover)');
      if (inside && target.closest('.ff-layer') !== origin?.closest('.ff-layer')) release(true);
    };
    addEventListener('focusin', arrive);
    return () => {
      removeEventListener('focusin', arrive);
      release(true);
      if (document.activeElement === document.body) origin?.focus({ preventScroll: true });
    };
  }, [anchor]);
  return null;
}
