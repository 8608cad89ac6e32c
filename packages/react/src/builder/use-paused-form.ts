'use client';
import type { FilterForm } from 'filterform';
import { startTransition, useEffect, useState } from 'react';
import type { Filter } from '../controller/filter';

/** The form being edited, once edits have paused for `ms`. Until then the caller does not render at all. */
export function usePausedForm(filter: Filter, ms: number): FilterForm {
  const [form, setForm] = useState(filter.getForm);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      clearTimeout(timer);
      // As a transition, its render never joins that of the next click or key.
      timer = setTimeout(() => startTransition(() => setForm(filter.getForm())), ms);
    };
    const unsubscribe = filter.subscribe(wait);
    wait();
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [filter, ms]);
  return form;
}
