'use client';
// When one failure stops several facets of a filter, only one of them should say so.
import type { Filter } from 'filterform/react';
import { useEffect, useState } from 'react';

interface Failure {
  readonly error: string;
  readonly setFirst: (isFirst: boolean) => void;
}

const failuresByFilter = /* @__PURE__ */ new WeakMap<Filter, Set<Failure>>();

function elect(failures: ReadonlySet<Failure>): void {
  const said = new Set<string>();
  for (const { error, setFirst } of failures) {
    setFirst(!said.has(error));
    said.add(error);
  }
}

/** Whether the caller has an error that no other facet is showing already. */
export function useFirstToFail(filter: Filter, error: string | undefined): boolean {
  const [isFirst, setFirst] = useState(false);
  useEffect(() => {
    if (error === undefined) return;
    const failures = failuresByFilter.get(filter) ?? new Set();
    const failure = { error, setFirst };
    failuresByFilter.set(filter, failures.add(failure));
    elect(failures);
    return () => {
      failures.delete(failure);
      setFirst(false);
      elect(failures);
    };
  }, [filter, error]);
  return isFirst && error !== undefined;
}
