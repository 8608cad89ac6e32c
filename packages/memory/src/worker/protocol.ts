import { isRecord } from '@filterform/core/internal';
import type { Context, FacetQuery, FilterError, JsonObject, Query } from 'filterform';

/** A `Worker`, a worker's `self`, a `MessagePort`, or their counterparts in `node:worker_threads`. */
export type Port = { postMessage(message: unknown): void; start?(): void; terminate?(): unknown } & (
  | {
      addEventListener(type: string, listener: (event: Event) => void): void;
      removeEventListener(type: string, listener: (event: Event) => void): void;
    }
  | {
      on(type: string, listener: (value: unknown) => void): unknown;
      off(type: string, listener: (value: unknown) => void): unknown;
    }
);

export interface Request {
  readonly filterform: 'request';
  readonly id: string;
  readonly resource: string;
  readonly query: JsonObject;
  /** Set on a request for facets. */
  readonly facets?: Omit<FacetQuery, keyof Query>;
  readonly context: Omit<Context, 'signal'>;
}

/**
 * A busy worker cannot read its messages, so a request that it has been sent will run. Requests therefore wait on
 * the caller's side, where they can still be dropped, and one is sent each time that the worker says it is `ready`.
 */
export type Message =
  | Request
  | { readonly filterform: 'hello' | 'ready' | 'changed' | 'stopped' }
  | { readonly filterform: 'cancel'; readonly id: string }
  | { readonly filterform: 'result'; readonly id: string; readonly value: unknown }
  | { readonly filterform: 'failure'; readonly id: string; readonly errors: readonly FilterError[] };

export function send(port: Port, message: Message): void {
  port.postMessage(message);
}

/** Returns the way to stop. */
export function listen(port: Port, type: string, listener: (payload: unknown) => void): () => void {
  if (!('addEventListener' in port)) {
    port.on(type, listener);
    return () => void port.off(type, listener);
  }
  const unwrapping = (event: Event): void => listener(type === 'message' ? (event as MessageEvent).data : event);
  port.addEventListener(type, unwrapping);
  return () => port.removeEventListener(type, unwrapping);
}

/** Leaves the app's own messages on the same port alone. */
export function receive(port: Port, handle: (message: Message) => void): () => void {
  const stop = listen(port, 'message', (data) => {
    if (isRecord(data) && typeof data.filterform === 'string') handle(data as unknown as Message);
  });
  port.start?.();
  return stop;
}

export function messageOf(error: unknown): string {
  if (isRecord(error)) return typeof error.message === 'string' ? error.message : '';
  return typeof error === 'string' ? error : '';
}
