// The page's end of a source that runs in a worker.
import { compact, queryCondition } from '@filterform/core/internal';
import {
  FilterFailure,
  toQueryJson,
  type Capabilities,
  type Context,
  type FacetQuery,
  type FacetResult,
  type Json,
  type Query,
  type Resource,
  type Row,
  type RowOf,
  type Source,
} from 'filterform';
import { restoreErrorIds, withNow } from 'filterform/backend';
import { uniqueNameOf, uniqueKey } from '../source/key';
import { createListeners } from '../source/listeners';
import { listen, messageOf, receive, send, type Message, type Port, type Request } from './protocol';

/** The options of `createWorkerSource`. */
export interface WorkerSourceOptions {
  /** Names the data in caches. The default is unique to the port, or to the function that starts the worker. */
  readonly key?: Json;
  /** Give these when the source in the worker cannot run everything. */
  readonly capabilities?: Capabilities;
  /** Milliseconds that requests wait for the worker's script to call `serveSource`. Defaults to 10,000. */
  readonly startTimeout?: number;
}

/** The page's end of a source that runs in a worker. */
export interface WorkerSource<T = Row> extends Source<T> {
  facets(query: FacetQuery, context?: Context): Promise<FacetResult>;
  subscribe(listener: () => void): () => void;
  /** Fails open and later requests, and lets go of the port. It ends only a worker that it started itself. */
  close(): void;
}

interface Call {
  readonly request: Request;
  readonly query: Query;
  readonly resolve: (value: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

interface Connection {
  readonly port: Port;
  readonly stops: readonly (() => void)[];
}

function failure(message: string, cause?: unknown): FilterFailure {
  return new FilterFailure([{ code: 'source_failed', message }], { cause });
}

/**
 * A source whose work is done by `serveSource` at the other end of the port. Given a function that starts a worker,
 * it calls that for the first request, and again for the first one after the worker has failed.
 */
export function createWorkerSource<R extends Resource>(
  resource: R,
  worker: Port | (() => Port),
  options: WorkerSourceOptions = {},
): WorkerSource<RowOf<R>> {
  const { startTimeout = 10_000 } = options;
  const waiting = new Map<string, Call>();
  const sent = new Map<string, Call>();
  const { subscribe, notify } = createListeners();
  let connection: Connection | undefined;
  let ready = false;
  let broken: FilterFailure | undefined;
  let closed = false;
  /** `overdue` once requests have failed for want of a first answer. */
  let start: 'awaited' | 'overdue' | 'done' = 'awaited';

  function post(message: Message): void {
    if (connection) send(connection.port, message);
  }

  function sendNext(): void {
    for (const [id, call] of waiting) {
      if (!ready) return;
      waiting.delete(id);
      try {
        post(call.request);
        sent.set(id, call);
        ready = false;
      } catch (error) {
        call.reject(failure('This request cannot be sent to a worker. Keep the actor to plain data.', error));
      }
    }
  }

  function failAll(reason: FilterFailure): void {
    broken = reason;
    for (const call of [...sent.values(), ...waiting.values()]) call.reject(reason);
    sent.clear();
    waiting.clear();
  }

  function onStop(): void {
    failAll(failure('The worker has stopped. Start another, and make a new source for it.'));
  }

  function onError(error: unknown): void {
    failAll(failure(`The worker failed. ${messageOf(error) || 'Check that its script loads.'}`, error));
    // A browser's worker survives an uncaught error. If this one did, its answer ends the outage.
    post({ filterform: 'hello' });
  }

  function onReady(): void {
    const wasOverdue = start === 'overdue';
    start = 'done';
    ready = true;
    broken = undefined;
    sendNext();
    // Those who were told of a failure ask again.
    if (wasOverdue) notify();
  }

  function onMessage(message: Message): void {
    if (message.filterform === 'ready') onReady();
    else if (message.filterform === 'result') sent.get(message.id)?.resolve(message.value);
    else if (message.filterform === 'failure') {
      const call = sent.get(message.id);
      call?.reject(new FilterFailure(restoreErrorIds(call.query, message.errors)));
    } else if (message.filterform === 'changed') notify();
    else if (message.filterform === 'stopped') onStop();
  }

  function connect(port: Port): void {
    const stops = [
      receive(port, onMessage),
      ...['error', 'messageerror'].map((type) => listen(port, type, onError)),
      ...['exit', 'close'].map((type) => listen(port, type, () => broken ?? onStop())),
    ];
    connection = { port, stops };
    start = 'awaited';
    ready = false;
    broken = undefined;
    post({ filterform: 'hello' });
  }

  function disconnect(): void {
    for (const stop of connection?.stops ?? []) stop();
    if (typeof worker === 'function') connection?.port.terminate?.();
    connection = undefined;
  }

  /** A worker that failed before anyone listened gives no sign of it. Only time tells it from one that is loading. */
  function giveUpOn(id: string): void {
    if (start === 'done') return;
    start = 'overdue';
    const advice = 'Check that its script loads and calls serveSource, and try again.';
    waiting.get(id)?.reject(failure(`The worker has not answered in ${startTimeout} ms. ${advice}`));
  }

  if (typeof worker !== 'function') connect(worker);

  async function ask<T>(query: Query, given?: Context, facets?: Request['facets']): Promise<T> {
    const { signal, ...context } = withNow(given);
    signal?.throwIfAborted();
    if (typeof worker === 'function' && !closed && (broken || !connection)) {
      disconnect();
      connect(worker());
    }
    if (broken) throw broken;
    // JSON does not say which resource a filter was made for, so that is checked here.
    queryCondition(resource, { base: query.base, filter: query.filter });
    const id = uniqueKey();
    const request: Request = {
      filterform: 'request',
      id,
      resource: resource.name,
      query: toQueryJson(query),
      facets,
      context,
    };
    const abort = (): void => {
      (waiting.get(id) ?? sent.get(id))?.reject(signal?.reason);
      if (sent.delete(id)) post({ filterform: 'cancel', id });
      waiting.delete(id);
    };
    signal?.addEventListener('abort', abort);
    const timer = start === 'done' ? undefined : setTimeout(() => giveUpOn(id), startTimeout);
    try {
      return (await new Promise<unknown>((resolve, reject) => {
        waiting.set(id, { request, query, resolve, reject });
        sendNext();
      })) as T;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      waiting.delete(id);
      sent.delete(id);
    }
  }

  return {
    resource,
    key: options.key ?? ['worker', resource.name, uniqueNameOf(worker)],
    capabilities: options.capabilities ?? { bestMatch: true },
    read: (query, context) => ask(query, context),
    facets(query, context) {
      const { fields, limit, valueSearch, ranges, stages } = query;
      return ask(query, context, compact({ fields, limit, valueSearch, ranges, stages }));
    },
    subscribe,
    close() {
      closed = true;
      for (const id of sent.keys()) post({ filterform: 'cancel', id });
      disconnect();
      failAll(failure('This worker source is closed. Make a new one.'));
    },
  };
}
