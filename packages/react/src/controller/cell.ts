// A value that can be watched. The controller keeps its state in these, and `use-cell.ts` brings them to React.

/** Something that components can watch. `initial` is what a server rendered. */
export interface Watchable<T> {
  readonly initial: T;
  readonly get: () => T;
  readonly subscribe: (listener: () => void) => () => void;
}

export interface Cell<T> extends Watchable<T> {
  readonly set: (value: T) => void;
}

export function createCell<T>(initial: T): Cell<T> {
  const listeners = new Set<() => void>();
  let current = initial;
  return {
    initial,
    get: () => current,
    set(value) {
      if (value === current) return;
      current = value;
      for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** Whether two values are the same, or are plain objects or arrays with the same members. */
export function shallowEqual(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true;
  if (!left || !right || left.constructor !== right.constructor) return false;
  if (left.constructor !== Object && !Array.isArray(left)) return false;
  const [a, b] = [left, right] as [Record<string, unknown>, Record<string, unknown>];
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && Object.is(a[key], b[key]));
}
