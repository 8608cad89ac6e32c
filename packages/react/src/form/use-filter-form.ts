'use client';
import type { Resource } from 'filterform';
import { useImperativeHandle, useState, useSyncExternalStore, type DependencyList } from 'react';
import type { Filter, FilterOptions } from './filter';
import { createRuntime } from './runtime';
import { isSameResource } from './settings';

const never = (): (() => void) => () => undefined;

/**
 * React asks for a server snapshot on a server and while hydrating. Both snapshots are the same here, so that
 * finding out costs no second render.
 */
function createProbe(): {
  readonly client: () => null;
  readonly server: () => null;
  readonly inBrowser: () => boolean;
} {
  let inBrowser = true;
  return {
    client: () => null,
    server() {
      inBrowser = false;
      return null;
    },
    inBrowser: () => inBrowser,
  };
}

type Stop = (() => void) | null;

function createStopper(): (next: Stop) => void {
  let stop: Stop = null;
  return (next) => {
    stop?.();
    stop = next;
  };
}

/** React 18 warns about a layout effect in a server's render. A handle is set and cleared at the same moments, in silence. */
function useCommitEffect(effect: () => (() => void) | void, dependencies?: DependencyList): void {
  const [stopper] = useState(createStopper);
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useImperativeHandle<Stop, Stop>(stopper, () => effect() ?? null, dependencies);
}

/**
 * Makes a filter for a resource. It returns the same store on every render and never renders its caller
 * again: read it with `useFilterState`. Options may be written inline. Another resource gives a new filter.
 */
export function useFilterForm<R extends Resource>(resource: R, options: FilterOptions<R> = {}): Filter<R> {
  const untyped = options as unknown as FilterOptions;
  const [probe] = useState(createProbe);
  useSyncExternalStore(never, probe.client, probe.server);
  const [held, setHeld] = useState(() => createRuntime(resource, untyped, probe.inBrowser()));
  const runtime = isSameResource(held.filter.resource, resource) ? held : createRuntime(resource, untyped, true);
  if (runtime !== held) setHeld(runtime);

  useCommitEffect(() => runtime.commit(untyped));
  useCommitEffect(() => runtime.mount(), [runtime]);
  return runtime.filter as Filter<R>;
}
