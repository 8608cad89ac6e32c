import { createWorkerSource } from 'filterform/memory';
import { useSyncExternalStore } from 'react';
import { city } from './schema';

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

export const source = createWorkerSource(city, worker);

let percent = 0;
worker.addEventListener('message', ({ data }: MessageEvent<{ percent?: number }>) => {
  percent = data.percent ?? percent;
});

function subscribe(listener: () => void): () => void {
  worker.addEventListener('message', listener);
  return () => worker.removeEventListener('message', listener);
}

/** How much of the data the worker has received, from 0 to 100. */
export function useProgress(): number {
  return useSyncExternalStore(subscribe, () => percent);
}
