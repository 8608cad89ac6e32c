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
import { withNow } from '@filterform/core/context';
import { compact } from '@filterform/core/json';
import { stageConditions } from '@filterform/core/query/plan';
import { restoreErrorIds } from '@filterform/core/query/query-json';
import { nameOf, uniqueKey } from '../source/key';
import { createListeners } from '../source/listeners';
import { listen, messageOf, receive, send, type Port, type Request } from './protocol';

export interface WorkerSourceOptions {
  /** Names the data in caches. The default is unique to the port. */
  readonly key?: Json;
  /** Give these when the source in the worker cannot run everything. */
  readonly capabilities?: Capabilities;
}

export interface WorkerSource<T = Row> extends Source<T> {
  facets(query: FacetQuery, context?: Context): Promise<FacetResult>;
  subscribe(listener: () => void): () => void;
  /** Fails open and later requests, and lets go of the port. It does not end the worker. */
  close(): void;
}

interface Call {
  readonly request: Request;
  readonly query: Query;
  readonly resolve: (value: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

function failure(message: string, cause?: unknown): FilterFailure {
  return new FilterFailure([{ code: 'source_failed', message }], { cause });
}

/** A source whose work is done by `serveSource` at the other end of the port. */
export function createWorkerSource<R extends Resource>(
  resource: R,
  port: Port,
  options: WorkerSourceOptions = {},
): WorkerSource<RowOf<R>> {
  const waiting = new Map<string, Call>();
  const sent = new Map<string, Call>();
  const { subscribe, notify } = createListeners();
  let ready = false;
  let broken: FilterFailure | undefined;

  function sendNext(): void {
    for (const [id, call] of waiting) {
      if (!ready) return;
      waiting.delete(id);
      try {
        send(port, call.request);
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
  }

  const onStop = (): void => failAll(failure('The worker has stopped. Start another, and make a new source for it.'));
  const onError = (error: unknown): void => {
    failAll(failure(`The worker failed. ${messageOf(error) || 'Check that its script loads.'}`, error));
    // A browser's worker survives an uncaught error. If this one did, its answer ends the outage.
    send(port, { filterform: 'hello' });
  };
  const stops = [
    receive(port, (message) => {
      if (message.filterform === 'ready') {
        [ready, broken] = [true, undefined];
        sendNext();
      } else if (message.filterform === 'result') {
        sent.get(message.id)?.resolve(message.value);
      } else if (message.filterform === 'failure') {
        const call = sent.get(message.id);
        call?.reject(new FilterFailure(restoreErrorIds(call.query, message.errors)));
      } else if (message.filterform === 'changed') notify();
      else if (message.filterform === 'stopped') onStop();
    }),
    ...['error', 'messageerror'].map((type) => listen(port, type, onError)),
    ...['exit', 'close'].map((type) => listen(port, type, () => broken ?? onStop())),
  ];
  send(port, { filterform: 'hello' });

  async function ask<T>(query: Query, given?: Context, facets?: Request['facets']): Promise<T> {
    const { signal, ...context } = withNow(given);
    signal?.throwIfAborted();
    if (broken) throw broken;
    // JSON does not say which resource a filter was made for, so that is checked here.
    stageConditions(resource, { base: query.base, filter: query.filter });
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
      if (sent.delete(id)) send(port, { filterform: 'cancel', id });
      waiting.delete(id);
    };
    signal?.addEventListener('abort', abort);
    try {
      return (await new Promise<unknown>((resolve, reject) => {
        waiting.set(id, { request, query, resolve, reject });
        sendNext();
      })) as T;
    } finally {
      signal?.removeEventListener('abort', abort);
      waiting.delete(id);
      sent.delete(id);
    }
  }

  return {
    resource,
    key: options.key ?? ['worker', resource.name, nameOf(port)],
    capabilities: options.capabilities ?? {},
    read: (query, context) => ask(query, context),
    facets(query, context) {
      const { fields, limit, valueSearch, ranges, stages } = query;
      return ask(query, context, compact({ fields, limit, valueSearch, ranges, stages }));
    },
    subscribe,
    close() {
      for (const stop of stops) stop();
      for (const id of sent.keys()) send(port, { filterform: 'cancel', id });
      failAll(failure('This worker source is closed. Make a new one.'));
    },
  };
}
