'use client';
import { useEffect, useState } from 'react';
import type { Filter } from '../controller/filter';
import { useFilterSettings } from './use-filter-state';

/** Text once typing has paused. Clearing it takes effect at once. */
export function useSettledText(filter: Filter, text: string): string {
  const { debounce } = useFilterSettings(filter);
  const [settled, setSettled] = useState(text);
  if (!text && settled) setSettled('');
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), debounce);
    return () => clearTimeout(timer);
  }, [text, debounce]);
  return text && settled;
}
