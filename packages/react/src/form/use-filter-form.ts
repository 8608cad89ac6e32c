'use client';
// Makes a filter's controller, and gives it the options of each render.
import { isSameResource } from '@filterform/core/internal';
import type { Resource } from 'filterform';
import { useImperativeHandle, useState, useSyncExternalStore, type DependencyList } from 'react';
import { createController } from '../controller/controller';
import type { Filter, FilterOptions } from '../controller/filter';

const subscribeToNothing = (): (() => void) => () => undefined;

interface BrowserProbe {
  readonly client: () => null;
  readonly server: () => null;
  readonly inBrowser: () => boolean;
}

/**
 * Tells a first render in a browser from one on a server or while hydrating, by which snapshot React asks for.
 * Both snapshots are null: if they differed, React would render the caller again after hydrating.
 */
function createProbe(): BrowserProbe {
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

/**
 * `useLayoutEffect`, without the warning that React 18 gives for it on a server. An imperative handle is set and
 * cleared at the same moments, so the effect's clean-up is passed as the handle.
 */
function useCommitEffect(effect: () => (() => void) | void, dependencies?: DependencyList): void {
  const [stopper] = useState(createStopper);
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useImperativeHandle<Stop, Stop>(stopper, () => effect() ?? null, dependencies);
}

/**
 * Makes a filter for a resource. It returns the same store on every render and never renders its caller
 * again: read it with `useFilterState`. Options may be written inline. A changed schema gives a new
 * store with the same conditions and history; a resource of another name gives an empty one.
 *
 * @example
 * const filter = useFilterForm(order, { source, url: true });
 * return <FilterBar filter={filter} />;
 */
export function useFilterForm<R extends Resource>(resource: R, options: FilterOptions<R> = {}): Filter<R> {
  const untyped = options as unknown as FilterOptions;
  const [probe] = useState(createProbe);
  useSyncExternalStore(subscribeToNothing, probe.client, probe.server);
  const [held, setHeld] = useState(() => createController(resource, untyped, probe.inBrowser()));
  const controller = isSameResource(held.filter.resource, resource)
    ? held
    : createController(resource, untyped, true, held.handOver());
  if (controller !== held) setHeld(controller);

  useCommitEffect(() => controller.commit(untyped));
  useCommitEffect(() => controller.mount(), [controller]);
  return controller.filter as Filter<R>;
}
