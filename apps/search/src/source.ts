import type { Source } from 'filterform';
import { createHttpSource } from 'filterform/http';
import { createWorkerSource } from 'filterform/memory';
import { useSyncExternalStore } from 'react';
import { city } from './schema';

/** Set by cluster.js. The server then has the data, and the page downloads none. */
const onCluster = !!import.meta.env.ON_CLUSTER;

let percent = onCluster ? 100 : 0;
const listeners = new Set<() => void>();

function report(reached: number): void {
  percent = reached;
  for (const listener of listeners) listener();
}

/** The source calls this again after a worker has failed, so that Retry starts a new one. */
function startWorker(): Worker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<{ percent?: number }>) => report(data.percent ?? percent));
  report(0);
  return worker;
}

export const source: Source<unknown> = onCluster
  ? createHttpSource(city, { url: '/api/cities', capabilities: { bestMatch: true } })
  : createWorkerSource(city, startWorker);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** How much of the data the worker has received, from 0 to 100. */
export function useProgress(): number {
  return useSyncExternalStore(subscribe, () => percent);
}
