import { reachableResources } from '@filterform/core/internal';
import type { Resource } from 'filterform';
import type { Tables } from '../rows/dataset';

/** Reading more values than this to name a data set would hold up the first render. */
const MOST_VALUES = 100_000;

/** A name that nothing else has, in this process or another. */
export function uniqueKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('-');
}

const names = new WeakMap<object, string>();

/** A unique name that stays with an object, so that a source made anew on each render keeps its key. */
export function uniqueNameOf(object: object): string {
  const name = names.get(object) ?? uniqueKey();
  names.set(object, name);
  return name;
}

/** Call it when an object's contents may have changed. */
export function forgetName(object: object): void {
  names.delete(object);
}

/** Two independent 32-bit hashes of plain data. Undefined when it is too large, or holds what cannot be read. */
function fingerprint(root: unknown): string | undefined {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  const mix = (text: string): void => {
    for (let index = 0; index <= text.length; index++) {
      const unit = index < text.length ? text.charCodeAt(index) : 0x10000;
      first = Math.imul(first ^ unit, 0x01000193);
      second = Math.imul((second << 13) | (second >>> 19), 0x85ebca6b) + unit;
    }
  };
  const seen = new Map<object, number>();
  const queue = [root];
  for (const value of queue) {
    if (typeof value === 'function') return undefined;
    if (typeof value !== 'object' || value === null) mix(`${typeof value} ${String(value)}`);
    else if (value instanceof Date) mix(`date ${value.getTime()}`);
    else if (seen.has(value)) mix(`same ${seen.get(value) ?? 0}`);
    else {
      const isList = Array.isArray(value);
      // An instance of a class may keep its data out of sight.
      if (!isList && ![Object.prototype, null].includes(Object.getPrototypeOf(value) as object)) return undefined;
      if (isList && queue.length + value.length > MOST_VALUES) return undefined;
      const items: unknown[] = Object.values(value);
      if (queue.length + items.length > MOST_VALUES) return undefined;
      seen.set(value, seen.size);
      mix(isList ? `list ${items.length}` : JSON.stringify(Object.keys(value)));
      for (const item of items) queue.push(item);
    }
  }
  return [first, second].map((part) => (part >>> 0).toString(36)).join('-');
}

/** The same in every process for the same schema and data, where they are small and plain enough to compare. */
export function keyOf(resource: Resource, data: Tables): string {
  // A function's text differs between bundles, so the definitions count without theirs.
  const schema = JSON.stringify(reachableResources(resource).map(({ definition }) => definition));
  const identities = (): unknown => Object.entries(data).map(([name, rows]) => [name, uniqueNameOf(rows), rows.length]);
  return fingerprint([schema, data]) ?? fingerprint([schema, identities()]) ?? uniqueKey();
}
