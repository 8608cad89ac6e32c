// Long work on a thread that others share: pausing it, and giving up on it.

/** Short, because the slices of all the requests under way run one after the other. */
const SLICE_MS = 8;

/** Lets the event loop run, if a slice has passed since `started`. Gives the start of the slice that follows. */
export async function pauseAfterSlice(started: number): Promise<number> {
  if (performance.now() - started < SLICE_MS) return started;
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now();
}

/** `items.map(work)`, with a pause after each slice. An abort stops it. */
export async function mapInSlices<T, U>(
  items: readonly T[],
  work: (item: T, index: number) => U,
  signal?: AbortSignal,
): Promise<U[]> {
  const results: U[] = [];
  let started = performance.now();
  for (const [index, item] of items.entries()) {
    results.push(work(item, index));
    started = await pauseAfterSlice(started);
    signal?.throwIfAborted();
  }
  return results;
}

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts, even if the work takes no notice. */
export function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason as Error);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
