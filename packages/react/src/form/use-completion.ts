'use client';
import { english } from '@filterform/core/internal';
import { toQueryJson } from 'filterform';
import { completeText as complete, type Completion } from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useSourceQuery } from './source-query';
import { useFilterSettings, useMessages } from './use-filter-state';
import { useSettledText } from './use-settled-text';

const LOOKED_UP = 20;

/** What may be written at the caret, with values from the source's facets where only the data knows them. */
export function useCompletion(filter: Filter, text: string, caret: number | undefined): Completion | undefined {
  const { source, capabilities, base, context, locale } = useFilterSettings(filter);
  const messages = useMessages(filter, 'sentence', english);
  const completion = useMemo(() => {
    if (caret === undefined) return undefined;
    const { now, timeZone } = context;
    return complete(filter.resource, text, caret, {
      capabilities,
      now,
      timeZone,
      locale,
      messages,
    });
  }, [filter, text, caret, capabilities, context, locale, messages]);

  const { lookup, typed = '' } = completion ?? {};
  const search = useSettledText(filter, lookup ? typed : '');

  const field = source?.facets ? lookup?.field : undefined;
  const { data } = useSourceQuery(filter, {
    key: field === undefined ? undefined : ['suggest', toQueryJson({ base }), field, search],
    async run(from, shared) {
      const name = field ?? '';
      const reply = await from.facets?.(
        { base, fields: [name], valueSearch: { [name]: search }, limit: LOOKED_UP },
        shared,
      );
      return { field, values: reply?.facets[name]?.values ?? [] };
    },
  });

  return useMemo(() => {
    if (!completion || !lookup || data?.field !== lookup.field) return completion;
    // The reply may be for what was typed a moment ago.
    const found = data.values
      .filter(
        ({ value, label }) =>
          value !== null &&
          (label ?? (typeof value === 'object' ? '' : String(value))).toLowerCase().includes(typed.toLowerCase()),
      )
      .map(({ value, label }) => lookup.suggest(value, label));
    return { ...completion, suggestions: [...completion.suggestions, ...found] };
  }, [completion, lookup, data, typed]);
}
