import type { Context } from '../context';
import { compact, type Json, type JsonObject } from '../json';

const spellBigints = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);

/** Everything that `^actor(:key)` could read, a class's getters included. Functions and cyclic parts are left out. */
function readable(actor: object): JsonObject {
  const entries: [string, Json][] = [];
  for (let level: unknown = actor; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const key of Object.getOwnPropertyNames(level)) {
      try {
        const text = JSON.stringify(Reflect.get(actor, key), spellBigints) as string | undefined;
        if (text !== undefined) entries.push([key, JSON.parse(text) as Json]);
      } catch {
        continue;
      }
    }
  }
  return Object.fromEntries(entries);
}

/** Who is asking, as JSON. Replies may be shared only between equal identities. */
export function identityOf({ actor, tenant }: Context): { readonly actor?: Json; readonly tenant?: Json } {
  return compact({ actor: actor && readable(actor), tenant });
}
