'use client';
import { useSyncExternalStore } from 'react';
import { media } from './dom';

const PHONE = '(max-width: 520px)';

function subscribe(listener: () => void): () => void {
  const query = media(window, PHONE);
  query?.addEventListener('change', listener);
  return () => query?.removeEventListener('change', listener);
}

/** Whether popovers are sheets. False on the server. */
export function usePhone(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => !!media(window, PHONE)?.matches,
    () => false,
  );
}
