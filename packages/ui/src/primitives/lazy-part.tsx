'use client';
import { useEffect, useState, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { Failure, Guard } from './failure';

export interface LazyPart<Props> {
  (props: Props & { readonly fallback?: ReactNode }): ReactNode;
  readonly preload: () => void;
}

/** The loaders of the parts that have failed. What broke one has usually broken several, so Retry runs them all. */
const failed = /* @__PURE__ */ new Set<() => void>();

function retryAll(): void {
  for (const preload of [...failed]) preload();
}

/**
 * A component whose code loads on demand. Unlike `React.lazy` it never suspends, so once preloaded it renders in
 * the same frame. The server renders `fallback`. If the download fails or the part throws, a message offers to try
 * again, as the next use does. An `extra` or `idle` part is one that nobody asked for, and fails in silence.
 * Mark each call as pure, so that bundlers can drop it.
 */
export function lazyPart<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  when: 'mounted' | 'extra' | 'idle' = 'mounted',
): LazyPart<Props> {
  let loaded: ComponentType<Props> | undefined;
  let loading = false;
  let failures = 0;
  const listeners = new Set<() => void>();
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  const preload = (): void => {
    if (loading) return;
    loading = true;
    failed.delete(preload);
    void load()
      .then(
        (component) => {
          loaded = component;
        },
        (error: unknown) => {
          loading = false;
          failures += 1;
          failed.add(preload);
          console.error('filterform could not load a part of its interface.', error);
        },
      )
      .then(() => listeners.forEach((listener) => listener()));
  };
  function Part({ fallback = null, ...props }: Props & { readonly fallback?: ReactNode }): ReactNode {
    const Loaded = useSyncExternalStore(
      subscribe,
      () => loaded ?? failures,
      () => 0,
    );
    // Mounting tries again, so earlier failures are not this one's.
    const [earlier] = useState(failures);
    useEffect(() => (when === 'idle' ? whenIdle(preload) : preload()), []);
    const isQuiet = when !== 'mounted';
    if (typeof Loaded !== 'number')
      return (
        <Guard fallback={isQuiet ? () => fallback : undefined}>
          <Loaded {...(props as Props)} />
        </Guard>
      );
    return (
      <>
        {fallback}
        {Loaded > earlier && !isQuiet && <Failure retry={retryAll} offersReload={Loaded > earlier + 1} />}
      </>
    );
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
