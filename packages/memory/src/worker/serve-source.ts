import { fail, isList, isRecord } from '@filterform/core/internal';
import { parseQueryJson, unwrap, type FilterError, type Source } from 'filterform';
import { cloneableRows } from './cloneable';
import { messageOf, receive, send, type Port, type Request } from './protocol';

function errorsOf(error: unknown): readonly FilterError[] {
  if (isRecord(error) && error.name === 'FilterFailure' && isList(error.errors)) return error.errors as FilterError[];
  return [{ code: 'source_failed', message: `The source in the worker failed. ${messageOf(error)}`.trim() }];
}

async function answer(source: Source<unknown>, request: Request, signal: AbortSignal): Promise<unknown> {
  signal.throwIfAborted();
  const { resource } = source;
  if (!resource) fail('source_failed', 'A source that is served needs a "resource". Set it on the source.');
  if (resource.name !== request.resource)
    fail(
      'source_failed',
      `This worker serves "${resource.name}", not "${request.resource}". Give each source a port of its own.`,
    );
  const query = unwrap(parseQueryJson(resource, request.query));
  const context = { ...request.context, signal };
  if (!request.facets) {
    const result = await source.read(query, context);
    return { ...result, rows: cloneableRows(resource, result.rows) };
  }
  if (!source.facets) fail('unsupported', 'The source in the worker has no facets. Serve one that has.');
  return source.facets({ ...request.facets, ...query }, context);
}

/**
 * Answers `createWorkerSource` from inside a worker, and returns the way to stop. Given a promise, requests wait
 * for it, and fail with its reason if it rejects.
 */
export function serveSource(source: Source<unknown> | PromiseLike<Source<unknown>>, port: Port): () => void {
  const running = new Map<string, AbortController>();
  const loaded = Promise.resolve(source);
  let stopped = false;
  const subscribed = loaded.then(
    (ready) => ready.subscribe?.(() => send(port, { filterform: 'changed' })),
    // Each request reports why the source did not load.
    () => undefined,
  );

  const askForMore = (): void => {
    if (!stopped) send(port, { filterform: 'ready' });
  };

  async function handle(request: Request): Promise<void> {
    const { id } = request;
    const controller = new AbortController();
    running.set(id, controller);
    const reply = loaded.then((ready) => answer(ready, request, controller.signal));
    // Runs after the synchronous part of the answer, so that a source which waits for something holds nobody up.
    loaded.then(askForMore, askForMore);
    try {
      const value = await reply;
      if (!controller.signal.aborted) send(port, { filterform: 'result', id, value });
    } catch (error) {
      if (!controller.signal.aborted) send(port, { filterform: 'failure', id, errors: errorsOf(error) });
    } finally {
      running.delete(id);
    }
  }

  const stopReceiving = receive(port, (message) => {
    if (message.filterform === 'request') void handle(message);
    else if (message.filterform === 'cancel') running.get(message.id)?.abort();
    else if (message.filterform === 'hello') send(port, { filterform: 'ready' });
  });
  // Messages that came while the worker's module was still loading are lost, so the caller is told to begin.
  send(port, { filterform: 'ready' });

  return () => {
    stopped = true;
    stopReceiving();
    for (const controller of running.values()) controller.abort();
    void subscribed.then((unsubscribe) => unsubscribe?.());
    send(port, { filterform: 'stopped' });
  };
}
