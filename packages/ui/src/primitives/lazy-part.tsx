'use client';
import { useEffect, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';

export interface LazyPart<Props> {
  (props: Props & { readonly fallback?: ReactNode }): ReactNode;
  readonly preload: () => void;
}

/**
 * A component whose code loads on demand. Unlike `React.lazy` it never suspends, so once preloaded it renders in
 * the same frame, and a failed download is tried again at the next use. The server renders `fallback`.
 * Mark each call as pure, so that bundlers can drop it.
 */
export function lazyPart<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  when: 'mounted' | 'idle' = 'mounted',
): LazyPart<Props> {
  let loaded: ComponentType<Props> | undefined;
  let loading = false;
  const listeners = new Set<() => void>();
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  const preload = (): void => {
    if (loading) return;
    loading = true;
    load().then(
      (component) => {
        loaded = component;
        for (const listener of listeners) listener();
      },
      (error: unknown) => {
        loading = false;
        console.error('filterform could not load a part of its interface.', error);
      },
    );
  };
  function Part({ fallback = null, ...props }: Props & { readonly fallback?: ReactNode }): ReactNode {
    const Loaded = useSyncExternalStore(
      subscribe,
      () => loaded,
      () => undefined,
    );
    useEffect(() => (when === 'idle' ? whenIdle(preload) : preload()), []);
    return Loaded ? <Loaded {...(props as Props)} /> : fallback;
  }
  return Object.assign(Part, { preload });
}

/** Runs `work` once the browser has nothing better to do, and returns the way to call it off. */
function whenIdle(work: () => void): () => void {
  if (typeof requestIdleCallback === 'function') {
    const handle = requestIdleCallback(work, { timeout: 1000 });
    return () => cancelIdleCallback(handle);
  }
  const handle = setTimeout(work, 100);
  return () => clearTimeout(handle);
}

/** `whenIdle` after mounting, for a stable function. */
export function useIdle(work: () => void): void {
  useEffect(() => whenIdle(work), [work]);
}
