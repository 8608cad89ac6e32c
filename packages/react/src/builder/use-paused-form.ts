'use client';
import type { FilterForm } from 'filterform';
import { useEffect, useState } from 'react';
import type { Filter } from '../controller/filter';

/** The form being edited, once edits have paused for `ms`. Until then the caller does not render at all. */
export function usePausedForm(filter: Filter, ms: number): FilterForm {
  const [form, setForm] = useState(filter.getForm);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => setForm(filter.getForm()), ms);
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
