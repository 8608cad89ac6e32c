'use client';
import { localeOf, withZone } from '@filterform/react/internal';
import type { Context } from 'filterform';
import { useMemo, useSyncExternalStore } from 'react';

interface Surroundings {
  readonly locale?: string;
  readonly context?: Context;
}

const never = (): (() => void) => () => undefined;

/** As for a filter: the browser's locale and zone unless given, and `en-US` and UTC until a page has hydrated. */
export function useSurroundings({ locale, context }: Surroundings): Required<Surroundings> {
  const inBrowser = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return {
    locale: localeOf(locale, inBrowser),
    context: useMemo(() => withZone(context ?? {}, inBrowser), [context, inBrowser]),
  };
}
