'use client';
// Which saved view a filter was made from, so that the view keeps its name through edits.
import { useEffect, useRef, useState } from 'react';
import type { Filter } from '../controller/filter';

/** The view's id, and the way to set it. Clear and a link start afresh; undo and redo bring back the id of that step. */
export function useViewOrigin(filter: Filter): readonly [id: string | undefined, setId: (id: string) => void] {
  const [id, setId] = useState<string>();
  const latest = useRef(id);
  useEffect(() => {
    latest.current = id;
  });
  useEffect(() => {
    const origins = new WeakMap<object, string | undefined>();
    let before = filter.getForm().root;
    return filter.subscribe(({ form: { root } }, reason) => {
      origins.set(before, latest.current);
      before = root;
      if (reason === 'clear' || reason === 'external') setId(undefined);
      if (reason === 'undo' || reason === 'redo') setId(origins.get(root));
    });
  }, [filter]);
  return [id, setId];
}
