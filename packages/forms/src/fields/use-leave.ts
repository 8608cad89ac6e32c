'use client';
import { useEffect, useRef } from 'react';

/** Calls back when focus leaves an element and the popovers that it opened, which React counts as inside it. */
export function useLeave(onLeave: () => void): { readonly onFocus: () => void; readonly onBlur: () => void } {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const stay = (): void => clearTimeout(timer.current);
  useEffect(() => () => clearTimeout(timer.current), []);
  return {
    onFocus: stay,
    onBlur() {
      stay();
      timer.current = setTimeout(onLeave);
    },
  };
}
