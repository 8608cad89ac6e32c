'use client';
import { useEffect, useRef } from 'react';

/** Calls back when focus leaves an element and the popovers that it opened, which React counts as inside it. */
export function useLeave(onLeave: () => void): { readonly onFocus: () => void; readonly onBlur: () => void } {
  const cancel = useRef<() => void>(undefined);
  const stay = (): void => cancel.current?.();
  useEffect(() => () => cancel.current?.(), []);
  return {
    onFocus: stay,
    onBlur() {
      stay();
      const leave = (): void => {
        stay();
        onLeave();
      };
      const timer = setTimeout(leave);
      // A tap clicks before any timer runs, and a Reset button must have the last word.
      window.addEventListener('click', leave, true);
      cancel.current = () => {
        clearTimeout(timer);
        window.removeEventListener('click', leave, true);
      };
    },
  };
}
