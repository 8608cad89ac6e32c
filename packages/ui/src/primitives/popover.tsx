'use client';
import type { ReactElement, ReactNode } from 'react';
import { lazyPart } from './lazy-part';
import { PopupFocus, usePopup, type PopupProps } from './use-popup';

const Layer = /* @__PURE__ */ lazyPart(async () => (await import('./popover-layer')).PopoverLayer);

/** Fetches the code of popovers ahead of their first use. */
export function preloadPopover(): void {
  Layer.preload();
}

export interface PopoverProps extends PopupProps {
  /** 280, 326 or 676 px. By default the content decides. */
  readonly size?: 'list' | 'picker' | 'wide';
  /** Leaves focus where it is, has no role and is never a sheet: for suggestions under an input. */
  readonly passive?: boolean;
  /** The name of a sheet's close button. */
  readonly closeLabel?: string;
  /** Shown only in a sheet: beside its title, and at its foot. */
  readonly sheetHeader?: ReactNode;
  readonly sheetFooter?: ReactNode;
  readonly className?: string;
  /** Fetches the content's code, when the trigger is hovered or focused. */
  readonly preload?: () => void;
  /** Mounted only while open. Focus goes to `[data-autofocus]`, the first input or the first control, even if it arrives late. */
  readonly children: ReactNode | ((close: () => void) => ReactNode);
}

/** A panel beside its trigger, or a bottom sheet at phone width. */
export function Popover(props: PopoverProps): ReactElement {
  const { children, preload, passive } = props;
  const { open, close, anchor, trigger } = usePopup(props, 'dialog', () => {
    Layer.preload();
    preload?.();
  });
  return (
    <>
      {trigger}
      {open && !passive && <PopupFocus anchor={anchor} close={close} />}
      {open && (
        <Layer {...props} anchor={anchor} close={close}>
          {typeof children === 'function' ? children(close) : children}
        </Layer>
      )}
    </>
  );
}
